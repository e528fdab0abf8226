package org.orbitherm.ui.canvas;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.orbitherm.diagram.graphics.Colours;
import org.orbitherm.diagram.graphics.Graphics;
import org.orbitherm.diagram.graphics.Rect;
import org.orbitherm.diagram.graphics.Stroke;
import org.orbitherm.diagram.graphics.Vec;
import org.orbitherm.diagram.scene.Box;
import org.orbitherm.model.network.Element;

/** Selects what lies inside a dragged rectangle. */
final class MarqueeGesture implements Gesture {
  private final DiagramCanvas diagram;
  private final Vec start;
  private final List<EObject> kept;
  private Rect area;

  MarqueeGesture(DiagramCanvas diagram, Vec start, List<EObject> kept) {
    this.diagram = diagram;
    this.start = start;
    this.kept = kept;
    area = Rect.between(start, start);
  }

  @Override
  public void drag(Vec to) {
    area = Rect.between(start, to);
  }

  @Override
  public boolean release(Vec at) {
    Stream<Element> inside =
        diagram.scene().boxes().stream()
            .filter(
                box ->
                    box.frame()
                        ? area.contains(box.bounds())
                        : area.contains(box.bounds().centre()))
            .map(Box::element);
    diagram.document().select(Stream.concat(kept.stream(), inside).distinct().toList());
    return true;
  }

  @Override
  public void paint(Graphics graphics) {
    graphics.box(
        area, 0, Colours.NONE, Stroke.dashed(Colours.SELECTION, 1 / diagram.viewport().zoom()));
  }
}

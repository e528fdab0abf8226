package org.orbitherm.ui.canvas;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.orbitherm.diagram.edit.Arrangement;
import org.orbitherm.diagram.graphics.Colours;
import org.orbitherm.diagram.graphics.Graphics;
import org.orbitherm.diagram.graphics.Stroke;
import org.orbitherm.diagram.graphics.Vec;
import org.orbitherm.diagram.layout.Positions;
import org.orbitherm.diagram.layout.Sizes;
import org.orbitherm.diagram.scene.Box;
import org.orbitherm.diagram.scene.Scene;
import org.orbitherm.model.network.Element;
import org.orbitherm.model.network.Submodel;

/** Drags the selection. Dropping it on another open submodel moves it in there. */
final class MoveGesture implements Gesture {
  /** A press that wanders less than this many pixels is a click. */
  private static final int SLOP = 4;

  private final DiagramCanvas diagram;
  private final Scene before;
  private final List<Element> elements;
  private final Element grabbed;
  private final Vec start;
  private final Runnable click;
  private Vec shift = Vec.ZERO;
  private boolean moving;
  private Submodel target;

  MoveGesture(DiagramCanvas diagram, Box grabbed, Vec start, Runnable click) {
    this.diagram = diagram;
    this.grabbed = grabbed.element();
    this.start = start;
    this.click = click;
    before = diagram.scene();
    elements =
        Arrangement.movable(
            diagram.document().selection().stream()
                .filter(part -> before.boxOf(part).isPresent())
                .toList());
    target = (Submodel) this.grabbed.eContainer();
  }

  @Override
  public void drag(Vec to) {
    moving |= to.minus(start).length() * diagram.viewport().zoom() > SLOP;
    if (!moving) {
      return;
    }
    Positions positions = Positions.of(diagram.document().model());
    Vec from = positions.absolute(grabbed);
    shift = Sizes.snap(from.plus(to.minus(start))).minus(from);
    // Frames grow with their members, so leaving one takes "Move out"; only entering is by drag.
    Submodel under = before.submodelAt(to, elements);
    target =
        EcoreUtil.isAncestor(under, grabbed) || !elements.contains(grabbed)
            ? (Submodel) grabbed.eContainer()
            : under;
    if (!diagram.isLarge()) {
      elements.forEach(element -> positions.shift(element, shift));
      diagram.preview(positions);
    }
  }

  @Override
  public boolean release(Vec at) {
    if (!moving) {
      click.run();
      return true;
    }
    cancel();
    diagram
        .document()
        .edit(
            "Move",
            () -> {
              Arrangement.move(elements, shift);
              if (target != grabbed.eContainer()) {
                Arrangement.moveInto(elements, target);
              }
            });
    return true;
  }

  @Override
  public void cancel() {
    diagram.preview(Positions.of(diagram.document().model()));
  }

  @Override
  public void paint(Graphics graphics) {
    if (moving && diagram.isLarge()) {
      elements.forEach(
          element ->
              before
                  .boxOf(element)
                  .ifPresent(
                      box ->
                          graphics.box(
                              box.bounds().moved(shift),
                              6,
                              Colours.NONE,
                              Stroke.dashed(Colours.SELECTION, 2))));
    }
    if (target != grabbed.eContainer()) {
      before
          .boxOf(target)
          .ifPresent(
              box ->
                  graphics.box(box.bounds(), 8, Colours.NONE, Stroke.solid(Colours.HARDWARE, 2.5)));
    }
  }
}

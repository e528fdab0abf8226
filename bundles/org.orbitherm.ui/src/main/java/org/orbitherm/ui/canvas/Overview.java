package org.orbitherm.ui.canvas;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.jspecify.annotations.Nullable;
import org.orbitherm.diagram.graphics.Colours;
import org.orbitherm.diagram.graphics.Graphics;
import org.orbitherm.diagram.graphics.Rect;
import org.orbitherm.diagram.graphics.Stroke;
import org.orbitherm.diagram.graphics.Vec;
import org.orbitherm.ui.widgets.Pictures;

/** A small map of the whole diagram in the corner, shown while some of it is out of view. */
final class Overview {
  private static final double WIDTH = 150;
  private static final double HEIGHT = 100;

  private final DiagramCanvas diagram;
  private @Nullable Image map;

  Overview(DiagramCanvas diagram) {
    this.diagram = diagram;
    diagram.canvas().addDisposeListener(event -> discard());
  }

  void discard() {
    if (map != null) {
      map.dispose();
      map = null;
    }
  }

  private boolean isShown() {
    return !diagram.scene().boxes().isEmpty()
        && !diagram.viewport().visible().grown(30).contains(diagram.scene().bounds());
  }

  private Rect frame() {
    Rectangle room = diagram.canvas().getClientArea();
    return new Rect(room.width - WIDTH - 10, room.height - HEIGHT - 10, WIDTH, HEIGHT);
  }

  private double scale() {
    return 0.9
        * Math.min(
            WIDTH / diagram.scene().bounds().width(), HEIGHT / diagram.scene().bounds().height());
  }

  /** Whether a pixel lies on the map. */
  boolean covers(Vec pixel) {
    return isShown() && frame().contains(pixel);
  }

  /** The point of the diagram that a pixel of the map stands for. */
  Vec toDiagram(Vec pixel) {
    return diagram.scene().bounds().centre().plus(pixel.minus(frame().centre()).times(1 / scale()));
  }

  private Vec toMap(double x, double y) {
    Vec pixel =
        frame()
            .centre()
            .plus(new Vec(x, y).minus(diagram.scene().bounds().centre()).times(scale()));
    return new Vec(
        Math.max(frame().x(), Math.min(frame().right(), pixel.x())),
        Math.max(frame().y(), Math.min(frame().bottom(), pixel.y())));
  }

  void paint(GC gc, Graphics pixels) {
    if (!isShown()) {
      return;
    }
    if (map == null) {
      map =
          Pictures.render(
              Rect.around(diagram.scene().bounds().centre(), WIDTH / scale(), HEIGHT / scale()),
              scale(),
              graphics ->
                  diagram
                      .scene()
                      .boxes()
                      .forEach(
                          box ->
                              graphics.box(
                                  box.bounds(),
                                  0,
                                  box.frame() ? 0xE6EAF0 : 0x8795A7,
                                  Stroke.NONE)));
    }
    gc.drawImage(map, (int) frame().x(), (int) frame().y());
    pixels.box(frame(), 0, Colours.NONE, Stroke.solid(0x9AA5B1, 1));
    Rect view = diagram.viewport().visible();
    pixels.box(
        Rect.between(toMap(view.x(), view.y()), toMap(view.right(), view.bottom())),
        0,
        Colours.NONE,
        Stroke.solid(Colours.SELECTION, 1.5));
  }
}

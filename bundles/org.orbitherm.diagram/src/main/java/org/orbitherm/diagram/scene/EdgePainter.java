package org.orbitherm.diagram.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.orbitherm.diagram.Labels;
import org.orbitherm.diagram.graphics.Colours;
import org.orbitherm.diagram.graphics.Graphics;
import org.orbitherm.diagram.graphics.Rect;
import org.orbitherm.diagram.graphics.Stroke;
import org.orbitherm.diagram.graphics.Vec;

/**
 * Paints edges: a zigzag for conduction, a wave for radiation, chevrons for flow. With results,
 * width and arrow show the heat.
 */
record EdgePainter(Decorations decorations, Graphics graphics, boolean detailed) {
  private static final double SYMBOL = 26;

  void line(Edge edge) {
    Overlay overlay = current();
    boolean carries = overlay != null && overlay.hasHeat(edge);
    double width =
        overlay != null && carries ? 1 + 3 * overlay.weight(edge) : (edge.count > 1 ? 2.2 : 1.3);
    int colour =
        edge.kind == EdgeKind.CONTACT
            ? Glyphs.colourOf(Glyphs.nameOf(edge.elements.get(0)))
            : edge.kind.colour();
    if (edge.tie == null && !Collections.disjoint(decorations.selection(), edge.elements)) {
      graphics.line(edge.route, Stroke.solid(0xB5D1F7, width + 8));
    }
    if (!detailed) {
      graphics.line(edge.route, Stroke.solid(colour, width));
      return;
    }
    graphics.line(withSymbol(edge), new Stroke(colour, width, edge.kind == EdgeKind.SENSOR));
    if (edge.kind == EdgeKind.FLOW) {
      Vec along = edge.direction(0.5).times(edge.inward ? -1 : 1);
      DoubleStream.of(0, 9)
          .forEach(
              shift ->
                  graphics.arrowHead(
                      edge.at(0.5).plus(along.times(shift)), along, 9 + width, colour));
    } else if (overlay != null && carries && Math.abs(overlay.heat(edge)) > 1e-6) {
      double end = overlay.heat(edge) > 0 ? 1 : 0;
      Vec along = edge.direction(end).times(2 * end - 1);
      graphics.arrowHead(edge.at(end).plus(along.times(width / 2)), along, 6 + 2.2 * width, colour);
    } else if (edge.stub || edge.tie != null) {
      graphics.ellipse(
          Rect.around(edge.at(1), 7, 7),
          edge.kind == EdgeKind.CONTACT ? colour : Colours.PAPER,
          Stroke.solid(colour, 1.3));
    }
  }

  private static List<Vec> withSymbol(Edge edge) {
    double half = Math.min(SYMBOL, 0.55 * edge.length()) / 2;
    if ((edge.kind != EdgeKind.CONDUCTOR && edge.kind != EdgeKind.RADIATION) || half < 4) {
      return edge.route;
    }
    Vec middle = edge.at(0.5);
    Vec along = edge.direction(0.5);
    List<Vec> points = new ArrayList<>();
    int count = edge.route.size();
    edge.route.subList(0, count / 2).stream()
        .filter(point -> point.minus(middle).length() > half)
        .forEach(points::add);
    // Twelve samples of three waves hit only the peaks and zeros, which makes the zigzag.
    int samples = edge.kind == EdgeKind.CONDUCTOR ? 12 : 24;
    double waves = edge.kind == EdgeKind.CONDUCTOR ? 3 : 2;
    for (int k = 0; k <= samples; k++) {
      double share = (double) k / samples;
      points.add(
          middle
              .plus(along.times(half * (2 * share - 1)))
              .plus(along.normal().times(4.5 * Math.sin(2 * Math.PI * waves * share))));
    }
    edge.route.subList(count / 2, count).stream()
        .filter(point -> point.minus(middle).length() > half)
        .forEach(points::add);
    return points;
  }

  void label(Edge edge) {
    Overlay overlay = current();
    String text =
        edge.caption(
            overlay != null && overlay.hasHeat(edge)
                ? Labels.watts(Math.abs(overlay.heat(edge)))
                : edge.label);
    if (edge.labelAt != null && !text.isEmpty()) {
      String shown = Routing.LABEL.fit(text, Routing.LABEL_ROOM);
      if (edge.distanceTo(edge.labelAt) < 2) {
        graphics.box(
            Rect.around(edge.labelAt, Routing.LABEL.width(shown) + 4, 13),
            4,
            Colours.PAPER,
            Stroke.NONE);
      }
      graphics.text(shown, edge.labelAt, Routing.LABEL);
    }
  }

  /** Stale heat flows are not shown, lest they pass for the edited model's. */
  private @Nullable Overlay current() {
    return decorations.stale() ? null : decorations.overlay();
  }
}

package org.orbitherm.ui.views;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.orbitherm.diagram.chart.Chart;
import org.orbitherm.diagram.chart.ChartPainter;
import org.orbitherm.diagram.graphics.Colours;
import org.orbitherm.diagram.graphics.Drawing;
import org.orbitherm.diagram.graphics.Graphics;
import org.orbitherm.diagram.graphics.Rect;
import org.orbitherm.diagram.graphics.Stroke;
import org.orbitherm.diagram.graphics.TextStyle;
import org.orbitherm.diagram.graphics.Vec;
import org.orbitherm.ui.document.Documents;
import org.orbitherm.ui.widgets.SwtGraphics;
import org.orbitherm.ui.widgets.Widgets;

/**
 * A chart that zooms with the wheel, pans by dragging, and reads out the values under the pointer.
 */
final class ChartCanvas {
  private final Canvas canvas;
  private @Nullable Chart chart;
  private String message = "";
  private String note = "";
  private TextStyle noteStyle = TextStyle.of(11, Colours.MUTED);
  private Chart.@Nullable Span zoomed;
  private double marker = Double.NaN;
  private @Nullable Vec pointer;
  private boolean dragged;

  /** Makes the canvas. Against time, a click shows the instant under the pointer. */
  ChartCanvas(Composite parent, boolean againstTime) {
    canvas = Widgets.fill(new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND));
    canvas.addListener(SWT.Paint, event -> paint(new SwtGraphics(event.gc, Vec.ZERO, 1)));
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseExit, event -> point(null));
    canvas.addListener(SWT.MouseDown, event -> dragged = false);
    canvas.addListener(
        SWT.MouseUp,
        event ->
            painter()
                .filter(each -> againstTime && !dragged && event.button == 1)
                .ifPresent(each -> showInstant(each.xAt(event.x))));
    canvas.addListener(
        SWT.MouseDoubleClick,
        event -> {
          zoomed = null;
          canvas.redraw();
        });
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event ->
            painter()
                .ifPresent(
                    each -> {
                      double fixed = each.xAt(event.x);
                      double factor = Math.pow(0.93, event.count);
                      setRange(fixed - (fixed - range().low()) * factor, range().size() * factor);
                    }));
  }

  Canvas canvas() {
    return canvas;
  }

  Optional<Chart> chart() {
    return Optional.ofNullable(chart);
  }

  /** Shows a chart, or a message in its place. */
  void show(@Nullable Chart shown, String otherwise) {
    if (shown == null || chart == null || !shown.extent().equals(chart.extent())) {
      zoomed = null;
    }
    chart = shown;
    message = otherwise;
    canvas.redraw();
  }

  /** Sets the line of text above the chart. */
  void note(String text, int colour) {
    note = text;
    noteStyle = TextStyle.of(11, colour).rightAligned();
    canvas.setData(text);
  }

  /** Draws a line at an x; none for NaN. */
  void mark(double x) {
    marker = x;
    canvas.redraw();
  }

  /** The chart as it is zoomed, for export. */
  Drawing drawing() {
    Rect area = new Rect(0, 0, 900, 360);
    return new Drawing(area, new ChartPainter(Objects.requireNonNull(chart), range(), area)::paint);
  }

  private void showInstant(double x) {
    Documents.active()
        .filter(
            active ->
                active
                    .solving()
                    .shown()
                    .filter(solved -> !solved.result().settings().isSteady())
                    .isPresent())
        .ifPresent(
            active -> active.solving().showRow(chart().orElseThrow().series().get(0).nearest(x)));
  }

  private Chart.Span range() {
    return zoomed != null ? zoomed : Objects.requireNonNull(chart).extent();
  }

  private void setRange(double low, double size) {
    Chart.Span all = Objects.requireNonNull(chart).extent();
    double kept = Math.max(1e-6 * all.size(), Math.min(size, all.size()));
    double begin = Math.max(all.low(), Math.min(low, all.high() - kept));
    zoomed = new Chart.Span(begin, begin + kept);
    canvas.redraw();
  }

  private Rect area() {
    return new Rect(0, 0, canvas.getClientArea().width, canvas.getClientArea().height);
  }

  private Optional<ChartPainter> painter() {
    return chart().map(each -> new ChartPainter(each, range(), area()));
  }

  private void move(Event event) {
    Vec before = pointer;
    if ((event.stateMask & SWT.BUTTON1) != 0 && before != null) {
      dragged = true;
      painter()
          .ifPresent(
              each ->
                  setRange(
                      range().low() + each.xAt(before.x()) - each.xAt(event.x), range().size()));
    }
    point(new Vec(event.x, event.y));
  }

  private void point(@Nullable Vec at) {
    pointer = at;
    canvas.redraw();
  }

  private void paint(Graphics graphics) {
    graphics.box(area(), 0, Colours.PAPER, Stroke.NONE);
    painter()
        .ifPresentOrElse(
            painter -> {
              painter.paint(graphics);
              graphics.text(note, new Vec(painter.plot().right(), 12), noteStyle);
              double x = painter.point(marker, 0).x();
              if (x >= painter.plot().x() && x <= painter.plot().right()) {
                graphics.line(
                    new Vec(x, painter.plot().y()),
                    new Vec(x, painter.plot().bottom()),
                    Stroke.solid(Colours.SELECTION, 1.5));
              }
              if (pointer != null && painter.plot().contains(pointer)) {
                painter.readOut(graphics, pointer);
              }
            },
            () ->
                graphics.text(message, area().centre(), TextStyle.of(13, Colours.MUTED).centred()));
  }
}

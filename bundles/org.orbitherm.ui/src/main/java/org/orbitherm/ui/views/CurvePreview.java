package org.orbitherm.ui.views;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.orbitherm.diagram.chart.ChartPainter;
import org.orbitherm.diagram.chart.TableCharts;
import org.orbitherm.diagram.graphics.Colours;
import org.orbitherm.diagram.graphics.Graphics;
import org.orbitherm.diagram.graphics.Rect;
import org.orbitherm.diagram.graphics.Stroke;
import org.orbitherm.diagram.graphics.Vec;
import org.orbitherm.model.network.Table;
import org.orbitherm.ui.document.Documents;
import org.orbitherm.ui.widgets.SwtGraphics;

/** A small plot of a table's rows. */
final class CurvePreview {
  private final Canvas canvas;

  CurvePreview(Composite form, Table table) {
    canvas = new Canvas(form, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    GridDataFactory.fillDefaults().span(2, 1).hint(40, 170).applyTo(canvas);
    canvas.addListener(
        SWT.Paint,
        event -> {
          Rect area = new Rect(0, 0, canvas.getClientArea().width, canvas.getClientArea().height);
          Graphics graphics = new SwtGraphics(event.gc, Vec.ZERO, 1);
          graphics.box(area, 0, Colours.PAPER, Stroke.NONE);
          Documents.active()
              .filter(document -> EcoreUtil.isAncestor(document.model(), table))
              .flatMap(document -> TableCharts.of(table, document.values()))
              .ifPresent(chart -> new ChartPainter(chart, chart.extent(), area).paint(graphics));
        });
  }

  void redraw() {
    canvas.redraw();
  }
}

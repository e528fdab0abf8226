package org.orbitherm.ui.editor;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.orbitherm.diagram.Labels;
import org.orbitherm.solver.History;
import org.orbitherm.ui.document.Document;
import org.orbitherm.ui.document.Solved;
import org.orbitherm.ui.document.Solving;
import org.orbitherm.ui.widgets.Widgets;

/** Chooses the instant of a transient that the diagram and the views show. */
final class TimeSlider {
  private final Solving solving;
  private final Composite row;
  private final Button means;
  private final Scale slider;
  private final Label time;

  TimeSlider(Composite parent, Document document) {
    solving = document.solving();
    row = Widgets.row(parent, 3, 3);
    means = new Button(row, SWT.CHECK);
    means.setText("Mean over time");
    slider = Widgets.widen(new Scale(row, SWT.HORIZONTAL));
    time = Widgets.label(row, "");
    GridDataFactory.swtDefaults().hint(100, SWT.DEFAULT).applyTo(time);
    means.addListener(
        SWT.Selection,
        event -> solving.showRow(means.getSelection() ? Solving.MEANS : slider.getSelection()));
    slider.addListener(SWT.Selection, event -> solving.showRow(slider.getSelection()));
    document.listen(change -> refresh());
    refresh();
  }

  private void refresh() {
    if (row.isDisposed()) {
      return;
    }
    Optional<History> history =
        solving
            .shown()
            .map(Solved::result)
            .filter(result -> !result.settings().isSteady())
            .map(result -> result.solution().history());
    Widgets.show(row, history.isPresent());
    history.ifPresent(
        rows -> {
          slider.setMaximum(rows.rowCount() - 1);
          means.setSelection(solving.row() == Solving.MEANS);
          slider.setSelection(Math.max(0, solving.row()));
          time.setText(
              solving.row() == Solving.MEANS ? "" : Labels.duration(rows.time(solving.row())));
        });
  }
}

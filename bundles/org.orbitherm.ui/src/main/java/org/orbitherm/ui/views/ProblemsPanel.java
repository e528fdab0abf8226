package org.orbitherm.ui.views;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.orbitherm.diagram.graphics.Colours;
import org.orbitherm.model.Problem;
import org.orbitherm.model.network.Element;
import org.orbitherm.ui.document.Change;
import org.orbitherm.ui.document.Document;
import org.orbitherm.ui.document.Documents;
import org.orbitherm.ui.widgets.Icons;
import org.orbitherm.ui.widgets.SwtGraphics;
import org.orbitherm.ui.widgets.Widgets;

/** The problems of the model. Choosing one selects its element. */
final class ProblemsPanel implements Panel {
  private final Table table;

  ProblemsPanel(Composite parent) {
    table = Widgets.fill(new Table(parent, SWT.FULL_SELECTION));
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.item != null
              && event.item.getData() instanceof Problem problem
              && problem.element() != null) {
            EObject part = problem.element();
            Documents.active()
                .ifPresent(
                    document ->
                        document.select(
                            List.of(part instanceof Element ? part : part.eContainer())));
          }
        });
  }

  /** The title of the view, which shows the count while the view is hidden too. */
  static String title() {
    int count = Documents.active().map(document -> document.checking().problems().size()).orElse(0);
    return count == 0 ? "Problems" : "Problems (" + count + ")";
  }

  @Override
  public Control focus() {
    return table;
  }

  @Override
  public void refresh(@Nullable Document document, Change change) {
    if (change != Change.ALL && change != Change.PROBLEMS && change != Change.RESULTS) {
      return;
    }
    table.removeAll();
    for (Problem problem : document == null ? List.<Problem>of() : document.checking().problems()) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setImage(Icons.get(problem.isError() ? "Error" : "Warning"));
      item.setText(problem.text());
      item.setData(problem);
    }
    if (document != null && table.getItemCount() == 0) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setText("No problems.");
      item.setForeground(SwtGraphics.colour(Colours.MUTED));
    }
  }
}

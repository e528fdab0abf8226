package org.orbitherm.ui.editor;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.orbitherm.diagram.graphics.Colours;
import org.orbitherm.ui.document.Change;
import org.orbitherm.ui.document.Document;
import org.orbitherm.ui.widgets.SwtGraphics;
import org.orbitherm.ui.widgets.Widgets;

/** A line below the diagram that says why the results are unsafe, for as long as they are. */
final class VerdictLine {
  private final Document document;
  private final Composite row;
  private final Label text;

  VerdictLine(Composite parent, Document document) {
    this.document = document;
    row = Widgets.row(parent, 1, 5);
    text = Widgets.hint(row, "");
    text.setForeground(SwtGraphics.colour(Colours.ERROR));
    Widgets.show(row, false);
    document.listen(this::refresh);
  }

  private void refresh(Change change) {
    if (row.isDisposed() || change == Change.TIME || change == Change.SELECTION) {
      return;
    }
    String headlines = Widgets.literal(String.join("\n", document.verdict().headlines()));
    if (!headlines.equals(text.getText())) {
      text.setText(headlines);
      Widgets.show(row, !headlines.isEmpty());
      text.requestLayout();
    }
  }
}

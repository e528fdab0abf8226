package org.orbitherm.ui.widgets;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.orbitherm.ui.document.Document;

/**
 * A text field laid over something for one edit. Enter or leaving it enters the text; Escape drops
 * it.
 */
public final class InlineText {
  private final Document document;
  private final Composite parent;
  private final Text field;
  private final Consumer<String> enter;
  private boolean closed;

  private InlineText(Document document, Composite parent, Consumer<String> enter) {
    this.document = document;
    this.parent = parent;
    this.enter = enter;
    field = new Text(parent, SWT.BORDER);
  }

  /** Opens a field over an area, with its text selected. */
  public static Text open(
      Document document, Composite parent, Rectangle area, String text, Consumer<String> enter) {
    document.finishTyping();
    InlineText inline = new InlineText(document, parent, enter);
    Text field = inline.field;
    int height = field.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    field.setBounds(area.x, area.y + (area.height - height) / 2, area.width, height);
    field.setText(text);
    field.selectAll();
    field.setFocus();
    field.addListener(SWT.DefaultSelection, event -> inline.close(true, true));
    field.addListener(SWT.FocusOut, event -> inline.close(true, false));
    field.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            event.doit = false;
            inline.close(false, true);
          }
        });
    document.typing(() -> inline.close(true, true));
    return field;
  }

  private void close(boolean keep, boolean refocus) {
    if (closed || field.isDisposed()) {
      return;
    }
    closed = true;
    document.typing(null);
    String text = field.getText();
    if (refocus) {
      parent.setFocus();
    }
    // GTK is still using the field while it delivers the event.
    field.setVisible(false);
    parent.getDisplay().asyncExec(field::dispose);
    if (keep) {
      enter.accept(text);
    }
  }
}

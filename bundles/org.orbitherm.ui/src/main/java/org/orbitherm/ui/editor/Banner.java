package org.orbitherm.ui.editor;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.orbitherm.diagram.graphics.Colours;
import org.orbitherm.ui.document.Document;
import org.orbitherm.ui.widgets.SwtGraphics;
import org.orbitherm.ui.widgets.Widgets;

/** Shows a document's notice above the diagram. */
final class Banner {
  private final Document document;
  private final Composite row;
  private final Label text;
  private final Button offer;

  Banner(Composite parent, Document document) {
    this.document = document;
    row = Widgets.row(parent, 3, 5);
    text = Widgets.hint(row, "");
    text.setForeground(SwtGraphics.colour(Colours.INK));
    offer =
        Widgets.button(
            row,
            "",
            () ->
                document
                    .notice()
                    .ifPresent(
                        notice -> {
                          document.show(null);
                          notice.action().run();
                        }));
    offer.setLayoutData(new GridData());
    Widgets.tool(
        new ToolBar(row, SWT.FLAT), SWT.PUSH, "Close", "Dismiss", () -> document.show(null));
    document.listen(change -> refresh());
    refresh();
  }

  private void refresh() {
    if (row.isDisposed()) {
      return;
    }
    Widgets.show(row, document.notice().isPresent());
    document
        .notice()
        .filter(notice -> notice != row.getData())
        .ifPresent(
            notice -> {
              row.setData(notice);
              Color colour = SwtGraphics.colour(notice.error() ? 0xFDECEC : 0xE7F0FC);
              Stream.concat(Stream.of(row), Arrays.stream(row.getChildren()))
                  .filter(each -> each != offer)
                  .forEach(each -> each.setBackground(colour));
              text.setText(Widgets.literal(notice.text()));
              offer.setText(notice.offer());
              Widgets.show(offer, !notice.offer().isEmpty());
              text.requestLayout();
            });
  }
}

package org.orbitherm.ui.widgets;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.jspecify.annotations.Nullable;
import org.orbitherm.ui.document.Document;
import org.orbitherm.ui.document.Documents;

/**
 * Connects the workbench's Undo, Copy and the like to one part. A text field with the focus gets
 * them first.
 */
public final class EditCommands {
  private final IHandlerService handlers;

  /** Connects Undo and Redo to the active document. */
  public EditCommands(IWorkbenchPartSite site) {
    handlers = site.getService(IHandlerService.class);
    add(
        IWorkbenchCommandConstants.EDIT_UNDO,
        () -> true,
        () -> Documents.active().ifPresent(Document::undo));
    add(
        IWorkbenchCommandConstants.EDIT_REDO,
        () -> Documents.active().flatMap(each -> each.history().redoLabel()).isPresent(),
        () -> Documents.active().ifPresent(Document::redo));
  }

  public EditCommands copy(Runnable action) {
    return add(IWorkbenchCommandConstants.EDIT_COPY, Text::copy, action);
  }

  public EditCommands cut(Runnable action) {
    return add(IWorkbenchCommandConstants.EDIT_CUT, Text::cut, action);
  }

  public EditCommands paste(Runnable action) {
    return add(IWorkbenchCommandConstants.EDIT_PASTE, Text::paste, action);
  }

  public EditCommands selectAll(Runnable action) {
    return add(IWorkbenchCommandConstants.EDIT_SELECT_ALL, Text::selectAll, action);
  }

  /**
   * The Delete key itself is left to each widget, so that it never deletes an element while text is
   * being typed.
   */
  public EditCommands delete(Runnable action) {
    return add(
        IWorkbenchCommandConstants.EDIT_DELETE,
        () -> !(Display.getCurrent().getFocusControl() instanceof Text),
        action);
  }

  private EditCommands add(String command, Consumer<Text> inText, Runnable action) {
    return add(
        command,
        () -> true,
        () -> {
          if (Display.getCurrent().getFocusControl() instanceof Text text) {
            inText.accept(text);
          } else {
            action.run();
          }
        });
  }

  private EditCommands add(String command, BooleanSupplier enabled, Runnable action) {
    handlers.activateHandler(
        command,
        new AbstractHandler() {
          @Override
          public boolean isEnabled() {
            return enabled.getAsBoolean();
          }

          @Override
          public @Nullable Object execute(ExecutionEvent event) {
            action.run();
            return null;
          }
        });
    return this;
  }
}

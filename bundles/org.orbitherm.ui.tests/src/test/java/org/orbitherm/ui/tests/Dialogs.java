package org.orbitherm.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;

/**
 * Answers the dialogs that a test expects. Any other is closed, and fails the test with its text. A
 * modal dialog runs an event loop of its own, so the test that opened it could never time out.
 */
final class Dialogs implements BeforeAllCallback, TestExecutionExceptionHandler, AfterEachCallback {
  private static final int POLL_MILLISECONDS = 50;
  private static final int MODAL = SWT.PRIMARY_MODAL | SWT.APPLICATION_MODAL | SWT.SYSTEM_MODAL;

  private static final List<String> REFUSED = new ArrayList<>();
  private static boolean watching;
  private static Answer expected;

  /** A button to press, and the dialog in which it was pressed. */
  private static final class Answer {
    final String button;
    final Instant deadline;
    Shell dialog;
    String text;

    Answer(String button, Duration patience) {
      this.button = button;
      deadline = Instant.now().plus(patience);
    }
  }

  private static final class SystemDialogException extends RuntimeException {
    private static final long serialVersionUID = 1;

    SystemDialogException(String message) {
      super(message);
    }
  }

  @Override
  public void beforeAll(ExtensionContext context) {
    if (!watching) {
      watching = true;
      watchSystemDialogs(Display.getCurrent());
      poll();
    }
  }

  /** A refused dialog is the likely cause of whatever else went wrong, so it is reported first. */
  @Override
  public void handleTestExecutionException(ExtensionContext context, Throwable failure)
      throws Throwable {
    throw REFUSED.isEmpty() ? failure : new AssertionError(takeRefused(), failure);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    // A dialog that does not block may have opened since the last poll.
    inspectAll();
    check();
  }

  /** Fails if a dialog has been refused since the last check. */
  static void check() {
    assertThat(watching).as("a workbench test needs @ExtendWith(Dialogs.class)").isTrue();
    if (!REFUSED.isEmpty()) {
      throw new AssertionError(takeRefused());
    }
  }

  /**
   * Runs an action that opens a dialog, and presses a button there once it is enabled. Returns the
   * dialog's text.
   */
  static String answering(String button, Runnable action) {
    return answering(button, Bench.PATIENCE, action);
  }

  static String answering(String button, Duration patience, Runnable action) {
    Answer answer = new Answer(button, patience);
    expected = answer;
    try {
      action.run();
      Bench.until(() -> answer.dialog != null);
    } finally {
      expected = null;
    }
    Bench.settle();
    return answer.text;
  }

  private static void poll() {
    // First, because pressing a button may open another dialog and not return.
    Display.getCurrent().timerExec(POLL_MILLISECONDS, Dialogs::poll);
    inspectAll();
  }

  private static void inspectAll() {
    for (Shell shell : Display.getCurrent().getShells()) {
      if (!shell.isDisposed() && shell.isVisible() && waitsForTheUser(shell)) {
        inspect(shell);
      }
    }
  }

  private static boolean waitsForTheUser(Shell shell) {
    return (shell.getData() instanceof Dialog || (shell.getStyle() & MODAL) != 0)
        && !(shell.getData() instanceof ProgressMonitorDialog);
  }

  private static void inspect(Shell dialog) {
    Answer answer = expected;
    Optional<Button> button =
        answer == null || (answer.dialog != null && answer.dialog != dialog)
            ? Optional.empty()
            : Bench.all(dialog, Button.class)
                .filter(each -> each.getText().replace("&", "").equals(answer.button))
                .findAny();
    if (button.isEmpty()) {
      refuse(dialog, "unexpected dialog");
    } else if (answer.dialog == null && button.get().isEnabled()) {
      answer.dialog = dialog;
      answer.text = textOf(dialog);
      button.get().notifyListeners(SWT.Selection, new Event());
    } else if (Instant.now().isAfter(answer.deadline)) {
      refuse(dialog, "the button " + answer.button + " did not close the dialog");
    }
  }

  private static void refuse(Shell dialog, String reason) {
    REFUSED.add(reason + ": " + textOf(dialog));
    dialog.close();
    // A dialog may decline to close.
    dialog.dispose();
  }

  /**
   * The system's own dialogs, such as a file chooser, have no shell to close. SWT announces their
   * event loop, and throwing there keeps it from starting.
   */
  private static void watchSystemDialogs(Display display) {
    display.addListener(SWT.PreExternalEventDispatch, event -> refuseSystemDialog());
    // The workbench's handler would log the exception and carry on.
    Consumer<RuntimeException> usual = display.getRuntimeExceptionHandler();
    display.setRuntimeExceptionHandler(
        failure -> {
          if (failure instanceof SystemDialogException) {
            throw failure;
          }
          usual.accept(failure);
        });
  }

  private static void refuseSystemDialog() {
    StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .walk(
            frames ->
                frames
                    .map(StackWalker.StackFrame::getDeclaringClass)
                    .filter(org.eclipse.swt.widgets.Dialog.class::isAssignableFrom)
                    .findFirst())
        .ifPresent(
            type -> {
              String reason = "unexpected dialog of the system: " + type.getSimpleName();
              REFUSED.add(reason);
              throw new SystemDialogException(reason);
            });
  }

  private static String textOf(Shell dialog) {
    return Stream.of(
            Stream.of(dialog.getText()),
            Bench.all(dialog, Label.class).map(Label::getText),
            Bench.all(dialog, Text.class).map(Text::getText))
        .flatMap(texts -> texts)
        .filter(text -> !text.isBlank())
        .collect(Collectors.joining("\n"));
  }

  private static String takeRefused() {
    String all = String.join("\n", REFUSED);
    REFUSED.clear();
    return all;
  }
}

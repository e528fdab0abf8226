package org.orbitherm.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import org.eclipse.jface.dialogs.MessageDialog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.orbitherm.ui.editor.Editors;

/** No dialog can hang a test. */
@ExtendWith(Dialogs.class)
class DialogsTest {
  @TempDir Path folder;

  @Test
  void unexpectedDialogIsClosedAndFailsWithItsText() {
    Editors.open(folder.resolve("absent.thermal"));
    assertThatThrownBy(Bench::settle)
        .hasMessageContainingAll("unexpected dialog", "cannot be opened", "absent.thermal");
  }

  @Test
  void dialogWithoutTheExpectedButtonFails() {
    assertThatThrownBy(() -> Dialogs.answering("Finish", () -> confirm("Replace it?")))
        .hasMessageContainingAll("unexpected dialog", "Replace it?");
  }

  @Test
  void oneAnswerServesOneDialogAndARefusedOneIsNotConfirmed() {
    Runnable twoQuestions =
        () -> {
          assertThat(confirm("First?")).isTrue();
          assertThat(confirm("Second?")).isFalse();
        };
    assertThatThrownBy(() -> Dialogs.answering("OK", twoQuestions))
        .hasMessageContaining("Second?")
        .hasMessageNotContaining("First?");
  }

  @Test
  void wizardThatCannotFinishIsClosed() {
    assertThatThrownBy(
            () ->
                Dialogs.answering(
                    "Finish", Duration.ZERO, () -> Editors.open(folder.resolve("absent.tmd"))))
        .hasMessageContainingAll("Finish did not close", "Import a model", "absent.tmd");
  }

  @Test
  void fileChooserWithNoAnswerIsNotOpened() {
    assertThatThrownBy(Editors::chooseAndOpen).hasMessageContaining("FileDialog");
    assertThatThrownBy(Dialogs::check).hasMessageContaining("FileDialog");
  }

  private static boolean confirm(String question) {
    return MessageDialog.openConfirm(Editors.shell(), "Question", question);
  }
}

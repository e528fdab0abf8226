package org.orbitherm.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.orbitherm.ui.tests.Bench.at;
import static org.orbitherm.ui.tests.Bench.click;
import static org.orbitherm.ui.tests.Bench.command;
import static org.orbitherm.ui.tests.Bench.drag;
import static org.orbitherm.ui.tests.Bench.editor;
import static org.orbitherm.ui.tests.Bench.key;
import static org.orbitherm.ui.tests.Bench.pick;
import static org.orbitherm.ui.tests.Bench.set;
import static org.orbitherm.ui.tests.Bench.settle;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.orbitherm.ui.widgets.FileChooser;

/**
 * A real workbench in which a user has drawn a small model. No test may leave an error in the log.
 */
@ExtendWith(Dialogs.class)
abstract class ChipOnAWall {
  @TempDir Path folder;

  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener log = (status, plugin) -> logged.add(status);

  @BeforeEach
  void drawAChipOnAWall() {
    Platform.addLogListener(log);
    settle();
    command("new");
    pick("Diffusion node");
    click(new Point(150, 120));
    set("name", "chip");
    set("load", "10");
    key('b');
    click(new Point(500, 120));
    key(SWT.F2);
    Bench.enter(Bench.find(editor().diagram().canvas(), Text.class, field -> true), "wall");
    set("temperature", "26.85");
    pick("Conductor");
    drag(at("chip"), at("wall"));
    set("conductance", "500 mW/K");
  }

  @AfterEach
  void closeAll() {
    Bench.page().closeAllEditors(false);
    try {
      settle();
    } finally {
      Platform.removeLogListener(log);
    }
    assertThat(logged).noneMatch(status -> status.getSeverity() == IStatus.ERROR);
  }

  Path save() {
    Path file = folder.resolve("my chip.thermal");
    FileChooser.answerNext(file);
    command("save");
    return file;
  }
}

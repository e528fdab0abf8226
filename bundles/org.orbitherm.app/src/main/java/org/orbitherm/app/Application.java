package org.orbitherm.app;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.orbitherm.ui.document.Recovery;
import org.orbitherm.ui.editor.Editors;
import org.orbitherm.ui.widgets.Widgets;

/** Runs the workbench. */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    Display.setAppName("Orbitherm");
    Display display = PlatformUI.createDisplay();
    try {
      PlatformUI.createAndRunWorkbench(display, new Advisor());
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }

  /** What happens when the workbench starts. */
  private static final class Advisor extends WorkbenchAdvisor {
    @Override
    public String getInitialWindowPerspectiveId() {
      return "org.orbitherm.ui.perspective";
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
        IWorkbenchWindowConfigurer configurer) {
      return new MainWindow(configurer);
    }

    @Override
    public void postStartup() {
      List<String> arguments = List.of(Platform.getApplicationArgs());
      List<Path> files =
          arguments.stream()
              .dropWhile(argument -> !argument.equals("--open"))
              .skip(1)
              .map(Path::of)
              .toList();
      Display.getCurrent()
          .asyncExec(
              () -> {
                Recovery.orphans().forEach(Advisor::offer);
                files.forEach(Editors::open);
                if (Editors.active().isEmpty()) {
                  Welcome.open();
                }
              });
    }

    private static void offer(Recovery.Orphan orphan) {
      String what = orphan.original() == null ? "a new model" : orphan.original().toString();
      int answer =
          MessageDialog.open(
              MessageDialog.QUESTION,
              Editors.shell(),
              "Unsaved work",
              "Orbitherm ended without saving " + Widgets.literal(what) + ".",
              SWT.NONE,
              "Restore",
              "Discard",
              "Ask next time");
      if (answer == 0) {
        Editors.restore(orphan);
      } else if (answer == 1) {
        orphan.discard();
      }
    }
  }
}

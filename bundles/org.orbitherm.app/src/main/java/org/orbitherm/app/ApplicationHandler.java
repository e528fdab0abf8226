package org.orbitherm.app;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.jspecify.annotations.Nullable;
import org.orbitherm.analysis.Version;
import org.orbitherm.ui.editor.Editors;
import org.orbitherm.ui.editor.ImportWizard;
import org.orbitherm.ui.editor.NetworkEditor;
import org.orbitherm.ui.widgets.Icons;

/** Runs the command of the application that is named after the colon in plugin.xml. */
public final class ApplicationHandler extends AbstractHandler implements IExecutableExtension {
  private String name = "";

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    name = (String) data;
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    switch (name) {
      case "new" -> Editors.openNew();
      case "open" -> Editors.chooseAndOpen();
      case "import" -> ImportWizard.open(Editors.shell(), null);
      // The workbench's own Save is off while a view has the focus or text is still being typed.
      case "save" -> Editors.active().ifPresent(editor -> editor.doSave(new NullProgressMonitor()));
      case "saveAs" -> Editors.active().ifPresent(NetworkEditor::doSaveAs);
      case "welcome" -> Welcome.open();
      case "about" -> about();
      default -> throw new IllegalArgumentException(name);
    }
    return null;
  }

  private static void about() {
    String text =
        "Orbitherm "
            + Version.NUMBER
            + "\nAn environment for spacecraft thermal networks.\n\nBuilt on the Eclipse Platform, EMF and ELK. Running on Java "
            + Runtime.version().feature()
            + ".";
    new MessageDialog(
        Editors.shell(), "About Orbitherm", null, text, MessageDialog.NONE, 0, "Close") {
      @Override
      public Image getImage() {
        return Icons.get("Orbitherm48");
      }
    }.open();
  }
}

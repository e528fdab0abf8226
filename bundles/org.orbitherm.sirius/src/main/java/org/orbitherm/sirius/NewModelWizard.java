package org.orbitherm.sirius;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.jspecify.annotations.Nullable;
import org.orbitherm.model.io.ThermalFiles;
import org.orbitherm.ui.editor.Editors;
import org.orbitherm.ui.widgets.Widgets;

/** Makes an empty model in a project of the workspace. */
public final class NewModelWizard extends Wizard implements INewWizard {
  private final Page page = new Page();
  private String suggested = "/project/model.thermal";

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New thermal model");
    IResource selected = Adapters.adapt(selection.getFirstElement(), IResource.class);
    Stream.concat(
            Stream.ofNullable(selected instanceof IFile ? selected.getParent() : selected),
            Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects()))
        .findFirst()
        .ifPresent(folder -> suggested = folder.getFullPath().append("model.thermal").toString());
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IFile file = page.file;
    if (file == null) {
      return false;
    }
    try {
      file.create(
          new ByteArrayInputStream(
              ThermalFiles.bytes(
                  Editors.starter(file.getFullPath().removeFileExtension().lastSegment()))),
          false,
          null);
      return true;
    } catch (CoreException e) {
      page.setErrorMessage(e.getStatus().getMessage());
      return false;
    }
  }

  private final class Page extends WizardPage {
    private @Nullable IFile file;

    Page() {
      super("file", "Thermal model", null);
      setDescription("Give its project, any folders, and its name.");
    }

    @Override
    public void createControl(Composite parent) {
      Composite row = Widgets.row(parent, 2, 8);
      Widgets.label(row, "File");
      Text path = new Text(row, SWT.BORDER);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(path);
      path.addListener(SWT.Modify, event -> choose(path.getText().strip()));
      path.setText(suggested);
      setControl(row);
    }

    private void choose(String typed) {
      String path = "/" + typed.replaceFirst("^/", "").replaceFirst("\\.thermal$", "") + ".thermal";
      IWorkspace workspace = ResourcesPlugin.getWorkspace();
      IStatus valid = workspace.validatePath(path, IResource.FILE);
      file =
          valid.isOK()
              ? workspace.getRoot().getFile(org.eclipse.core.runtime.Path.fromPortableString(path))
              : null;
      if (file == null) {
        setErrorMessage(valid.getMessage());
      } else if (!file.getParent().isAccessible()) {
        setErrorMessage(
            "There is no open project or folder " + file.getParent().getFullPath() + ".");
      } else {
        setErrorMessage(file.exists() ? "That file exists already." : null);
      }
      setPageComplete(getErrorMessage() == null);
    }
  }
}

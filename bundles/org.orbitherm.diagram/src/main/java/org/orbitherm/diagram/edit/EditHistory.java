package org.orbitherm.diagram.edit;

import java.util.Optional;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.orbitherm.model.io.ThermalFiles;
import org.orbitherm.model.thermal.ThermalModel;

/** Undo and redo for one model. Each edit is recorded as EMF's description of what it changed. */
public final class EditHistory {
  private final ThermalModel model;
  private final BasicCommandStack stack = new BasicCommandStack();

  public EditHistory(ThermalModel model) {
    this.model = model;
  }

  /**
   * Runs an edit as one step of the history. If it throws, the model is put back as it was.
   *
   * @return whether it changed anything
   */
  public boolean run(String label, Runnable edit) {
    ChangeRecorder recorder = new ChangeRecorder(ThermalFiles.resourceOf(model));
    try {
      edit.run();
    } catch (RuntimeException e) {
      recorder.endRecording().apply();
      throw e;
    }
    ChangeDescription change = recorder.endRecording();
    if (change.getObjectChanges().isEmpty()) {
      return false;
    }
    stack.execute(new Recorded(label, change));
    return true;
  }

  /** What undo would take back, if anything. */
  public Optional<String> undoLabel() {
    return Optional.ofNullable(stack.getUndoCommand()).map(Command::getLabel);
  }

  public Optional<String> redoLabel() {
    return Optional.ofNullable(stack.getRedoCommand()).map(Command::getLabel);
  }

  public void undo() {
    stack.undo();
  }

  public void redo() {
    stack.redo();
  }

  public boolean isDirty() {
    return stack.isSaveNeeded();
  }

  public void markSaved() {
    stack.saveIsDone();
  }

  /** An edit that has already been made. */
  private static final class Recorded extends AbstractCommand {
    private final ChangeDescription change;

    Recorded(String label, ChangeDescription change) {
      super(label);
      this.change = change;
    }

    @Override
    protected boolean prepare() {
      return true;
    }

    @Override
    public void execute() {}

    @Override
    public void undo() {
      change.applyAndReverse();
    }

    @Override
    public void redo() {
      change.applyAndReverse();
    }
  }
}

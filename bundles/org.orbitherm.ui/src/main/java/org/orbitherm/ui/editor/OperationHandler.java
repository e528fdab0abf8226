package org.orbitherm.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.jspecify.annotations.Nullable;

/** Runs the {@link Operation} that is named after the colon in plugin.xml. */
public final class OperationHandler extends AbstractHandler implements IExecutableExtension {
  private Operation operation = Operation.FIT;

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    operation = Operation.valueOf((String) data);
  }

  @Override
  public boolean isEnabled() {
    return Editors.active().filter(operation::appliesTo).isPresent();
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Editors.active().ifPresent(operation::run);
    return null;
  }
}

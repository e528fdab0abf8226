package org.orbitherm.sirius;

import java.util.ArrayList;
import java.util.List;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Registers the viewpoints while the bundle runs. */
public final class Activator implements BundleActivator {
  private final List<Object> viewpoints = new ArrayList<>();

  @Override
  public void start(BundleContext context) throws ReflectiveOperationException {
    if (Sirius.isInstalled()) {
      viewpoints.addAll(Sirius.register("org.orbitherm.sirius/description/network.odesign"));
      viewpoints.addAll(Sirius.register("org.orbitherm.sirius/description/tables.odesign"));
    }
  }

  @Override
  public void stop(BundleContext context) throws ReflectiveOperationException {
    for (Object viewpoint : viewpoints) {
      Sirius.dispose(viewpoint);
    }
    viewpoints.clear();
  }
}

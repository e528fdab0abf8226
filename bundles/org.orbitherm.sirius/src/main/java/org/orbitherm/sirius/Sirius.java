package org.orbitherm.sirius;

import java.util.Collection;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.jspecify.annotations.Nullable;

/** Every call into Sirius. They are reflective, because Sirius is not on Maven Central. */
final class Sirius {
  private static final String BUNDLE = "org.eclipse.sirius";
  private static final String REGISTRY = ".business.api.componentization.ViewpointRegistry";

  private Sirius() {}

  static boolean isInstalled() {
    return Platform.getBundle(BUNDLE) != null;
  }

  static Collection<?> register(String path) throws ReflectiveOperationException {
    return (Collection<?>)
        load(REGISTRY).getMethod("registerFromPlugin", String.class).invoke(registry(), path);
  }

  static void dispose(Object viewpoint) throws ReflectiveOperationException {
    load(REGISTRY)
        .getMethod("disposeFromPlugin", load(".viewpoint.description.Viewpoint"))
        .invoke(registry(), viewpoint);
  }

  /** Refreshes the diagram that a view is part of, unless that has been closed. */
  static void refresh(EObject view) {
    EObject diagram = view;
    while (diagram != null
        && diagram.eClass().getEAllSuperTypes().stream()
            .noneMatch(type -> type.getName().equals("DRepresentation"))) {
      diagram = diagram.eContainer();
    }
    EditingDomain domain = AdapterFactoryEditingDomain.getEditingDomainFor(view);
    if (diagram == null || domain == null || !isInstalled()) {
      return;
    }
    try {
      Object command =
          load(".business.api.dialect.command.RefreshRepresentationsCommand")
              .getConstructor(
                  Platform.getBundle(BUNDLE)
                      .loadClass("org.eclipse.emf.transaction.TransactionalEditingDomain"),
                  IProgressMonitor.class,
                  Collection.class)
              .newInstance(domain, new NullProgressMonitor(), List.of(diagram));
      domain.getCommandStack().execute((Command) command);
    } catch (ReflectiveOperationException e) {
      Platform.getLog(Sirius.class)
          .error("The diagram cannot be refreshed; please press F5 in it", e);
    }
  }

  /** A feature of one of Sirius's own objects; null if it has none of that name. */
  static @Nullable Object get(@Nullable Object view, String name) {
    return view instanceof EObject object && object.eClass().getEStructuralFeature(name) != null
        ? object.eGet(object.eClass().getEStructuralFeature(name))
        : null;
  }

  private static Object registry() throws ReflectiveOperationException {
    return load(REGISTRY).getMethod("getInstance").invoke(null);
  }

  private static Class<?> load(String name) throws ClassNotFoundException {
    return Platform.getBundle(BUNDLE).loadClass(BUNDLE + name);
  }
}

package org.orbitherm.model.io;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;

/** Lets any EMF tool open .thermal files. */
public final class ThermalResourceFactory implements Resource.Factory {
  @Override
  public Resource createResource(URI uri) {
    return new ThermalResource(uri);
  }
}

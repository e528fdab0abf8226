package org.orbitherm.ui.widgets;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.orbitherm.diagram.scene.Glyphs;

/** The icons of this bundle, by the name of their file. */
public final class Icons {
  private Icons() {}

  public static ImageDescriptor descriptor(String name) {
    return ImageDescriptor.createFromURL(Icons.class.getResource("/icons/" + name + ".png"));
  }

  /** A shared image that must not be disposed. */
  public static Image get(String name) {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = "org.orbitherm." + name;
    if (registry.getDescriptor(key) == null) {
      registry.put(key, descriptor(name));
    }
    return registry.get(key);
  }

  public static Image of(EObject part) {
    return get(Glyphs.nameOf(part));
  }
}

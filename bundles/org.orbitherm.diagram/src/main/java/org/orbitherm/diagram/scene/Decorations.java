package org.orbitherm.diagram.scene;

import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.orbitherm.model.Problem;

/**
 * What is painted on top of the plain scene.
 *
 * @param stale whether the results are older than the model
 * @param badges the worst problem of each shown element
 */
public record Decorations(
    @Nullable Overlay overlay,
    boolean stale,
    Set<EObject> selection,
    Map<EObject, Problem.Severity> badges) {
  public static final Decorations NONE = of(null);

  public static Decorations of(@Nullable Overlay overlay) {
    return new Decorations(overlay, false, Set.of(), Map.of());
  }
}

package org.orbitherm.ui.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.orbitherm.model.Problem;
import org.orbitherm.model.network.Element;
import org.orbitherm.model.thermal.ThermalModel;

/** A copy of a model that a background job can read while the user goes on editing. */
public final class Snapshot {
  private final EcoreUtil.Copier copies = new EcoreUtil.Copier();
  private final Map<EObject, EObject> originals = new HashMap<>();
  private final ThermalModel model;

  public Snapshot(ThermalModel live) {
    model = (ThermalModel) copies.copy(live);
    copies.copyReferences();
    copies.forEach((original, copy) -> originals.put(copy, original));
  }

  public ThermalModel model() {
    return model;
  }

  public @Nullable EObject copyOf(EObject live) {
    return copies.get(live);
  }

  /** The element that a copy was made from, unless it has been deleted since. */
  public @Nullable Element liveElement(Element copy) {
    return (Element) live(copy);
  }

  private @Nullable EObject live(@Nullable EObject copy) {
    EObject original = originals.get(copy);
    return original != null && EcoreUtil.getRootContainer(original) == originals.get(model)
        ? original
        : null;
  }

  /** Problems of the copy as problems of the live model. */
  List<Problem> liveProblems(List<Problem> problems) {
    return problems.stream()
        .filter(each -> each.element() == null || live(each.element()) != null)
        .map(
            each ->
                new Problem(each.severity(), live(each.element()), each.feature(), each.cause()))
        .toList();
  }
}

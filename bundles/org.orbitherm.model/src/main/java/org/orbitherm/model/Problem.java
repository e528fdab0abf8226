package org.orbitherm.model;

import java.util.Collection;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong or doubtful in a model.
 *
 * @param element where it is, or null if the cause itself names the place
 * @param feature the field at fault, if there is one
 */
public record Problem(
    Severity severity,
    @Nullable EObject element,
    @Nullable EStructuralFeature feature,
    String cause) {

  /** An error stops a solve; a warning does not. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public static Problem error(
      @Nullable EObject element, @Nullable EStructuralFeature feature, String cause) {
    return new Problem(Severity.ERROR, element, feature, cause);
  }

  public static Problem warning(
      @Nullable EObject element, @Nullable EStructuralFeature feature, String cause) {
    return new Problem(Severity.WARNING, element, feature, cause);
  }

  /** Whether it is a problem of one of these parts. */
  public boolean concerns(Collection<? extends EObject> parts) {
    return element != null && parts.contains(element);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The element, the field and the cause in one line. */
  public String text() {
    if (element == null) {
      return cause;
    }
    String field = feature == null ? "" : ", " + Field.of(feature).label().toLowerCase(Locale.ROOT);
    return Names.describe(element) + field + ": " + cause;
  }
}

package org.orbitherm.model.validation;

import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.orbitherm.model.Problem;
import org.orbitherm.model.thermal.Omission;

/** What an import left out stays in view until the user deletes its note. */
final class OmissionRule implements Rule {
  @Override
  public void check(EObject part, Consumer<Problem> report) {
    if (part instanceof Omission omission) {
      report.accept(
          Problem.warning(omission, null, Objects.toString(omission.getDescription(), "")));
    }
  }
}

package org.orbitherm.model.validation;

import static org.orbitherm.model.study.StudyPackage.Literals.DISTRIBUTION__CENTRE;
import static org.orbitherm.model.study.StudyPackage.Literals.DISTRIBUTION__DEVIATION;

import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.orbitherm.model.Field;
import org.orbitherm.model.Problem;
import org.orbitherm.model.expression.Evaluator;
import org.orbitherm.model.study.Distribution;

/** A bare standard deviation that exceeds its mean is likely a percentage, or lacks a unit. */
final class DeviationRule implements Rule {
  @Override
  public void check(EObject part, Consumer<Problem> report) {
    if (!(part instanceof Distribution spread)
        || spread.getParameter() == null
        || !Field.of(DISTRIBUTION__DEVIATION).appliesTo(spread)) {
      return;
    }
    String centre =
        Evaluator.isGiven(spread, DISTRIBUTION__CENTRE)
            ? spread.getCentre()
            : spread.getParameter().getValue();
    Literal mean = Literal.of(Objects.toString(centre, "")).orElse(null);
    Literal deviation = Literal.of(Objects.toString(spread.getDeviation(), "")).orElse(null);
    if (mean == null || deviation == null || !deviation.isBare() || mean.unit().offset() != 0) {
      return;
    }
    if (mean.si() != 0 && deviation.number() > Math.abs(mean.si())) {
      report.accept(
          Problem.warning(
              spread,
              DISTRIBUTION__DEVIATION,
              "%s is read in SI, and exceeds the mean of %s; write %s, or add a unit"
                  .formatted(deviation.text(), mean.text(), deviation.in("%").text())));
    }
  }
}

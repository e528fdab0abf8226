package org.orbitherm.model.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.orbitherm.model.Field;
import org.orbitherm.model.ModelException;
import org.orbitherm.model.Problem;
import org.orbitherm.model.expression.Evaluator;
import org.orbitherm.model.expression.Term;
import org.orbitherm.model.library.Library;
import org.orbitherm.model.network.Parameter;
import org.orbitherm.model.network.Table;
import org.orbitherm.model.thermal.Placement;

/** Every field that applies is filled if it must be, and has the right dimension and range. */
final class FieldRule implements Rule {
  private final Evaluator values;
  private final List<FieldValue> sound = new ArrayList<>();

  FieldRule(Evaluator values) {
    this.values = values;
  }

  /** The given values that it has found no fault in, so that nothing need read them again. */
  List<FieldValue> sound() {
    return sound;
  }

  @Override
  public void check(EObject part, Consumer<Problem> report) {
    if (part instanceof Placement) {
      return;
    }
    for (Field field : Field.of(part.eClass())) {
      try {
        check(part, field, report);
      } catch (ModelException e) {
        e.problems().forEach(report);
      }
    }
    if (part instanceof Parameter parameter) {
      values.term(parameter);
    } else if (part instanceof Table table) {
      values.curve(table);
    }
  }

  private void check(EObject part, Field field, Consumer<Problem> report) {
    EStructuralFeature feature = field.feature();
    if (feature instanceof EReference
        && feature.isRequired()
        && !part.eIsSet(feature)
        && field.appliesTo(part)) {
      report.accept(Problem.error(part, feature, "none is chosen"));
    }
    if (Field.detail(feature, "library") != null
        && (feature.isRequired() || Evaluator.isGiven(part, feature))
        && field.appliesTo(part)) {
      Library.require(part, field);
    }
    if (field.unit() == null
        || field.unit().equals("any")
        || !(feature.isRequired() || Evaluator.isGiven(part, feature))
        || !field.appliesTo(part)) {
      return;
    }
    Term term = values.term(part, (EAttribute) feature);
    if (part.eIsSet(feature)) {
      FieldValue.of(part, field, values, term).ifPresent(sound::add);
    }
    if (term instanceof Term.Constant constant
        && constant.number() < 0
        && Field.detail(feature, "negative") != null) {
      report.accept(
          Problem.warning(part, feature, "it is negative, so heat flows from cold to hot"));
    }
  }
}

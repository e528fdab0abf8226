package org.orbitherm.model.validation;

import static org.orbitherm.model.network.NetworkPackage.Literals.PARAMETER__VALUE;
import static org.orbitherm.model.network.NetworkPackage.Literals.TABLE__POINTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.orbitherm.model.Models;
import org.orbitherm.model.expression.Evaluator;
import org.orbitherm.model.network.Element;
import org.orbitherm.model.network.Parameter;
import org.orbitherm.model.network.Submodel;
import org.orbitherm.model.network.Table;

/**
 * Where a value is written. A field that only names a parameter or a table has its value from
 * there, or from what overrides the parameter.
 *
 * @param feature null for an override
 * @param parameters those that the value passes through on its way to the field
 */
record Source(
    EObject part, @Nullable EStructuralFeature feature, String text, List<Parameter> parameters) {

  static Source of(EObject part, EStructuralFeature feature, Evaluator values) {
    String text = Objects.toString(part.eGet(feature), "").strip();
    return new Source(part, feature, text, List.of()).followed(Models.submodelOf(part), values);
  }

  private Source followed(Submodel scope, Evaluator values) {
    if (text.isEmpty() || Character.isDigit(text.charAt(0))) {
      return this;
    }
    Element named = values.definition(text, scope).orElse(null);
    if (named instanceof Table table) {
      return new Source(table, TABLE__POINTS, text, parameters);
    }
    if (!(named instanceof Parameter parameter) || parameters.contains(parameter)) {
      return this;
    }
    List<Parameter> passed = new ArrayList<>(parameters);
    passed.add(parameter);
    Evaluator.Setting setting = values.settings().get(parameter);
    Source next =
        setting == null
            ? new Source(
                parameter, PARAMETER__VALUE, Objects.toString(parameter.getValue()).strip(), passed)
            : new Source(setting.origin(), null, setting.expression().strip(), passed);
    return next.followed(Models.submodelOf(parameter), values);
  }

  Optional<Literal> literal() {
    return Literal.of(text);
  }
}

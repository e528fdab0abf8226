package org.orbitherm.model.validation;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.orbitherm.model.Names;
import org.orbitherm.model.expression.Evaluator;
import org.orbitherm.model.network.Parameter;
import org.orbitherm.model.units.Dimension;
import org.orbitherm.model.units.Unit;

/**
 * A bare number that overrides a parameter is in SI, though the parameter's own unit may suit it
 * far better.
 *
 * @param fields the values of all fields of the model
 */
record OverrideRule(Evaluator values, List<FieldValue> fields) {
  /** A value within this factor of the declared one may be meant. */
  private static final double NEAR = 10;

  Optional<String> cause(Parameter parameter, String expression) {
    Literal declared = Literal.of(Objects.toString(parameter.getValue(), "")).orElse(null);
    Literal given = Literal.of(expression).filter(Literal::isBare).orElse(null);
    if (declared == null || given == null || !suitsDeclaredUnit(given.number(), declared)) {
      return Optional.empty();
    }
    Literal meant = given.in(declared.symbol());
    if (declared.unit().offset() != 0 && isOnlyDifference(parameter, given, meant)) {
      return Optional.empty();
    }
    return Optional.of(
        "%s is read as %s, but %s is otherwise %s; write %s if that is meant"
            .formatted(
                given.text(),
                inSi(given, declared),
                Names.path(parameter),
                declared.text(),
                meant.text()));
  }

  private static boolean suitsDeclaredUnit(double number, Literal declared) {
    Unit unit = declared.unit();
    if (unit.offset() != 0) {
      return Math.abs(unit.toSi(number) - declared.si()) < Math.abs(number - declared.si());
    }
    return !isNear(number, declared.si())
        && (isNear(number, declared.number())
            || (declared.number() == 0 && unit.scale() != 1 && Math.abs(number) >= 1));
  }

  private static boolean isNear(double first, double second) {
    double ratio = Math.abs(first / second);
    return ratio >= 1 / NEAR && ratio <= NEAR;
  }

  /** As a difference, 2 degC and 2 K are the same. */
  private boolean isOnlyDifference(Parameter parameter, Literal given, Literal meant) {
    List<Double> asGiven = effect(parameter, given);
    boolean used = !asGiven.equals(effect(parameter, new Literal(given.number() + 1, "")));
    return used && asGiven.equals(effect(parameter, meant));
  }

  /** The values of the model with a parameter set, rounded so that the Celsius offset cancels. */
  private List<Double> effect(Parameter parameter, Literal setting) {
    Evaluator changed = values.with(parameter, new Evaluator.Setting(setting.text(), parameter));
    return fields.stream()
        .map(value -> value.under(changed).map(FieldValue::peak).orElse(Double.NaN))
        .map(peak -> Math.rint(peak * 1e6))
        .toList();
  }

  private static String inSi(Literal given, Literal declared) {
    Dimension dimension = declared.unit().dimension();
    if (dimension.equals(Dimension.NONE)) {
      return declared.symbol().equals("%")
          ? new Literal(100 * given.number(), "%").text()
          : given.in("rad").text();
    }
    return given.in(dimension.toString()).text();
  }
}

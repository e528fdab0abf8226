package org.orbitherm.model.expression;

import static org.orbitherm.model.network.NetworkPackage.Literals.TABLE__ARGUMENT_UNIT;
import static org.orbitherm.model.network.NetworkPackage.Literals.TABLE__PERIOD;
import static org.orbitherm.model.network.NetworkPackage.Literals.TABLE__POINTS;
import static org.orbitherm.model.network.NetworkPackage.Literals.TABLE__VALUE_UNIT;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.jspecify.annotations.Nullable;
import org.orbitherm.model.ModelException;
import org.orbitherm.model.Names;
import org.orbitherm.model.network.Interpolation;
import org.orbitherm.model.network.Table;
import org.orbitherm.model.network.TableArgument;
import org.orbitherm.model.units.Dimension;
import org.orbitherm.model.units.Numbers;
import org.orbitherm.model.units.Unit;

/** A table of the model, converted to SI and ready for use in expressions. */
record TableFunction(
    Curve curve, Curve solvable, boolean againstTime, Unit valueUnit, boolean bare) {

  /** The width that a step against temperature is given, in K. */
  private static final double STEP_WIDTH = 1e-5;

  static TableFunction of(Table table, Evaluator values) {
    boolean againstTime = table.getArgument() == TableArgument.TIME;
    Unit argumentUnit =
        read(
            table,
            TABLE__ARGUMENT_UNIT,
            text -> Unit.parse(text.isBlank() ? (againstTime ? "s" : "K") : text));
    if (!argumentUnit.dimension().equals(againstTime ? Dimension.TIME : Dimension.TEMPERATURE)) {
      throw new ModelException(
          table, TABLE__ARGUMENT_UNIT, "this is not a unit of " + table.getArgument());
    }
    Unit valueUnit = read(table, TABLE__VALUE_UNIT, Unit::parse);
    Points points = read(table, TABLE__POINTS, Points::parse);
    double[] x = Arrays.stream(points.x()).map(argumentUnit::toSi).toArray();
    if (!againstTime && x[0] < 0) {
      throw new ModelException(
          table, TABLE__POINTS, "the first temperature is below 0 K; is the unit right?");
    }
    double period = againstTime ? values.number(table, TABLE__PERIOD, 0) : 0;
    double span = x[x.length - 1] - x[0];
    if (period > 0 && span > period * (1 + 1e-9)) {
      throw new ModelException(
          table,
          TABLE__PERIOD,
          "the rows span " + Numbers.rounded(span, 9) + " s, which is more than the period");
    }
    Curve curve =
        new Curve(
            Names.path(table),
            x,
            Arrays.stream(points.y()).map(valueUnit::toSi).toArray(),
            table.getInterpolation() == Interpolation.STEP,
            period);
    // A node can come to rest on a step against temperature, which a ramp lets it do.
    return new TableFunction(
        curve,
        againstTime ? curve : curve.ramped(STEP_WIDTH),
        againstTime,
        valueUnit,
        table.getValueUnit() == null || table.getValueUnit().isBlank());
  }

  private static <T> T read(Table table, EAttribute attribute, Function<String, T> parser) {
    try {
      return parser.apply(Objects.requireNonNullElse((String) table.eGet(attribute), ""));
    } catch (IllegalArgumentException e) {
      throw new ModelException(table, attribute, String.valueOf(e.getMessage()));
    }
  }

  /** The table at an argument; without one, at the present time or temperature. */
  Quantity at(@Nullable Quantity argument) {

    Term term;
    if (argument == null) {
      term =
          againstTime
              ? new Term.OverTime(solvable)
              : new Term.Lookup(solvable, new Term.Temperature());
    } else {
      Term at = argument.in(againstTime ? Dimension.TIME : Dimension.TEMPERATURE, true);
      // Read at a shifted or stretched time, it is still a table, with rows and a mean of its own.
      double rate = Repetition.rateOf(at);
      term =
          rate > 0
              ? new Term.OverTime(solvable.readAt(rate, at.value(0, 0)))
              : Term.folded(new Term.Lookup(solvable, at));
    }
    return new Quantity(
        term,
        valueUnit.dimension(),
        bare,
        Celsius.of(valueUnit),
        argument == null ? 2 : argument.size() + 2);
  }
}

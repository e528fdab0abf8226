package org.orbitherm.model.expression;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.orbitherm.model.Field;
import org.orbitherm.model.units.Numbers;
import org.orbitherm.model.units.Unit;

/** Holds a value to what its field allows. */
public final class Ranges {
  private Ranges() {}

  /**
   * Checks a constant, or a term that varies at the rows of its tables.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  static void check(Term term, Field field) {
    if (term instanceof Term.Constant constant) {
      check(constant.number(), field, "");
      if (Field.detail(field.feature(), "whole") != null
          && constant.number() != Math.rint(constant.number())) {
        throw new IllegalArgumentException("it must be a whole number");
      }
      return;
    }
    if (term.variesInTime() && !field.variesInTime()) {
      throw new IllegalArgumentException("this value cannot vary in time");
    }
    if (term.variesWithTemperature() && !field.variesWithTemperature()) {
      throw new IllegalArgumentException("this value cannot depend on temperature");
    }
    double[] temperatures = knots(term.temperatureCurves());
    // A formula in T need only hold where the node turns out to be, which is checked after the
    // solve.
    if (term.variesWithTemperature() && temperatures.length == 0) {
      return;
    }
    for (double temperature : temperatures) {
      check(term.value(0, temperature), field, " at " + Numbers.rounded(temperature, 6) + " K");
    }
    // A formula of time need only hold while a case lasts.
    if (!term.readsClock()) {
      checkAt(knots(term.timeCurves()), term, field);
    }
  }

  /**
   * Checks a value that varies in time, from time 0 to an end in s.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static void checkUntil(double end, Term term, Pieces pieces, Field field) {
    if (term.variesWithTemperature() && term.temperatureCurves().isEmpty()) {
      return;
    }
    double[] times =
        Stream.of(
                DoubleStream.of(0),
                Arrays.stream(knots(term.timeCurves())),
                pieces.ends(),
                DoubleStream.of(end))
            .flatMapToDouble(each -> each)
            .filter(time -> time >= 0 && time <= end)
            .toArray();
    checkAt(times, term, field);
  }

  private static void checkAt(double[] times, Term term, Field field) {
    double temperature = Arrays.stream(knots(term.temperatureCurves())).findFirst().orElse(0);
    for (double time : times) {
      double earlier =
          time == 0 && term.readsClock() ? 0 : time - 1e-9 * Math.max(1, Math.abs(time));
      double before = term.value(earlier, temperature);
      double after = term.value(time, temperature);
      if (!allows(field, before) || !allows(field, after)) {
        check(
            allows(field, after) ? before : after, field, " at " + Numbers.rounded(time, 6) + " s");
      }
    }
  }

  private static double[] knots(List<Curve> curves) {
    return curves.stream().flatMapToDouble(curve -> Arrays.stream(curve.knots())).toArray();
  }

  private static boolean allows(Field field, double value) {
    // The slack lets 90 deg pass a bound of pi/2.
    return Double.isFinite(value)
        && (field.minimumExcluded()
            ? value > field.minimum()
            : value >= field.minimum() - 1e-12 * Math.abs(field.minimum()))
        && value <= field.maximum() + 1e-12 * Math.abs(field.maximum());
  }

  private static void check(double value, Field field, String where) {
    if (allows(field, value)) {
      return;
    }
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("the value is not a finite number" + where);
    }
    String rule;
    if (value > field.maximum()) {
      rule = "at most " + shown(field.maximum(), field);
    } else {
      rule = (field.minimumExcluded() ? "above " : "at least ") + shown(field.minimum(), field);
    }
    throw new IllegalArgumentException(
        "it is " + shown(value, field) + where + ", but must be " + rule);
  }

  private static String shown(double value, Field field) {
    String unit = Objects.requireNonNull(field.unit());
    return Numbers.rounded(Unit.parse(unit).fromSi(value), 6)
        + (unit.equals("1") ? "" : " " + unit);
  }
}

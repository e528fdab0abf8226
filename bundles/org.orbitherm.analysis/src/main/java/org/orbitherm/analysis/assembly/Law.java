package org.orbitherm.analysis.assembly;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.orbitherm.model.expression.Curve;
import org.orbitherm.model.expression.Quadrature;
import org.orbitherm.model.expression.Term;
import org.orbitherm.solver.Band;
import org.orbitherm.solver.Signal;

/**
 * A term of the model as the solver needs it: with its breaks, and its integral over temperature.
 */
final class Law implements Signal {
  /** Formulas need not hold at or below 0 K, where an iteration may stray. */
  private static final double COLDEST = 1e-6;

  private final Term term;
  private final List<Curve> timeCurves;
  private final List<Curve> temperatureCurves;
  private final boolean variesWithTemperature;

  Law(Term term) {
    this.term = term;
    timeCurves = term.timeCurves();
    temperatureCurves = term.temperatureCurves();
    variesWithTemperature = term.variesWithTemperature();
  }

  boolean variesInTime() {
    return !timeCurves.isEmpty();
  }

  @Override
  public double at(double time) {
    return term.value(time, 0);
  }

  double at(double time, double temperature) {
    return term.value(time, Math.max(temperature, COLDEST));
  }

  double slope(double time, double temperature) {
    return temperature < COLDEST ? 0 : term.slope(time, temperature);
  }

  @Override
  public double nextBreak(double time) {
    return Curve.nextKnot(timeCurves, time);
  }

  /** The temperatures of the rows of its tables, ascending. */
  double[] knots() {
    return temperatureCurves.stream()
        .flatMapToDouble(curve -> Arrays.stream(curve.knots()))
        .sorted()
        .distinct()
        .toArray();
  }

  /** The integral over temperature. */
  double integral(double time, double from, double to) {
    if (!variesWithTemperature) {
      return at(time) * (to - from);
    }
    if (from > to) {
      return -integral(time, to, from);
    }
    // Pieces end at table rows, and span at most a factor of 1.3 so that power laws come out right
    // too.
    return Quadrature.integrate(
        temperature -> at(time, temperature),
        from,
        to,
        begin -> Math.min(Curve.nextKnot(temperatureCurves, begin), Math.max(1.3 * begin, 0.1)));
  }

  /**
   * The spans between rows in which the value falls, where a Newton step could swing from side to
   * side.
   */
  List<Band> steepRanges(int node) {
    double[] knots = knots();
    return IntStream.range(1, knots.length)
        .filter(k -> slope(0, (knots[k - 1] + knots[k]) / 2) < 0)
        .mapToObj(k -> new Band(node, knots[k - 1], knots[k]))
        .toList();
  }
}

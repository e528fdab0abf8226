package org.orbitherm.model.expression;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * Times in s, and weights that add up to 1, which give the mean over a span of anything that
 * follows some terms.
 */
public record Instants(double[] times, double[] weights) {
  /** A span is cut into at least this many parts, for what follows a term but is not straight. */
  private static final int PARTS = 32;

  public static Instants over(double begin, double end, List<Term> terms) {
    List<Curve> curves = terms.stream().flatMap(term -> term.timeCurves().stream()).toList();
    List<Pieces> formulas = terms.stream().map(term -> Pieces.overTime(term, begin, end)).toList();
    DoubleStream.Builder times = DoubleStream.builder();
    DoubleStream.Builder weights = DoubleStream.builder();
    for (double from = begin; from < end; ) {
      double to = Math.min(end, from + Math.max((end - begin) / PARTS, Math.ulp(from)));
      to = Math.min(to, Curve.nextKnot(curves, from));
      for (Pieces formula : formulas) {
        to = formula.next(from, to).at();
      }
      double half = (to - from) / 2;
      for (int k = 0; k < Quadrature.POINT.length; k++) {
        times.add(from + half * (1 + Quadrature.POINT[k]));
        weights.add(half * Quadrature.WEIGHT[k] / (end - begin));
      }
      from = to;
    }
    return new Instants(times.build().toArray(), weights.build().toArray());
  }

  /** The instants of several spans of equal length. */
  public static Instants together(List<Instants> spans) {
    return new Instants(
        spans.stream().flatMapToDouble(span -> DoubleStream.of(span.times)).toArray(),
        spans.stream()
            .flatMapToDouble(span -> DoubleStream.of(span.weights))
            .map(weight -> weight / spans.size())
            .toArray());
  }

  /** The same with one instant in place of all at which some tables have the same values. */
  public Instants merged(List<Curve> curves) {
    Map<List<Double>, double[]> byValues = new LinkedHashMap<>();
    for (int k = 0; k < times.length; k++) {
      double time = times[k];
      byValues
              .computeIfAbsent(
                  curves.stream().map(curve -> curve.at(time)).toList(),
                  key -> new double[] {time, 0})[1] +=
          weights[k];
    }
    return new Instants(
        byValues.values().stream().mapToDouble(each -> each[0]).toArray(),
        byValues.values().stream().mapToDouble(each -> each[1]).toArray());
  }

  public double mean(DoubleUnaryOperator function) {
    double sum = 0;
    for (int k = 0; k < times.length; k++) {
      sum += weights[k] * function.applyAsDouble(times[k]);
    }
    return sum;
  }
}

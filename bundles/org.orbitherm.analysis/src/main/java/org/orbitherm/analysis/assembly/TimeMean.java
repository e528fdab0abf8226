package org.orbitherm.analysis.assembly;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.orbitherm.model.ModelException;
import org.orbitherm.model.expression.Curve;
import org.orbitherm.model.expression.Instants;
import org.orbitherm.model.expression.Term;

/**
 * The time mean of a term, as a steady solve needs it. A table counts over its period, or from its
 * first row to its last.
 */
final class TimeMean {
  /** Periods with no common multiple within this many cycles are averaged over this many. */
  private static final int MOST_CYCLES = 200;

  private TimeMean() {}

  /**
   * The mean of a term.
   *
   * @param cycle the span in s for whatever has no period; 0 to leave that to each table
   */
  static Term of(Term term, double cycle) {
    if (!term.variesInTime()) {
      return term;
    }
    if (term instanceof Term.Binary binary && isLinear(binary)) {
      return Term.of(binary.operator(), of(binary.left(), cycle), of(binary.right(), cycle));
    }
    Term mean = new Term.Mean(term, instants(List.of(term), cycle));
    return term.variesWithTemperature() ? mean : new Term.Constant(mean.value(0, 0));
  }

  /** The instants over which some terms are averaged together. */
  static Instants instants(List<Term> terms, double cycle) {
    List<Curve> curves = terms.stream().flatMap(term -> term.timeCurves().stream()).toList();
    if (cycle > 0 && curves.stream().anyMatch(curve -> curve.period() == 0)) {
      return Instants.over(0, cycle, terms);
    }
    if (curves.contains(Curve.CLOCK)) {
      throw new ModelException(
          "a value is a formula of time, which has no mean for a steady state. Solve a transient or a periodic case, or use a table");
    }
    List<Curve> once =
        curves.stream()
            .filter(curve -> curve.period() == 0 && curve.last() > curve.first())
            .toList();
    double begin = once.stream().mapToDouble(Curve::first).min().orElse(0);
    double end = once.stream().mapToDouble(Curve::last).max().orElseGet(() -> commonPeriod(curves));
    return Instants.over(begin, end, terms);
  }

  /** Whether the mean of the operation is the operation on the means. */
  private static boolean isLinear(Term.Binary binary) {
    return switch (binary.operator()) {
      case PLUS, MINUS -> true;
      case TIMES -> !binary.left().variesInTime() || !binary.right().variesInTime();
      case DIVIDE -> !binary.right().variesInTime();
      default -> false;
    };
  }

  private static double commonPeriod(List<Curve> curves) {
    double[] periods =
        curves.stream().mapToDouble(Curve::period).filter(period -> period > 0).toArray();
    double longest = Arrays.stream(periods).max().orElse(1);
    return longest
        * IntStream.range(1, MOST_CYCLES)
            .filter(
                cycles ->
                    Arrays.stream(periods)
                        .allMatch(
                            period ->
                                Math.abs(Math.IEEEremainder(cycles * longest, period))
                                    < 1e-9 * longest))
            .findFirst()
            .orElse(MOST_CYCLES);
  }
}

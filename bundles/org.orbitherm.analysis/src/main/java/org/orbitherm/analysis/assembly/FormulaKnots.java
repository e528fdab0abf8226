package org.orbitherm.analysis.assembly;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.orbitherm.model.expression.Pieces;
import org.orbitherm.model.expression.Term;

/**
 * The temperatures that stand for rows in a formula of T, so that no narrow peak of it is missed.
 */
final class FormulaKnots {
  /** The span that is searched, in K. */
  private static final double LOWEST = 0.5;

  private static final double HIGHEST = 6000;
  private static final int KNOT_LIMIT = 5000;
  private static final int KEPT = 256;

  /** The cells of a mesh and the runs of a study have the same formulas again and again. */
  private static final Map<Term, double[]> RECENT =
      Collections.synchronizedMap(
          new LinkedHashMap<>(KEPT, 1, true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<Term, double[]> eldest) {
              return size() > KEPT;
            }
          });

  private FormulaKnots() {}

  static DoubleStream of(Term term) {
    return Pieces.formulasIn(term, false)
        .flatMapToDouble(
            formula -> Arrays.stream(RECENT.computeIfAbsent(formula, FormulaKnots::search)));
  }

  private static double[] search(Term formula) {
    return Pieces.overTemperature(formula, LOWEST, HIGHEST).ends().limit(KNOT_LIMIT).toArray();
  }
}

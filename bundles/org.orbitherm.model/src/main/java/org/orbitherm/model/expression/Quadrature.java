package org.orbitherm.model.expression;

import java.util.function.DoubleUnaryOperator;

/** The four-point Gauss-Legendre rule, exact up to degree seven. */
public final class Quadrature {
  static final double[] POINT = {
    -0.8611363115940526, -0.3399810435848563, 0.3399810435848563, 0.8611363115940526
  };
  static final double[] WEIGHT = {
    0.3478548451374538, 0.6521451548625462, 0.6521451548625462, 0.3478548451374538
  };

  private Quadrature() {}

  /**
   * Integrates upwards, piece by piece.
   *
   * @param nextBreak gives the end of the smooth piece that starts at a point
   */
  public static double integrate(
      DoubleUnaryOperator function, double from, double to, DoubleUnaryOperator nextBreak) {
    double sum = 0;
    for (double begin = from; begin < to; ) {
      double end = Math.min(nextBreak.applyAsDouble(begin), to);
      double half = (end - begin) / 2;
      for (int k = 0; k < POINT.length; k++) {
        sum += half * WEIGHT[k] * function.applyAsDouble(begin + half * (1 + POINT[k]));
      }
      begin = end;
    }
    return sum;
  }
}

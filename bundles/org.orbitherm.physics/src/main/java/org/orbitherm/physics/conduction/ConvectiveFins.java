package org.orbitherm.physics.conduction;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.orbitherm.physics.Numerics;
import org.orbitherm.physics.Validity;

/**
 * Thin fins of constant thickness under a uniform film, with insulated tips. Source: Belozertsev et
 * al. 2018, chapter 5.
 */
public final class ConvectiveFins {
  private static final int PIECES = 40;
  private static final double NEGLIGIBLE_EXPONENT = 40;

  private ConvectiveFins() {}

  /** Reports a fin that is too thick to have one temperature across it. */
  public static void check(double film, double conductivity, double thickness, Validity validity) {
    validity.range("the Biot number of a fin", film * thickness / (2 * conductivity), 0, 0.1);
  }

  public static double straightEfficiency(
      double film, double conductivity, double thickness, double height) {
    double length = decay(film, conductivity, thickness) * height;
    return Math.tanh(length) / length;
  }

  /** The conductance in W/K of an annular fin between two radii. */
  public static double annular(
      double film, double conductivity, double thickness, double inner, double outer) {
    Numerics.require(outer > inner, "the outer radius must be the larger");
    double decay = decay(film, conductivity, thickness);
    double root = decay * inner;
    double tip = decay * outer;
    double returned = Math.exp(2 * (root - tip)) * scaledK(1, tip) / scaledI(1, tip);
    return 2
        * Math.PI
        * conductivity
        * thickness
        * root
        * (scaledK(1, root) - returned * scaledI(1, root))
        / (scaledK(0, root) + returned * scaledI(0, root));
  }

  private static double decay(double film, double conductivity, double thickness) {

    return Math.sqrt(2 * film / (conductivity * thickness));
  }

  /** exp(-x) I_n(x), by Abramowitz and Stegun 9.6.19. */
  private static double scaledI(int order, double x) {
    return trapezoid(
            t -> Math.exp(x * (Math.cos(t) - 1)) * Math.cos(order * t),
            Numerics.acos(1 - NEGLIGIBLE_EXPONENT / x))
        / Math.PI;
  }

  /** exp(x) K_n(x), by Abramowitz and Stegun 9.6.24. */
  private static double scaledK(int order, double x) {
    return trapezoid(
        t -> Math.exp(x * (1 - FastMath.cosh(t))) * FastMath.cosh(order * t),
        FastMath.acosh(1 + NEGLIGIBLE_EXPONENT / x));
  }

  /** For an even function that is flat at the end, this rule converges faster than any power. */
  private static double trapezoid(DoubleUnaryOperator function, double end) {
    double sum = (function.applyAsDouble(0) + function.applyAsDouble(end)) / 2;
    for (int k = 1; k < PIECES; k++) {
      sum += function.applyAsDouble(end * k / PIECES);
    }
    return sum * end / PIECES;
  }
}

package org.orbitherm.physics.fin;

import java.util.function.DoubleUnaryOperator;

/** How the thickness of a straight fin falls from its root (Favorsky and Kadaner, 5.1). */
public enum FinProfile {
  RECTANGULAR,
  TRIANGULAR,
  TRAPEZOIDAL,
  MINIMUM_MASS,
  CONSTANT_GRADIENT;

  /**
   * The tip temperature over that of the root, of the lightest fin of constant gradient facing 0 K.
   */
  private static final double BEST_TIP = 0.568;

  /**
   * The thickness over that at the root, against the position from 0 to 1.
   *
   * @param tip that of a trapezoid's tip
   */
  public DoubleUnaryOperator thickness(double tip) {
    return switch (this) {
      case RECTANGULAR -> x -> 1;
      case TRIANGULAR -> x -> 1 - x;
      case TRAPEZOIDAL -> x -> 1 - (1 - tip) * x;
      case MINIMUM_MASS -> x -> Math.pow(1 - x, 3.5);
      case CONSTANT_GRADIENT ->
          x ->
              (Math.pow(1 - (1 - BEST_TIP) * x, 5) - Math.pow(BEST_TIP, 5))
                  / (1 - Math.pow(BEST_TIP, 5));
    };
  }
}

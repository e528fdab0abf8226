package org.orbitherm.physics.radiation;

import org.orbitherm.physics.Constants;
import org.orbitherm.physics.Numerics;

/** The spectrum of a black body. Wavelengths are in m. */
public final class Planck {
  private static final double FIRST = 3.741771852e-16;

  /** The second radiation constant h c / k, in m K, from the exact values of the SI. */
  public static final double SECOND = 6.62607015e-34 * 299_792_458 / Constants.BOLTZMANN;

  private static final double SCALE = 15 / Math.pow(Math.PI, 4);
  private static final double WIEN = 2.897771955e-3;

  private Planck() {}

  /** In W/m2 per metre of wavelength. */
  public static double emission(double wavelength, double temperature) {
    return FIRST / (Math.pow(wavelength, 5) * Math.expm1(SECOND / (wavelength * temperature)));
  }

  public static double peak(double temperature) {
    return WIEN / temperature;
  }

  /** The share of the emission below a wavelength. */
  public static double below(double wavelength, double temperature) {
    double z = SECOND / (wavelength * temperature);
    if (z < 2) {
      return z == 0 ? 1 : 1 - SCALE * Numerics.integral(x -> x * x * x / Math.expm1(x), 0, z, 1);
    }
    double decay = Math.exp(-z);
    double sum = 0;
    double power = decay;
    for (double n = 1; power > 1e-16 * decay; n++) {
      sum += power / n * (z * z * z + (3 * z * z + (6 * z + 6 / n) / n) / n);
      power *= decay;
    }
    return SCALE * sum;
  }

  /** The derivative of that share by the logarithm of temperature. */
  static double shift(double wavelength, double temperature) {
    double z = SECOND / (wavelength * temperature);
    return z == 0 || z > 700 ? 0 : SCALE * Numerics.square(z * z) / Math.expm1(z);
  }
}

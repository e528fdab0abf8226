package org.orbitherm.physics.radiation;

import java.util.stream.IntStream;
import org.orbitherm.physics.Numerics;

/** The spectrum of a black body. Wavelengths are in m. */
public final class Planck {
  private static final double FIRST = 3.741771852e-16;
  private static final double SECOND = 1.438776877e-2;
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
    double scale = 15 / Math.pow(Math.PI, 4);
    if (z < 2) {
      return 1 - scale * Numerics.integral(x -> x * x * x / Math.expm1(x), 0, z, 2);
    }
    return z > 700
        ? 0
        : scale
            * IntStream.rangeClosed(1, 20)
                .mapToDouble(
                    n ->
                        Math.exp(-n * z)
                            / n
                            * (z * z * z + 3 * z * z / n + 6 * z / n / n + 6.0 / n / n / n))
                .sum();
  }
}

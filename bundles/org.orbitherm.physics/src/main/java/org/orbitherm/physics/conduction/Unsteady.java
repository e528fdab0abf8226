package org.orbitherm.physics.conduction;

import org.orbitherm.physics.Numerics;

/**
 * Exact transient and periodic conduction at constant properties. Source: Belozertsev et al. 2018,
 * section 2.3.
 */
public final class Unsteady {
  private static final double LEAST_FOURIER = 1e-6;

  private Unsteady() {}

  /**
   * The share of the first temperature difference that remains in a plate suddenly put into a
   * fluid.
   *
   * @param position from 0 in the middle to 1 at a face
   */
  public static double plate(double biot, double fourier, double position) {
    Numerics.require(
        fourier >= LEAST_FOURIER, "the time is too short: the Fourier number must be 1e-6 or more");
    double sum = 0;
    for (int n = 0; Numerics.square(n * Math.PI) * fourier < 30; n++) {
      double start = n * Math.PI;
      double root = Numerics.root(u -> u - start - Math.atan2(biot, u), start, start + 2);
      double weight = 2 * Math.sin(root) / (root + Math.sin(root) * Math.cos(root));
      sum += weight * Math.cos(root * position) * Math.exp(-root * root * fourier);
    }
    return sum;
  }

  /**
   * The depth in m over which a temperature wave in a half-space falls by e and lags by a radian.
   */
  public static double penetration(double diffusivity, double period) {
    return Math.sqrt(diffusivity * period / Math.PI);
  }

  /**
   * The amplitude in W/m2 of the flux that drives a surface wave of 1 K. It leads by 45 degrees.
   */
  public static double surfaceFlux(double conductivity, double diffusivity, double period) {
    return Math.sqrt(2) * conductivity / penetration(diffusivity, period);
  }
}

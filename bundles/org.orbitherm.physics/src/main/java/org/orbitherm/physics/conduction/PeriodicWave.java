package org.orbitherm.physics.conduction;

/** A half-space whose surface temperature is a sine (Belozertsev et al. 2018, section 2.3). */
public final class PeriodicWave {
  private PeriodicWave() {}

  /** The depth in m over which the wave falls by e and lags by a radian. */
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

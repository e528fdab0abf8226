package org.orbitherm.physics.radiator;

import org.orbitherm.physics.Constants;
import org.orbitherm.physics.Numerics;

/**
 * A paraboloid with a Gaussian focal spot and an isothermal cavity. Source: Belozertsev et al.
 * 2018, sections 4.7.2 to 4.7.4 (corrected).
 *
 * @param flux of sunlight, W/m2
 * @param concentration the peak flux at the focus over the reflected flux
 * @param temperature of the cavity, K
 */
public record Concentrator(
    double flux, double reflectance, double concentration, double temperature) {
  /** The curved area of the mirror in m2. */
  public static double mirrorArea(double focalLength, double rimAngle) {
    return 8 * Math.PI * focalLength * focalLength / 3 * (Math.pow(Math.cos(rimAngle / 2), -3) - 1);
  }

  /**
   * The share of the reflected light within a radius of the focus, given over that of the mirror.
   */
  public static double captured(double concentration, double aperture) {
    return -Math.expm1(-concentration * aperture * aperture);
  }

  /** Refuses a concentration that the size of the Sun does not allow. */
  public static void requirePossible(double concentration, double rimAngle) {
    Numerics.require(
        concentration <= Numerics.square(Math.sin(rimAngle) / 0.00465),
        "the size of the Sun allows no such concentration at this rim angle");
  }

  /** The best radius of the aperture, over that of the mirror. */
  public double bestAperture() {
    Numerics.require(
        reflectance * concentration > loss(),
        "the cavity emits more than the peak flux at the focus brings");
    return Math.sqrt(Math.log(reflectance * concentration / loss()) / concentration);
  }

  /** Useful heat over the sunlight on the mirror, at the best aperture. */
  public double bestEfficiency(double cavityAbsorptance) {
    double aperture = bestAperture();
    return cavityAbsorptance
        * (reflectance * captured(concentration, aperture) - loss() * aperture * aperture);
  }

  private double loss() {
    return Constants.SIGMA * Math.pow(temperature, 4) / flux;
  }
}

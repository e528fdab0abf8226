package org.orbitherm.physics.vacuum;

import org.orbitherm.physics.Constants;
import org.orbitherm.physics.radiation.GreyBodies;

/** Rarefied gas, bare contacts and sublimation (Favorsky and Kadaner, 3.6, 4.2 and 5.3b). */
public final class Vacuum {
  private Vacuum() {}

  /** Of hard spheres, in m. */
  public static double meanFreePath(double temperature, double pressure, double molecule) {
    return Constants.BOLTZMANN
        * temperature
        / (Math.sqrt(2) * Math.PI * molecule * molecule * pressure);
  }

  /** Conduction by molecules that cross a gap without meeting, in W/(m2 K). */
  public static double freeMolecular(
      double pressure, double temperature, double molarMass, double gamma, double accommodation) {
    return accommodation
        / (2 - accommodation)
        * (gamma + 1)
        / (gamma - 1)
        * Math.sqrt(Constants.GAS / (8 * Math.PI * molarMass * temperature))
        * pressure;
  }

  /** What an article radiates in a chamber, over what it would in space. */
  public static double chamberShare(
      double areaRatio, double emissivity, double wallEmissivity, double temperature, double wall) {
    return GreyBodies.nested(areaRatio, 1, emissivity, wallEmissivity)
        / (areaRatio * emissivity)
        * (1 - Math.pow(wall / temperature, 4));
  }

  /** In kg/(m2 s), if every molecule that leaves stays away. */
  public static double sublimation(double vapourPressure, double molarMass, double temperature) {
    return vapourPressure * Math.sqrt(molarMass / (2 * Math.PI * Constants.GAS * temperature));
  }

  /**
   * Shlykov's conductance of a bare flat metal joint, in W/(m2 K). It is empirical, and jumps by 4
   * % at a roughness of 10 um.
   *
   * @param strength the ultimate strength of the softer metal
   * @param roughness the sum of the two mean heights, in m
   */
  public static double contact(
      double conductivity,
      double otherConductivity,
      double pressure,
      double strength,
      double roughness) {
    double microns = roughness * 1e6;
    double smoothness = microns < 10 ? 15 / microns : Math.max(1, Math.cbrt(30 / microns));
    return 8000
        * 2
        * conductivity
        * otherConductivity
        / (conductivity + otherConductivity)
        * Math.pow(smoothness * pressure / (3 * strength), 0.86);
  }

  /**
   * The same by Cooper, Mikic and Yovanovich (1969), for pressures from 1e-5 to 0.02 of the
   * hardness.
   *
   * @param hardness the microhardness of the softer side
   * @param roughness the root mean square of both sides together, as is the slope
   */
  public static double plasticContact(
      double conductivity,
      double otherConductivity,
      double pressure,
      double hardness,
      double roughness,
      double slope) {
    return 1.25
        * 2
        * conductivity
        * otherConductivity
        / (conductivity + otherConductivity)
        * slope
        / roughness
        * Math.pow(pressure / hardness, 0.95);
  }
}

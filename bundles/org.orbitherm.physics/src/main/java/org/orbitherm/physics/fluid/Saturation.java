package org.orbitherm.physics.fluid;

/** A fluid at its boiling point. */
public record Saturation(
    double temperature,
    double pressure,
    double liquidDensity,
    double vapourDensity,
    double latentHeat,
    double surfaceTension,
    double liquidViscosity,
    double vapourViscosity,
    double liquidConductivity,
    double liquidSpecificHeat) {

  public double densityDifference() {
    return liquidDensity - vapourDensity;
  }

  /** The size at which surface tension and weight balance, in m. */
  public double capillaryLength(double gravity) {
    return Math.sqrt(surfaceTension / (gravity * densityDifference()));
  }
}

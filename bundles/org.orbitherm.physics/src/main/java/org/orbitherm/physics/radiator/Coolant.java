package org.orbitherm.physics.radiator;

/**
 * A coolant against another in the same duct, at the same pump power and heat, in turbulent flow
 * (Favorsky and Kadaner, 2.5). Properties and results are all ratios to the other's.
 */
public record Coolant(double density, double viscosity, double specificHeat, double conductivity) {
  public double velocity() {
    return Math.pow(density, -3.0 / 11) * Math.pow(viscosity, -1.0 / 11);
  }

  public double temperatureDrop() {
    return 1 / (density * specificHeat * velocity());
  }

  public double gasFilm() {
    return conductivity * Math.pow(density * velocity() / viscosity, 0.8);
  }

  public double liquidFilm() {
    return gasFilm() * Math.pow(viscosity * specificHeat / conductivity, 0.4);
  }
}

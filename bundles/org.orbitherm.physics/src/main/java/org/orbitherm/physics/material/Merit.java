package org.orbitherm.physics.material;

/** Figures to which the mass of a radiator's parts is proportional (Favorsky and Kadaner, 4.2). */
public record Merit(double density, double conductivity, double modulus, double emissivity) {
  public double fin() {
    return density / (conductivity * emissivity * emissivity);
  }

  public double armour() {
    return Math.pow(density, 5.0 / 6) / Math.cbrt(modulus);
  }
}

package org.orbitherm.physics.fluid;

import org.orbitherm.physics.Numerics;

/**
 * The properties of one phase, in SI.
 *
 * @param expansion the relative change of volume per kelvin
 */
public record FluidState(
    double density, double viscosity, double conductivity, double specificHeat, double expansion) {
  public double prandtl() {
    return viscosity * specificHeat / conductivity;
  }

  public double reynolds(double speed, double size) {
    return density * speed * size / viscosity;
  }

  public double rayleigh(double difference, double size, double gravity) {
    return gravity
        * Math.abs(expansion * difference)
        * size
        * size
        * size
        * Numerics.square(density / viscosity)
        * prandtl();
  }
}

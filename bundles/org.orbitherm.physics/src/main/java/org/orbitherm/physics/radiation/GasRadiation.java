package org.orbitherm.physics.radiation;

import org.orbitherm.physics.Constants;
import org.orbitherm.physics.FluxLaw;
import org.orbitherm.physics.Validity;

/**
 * Combustion gas or a flame inside a nearly black wall (Belozertsev et al. 2018, 4.4 and 4.5,
 * corrected; Hottel's rule for the absorptance).
 *
 * @param water the share of the volume that is steam
 * @param beamLength 3.6 times the volume over the area of the wall
 * @param soot the emissivity of the soot alone
 */
public record GasRadiation(
    double pressure,
    double water,
    double carbonDioxide,
    double beamLength,
    double soot,
    double wallEmissivity)
    implements FluxLaw {
  private static final double HOTTEST = 2000;

  /** Of the gas alone. */
  public double emissivity(double temperature) {
    double depth = Math.sqrt(pressure / 1e5 * (water + carbonDioxide) * beamLength);
    return -Math.expm1(
        -(0.8 + 1.6 * water) * (1 - 0.38e-3 * Math.min(temperature, HOTTEST)) * depth);
  }

  @Override
  public double flux(double wall, double gas, Validity validity) {
    validity.range("the temperature of the gas in K", gas, 700, HOTTEST);
    validity.range("the emissivity of the wall", wallEmissivity, 0.8, 1);
    double absorptance = Math.min(1, emissivity(wall) * Math.sqrt(gas / wall));
    return Constants.SIGMA
        * (wallEmissivity + 1)
        / 2
        * (withSoot(absorptance) * Math.pow(wall, 4)
            - withSoot(emissivity(gas)) * Math.pow(gas, 4));
  }

  private double withSoot(double gas) {
    return gas + soot - gas * soot;
  }
}

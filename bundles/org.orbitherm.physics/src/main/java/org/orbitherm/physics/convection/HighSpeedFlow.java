package org.orbitherm.physics.convection;

import static java.lang.Math.pow;

import org.orbitherm.physics.FluxLaw;
import org.orbitherm.physics.Numerics;
import org.orbitherm.physics.Validity;
import org.orbitherm.physics.fluid.FluidState;
import org.orbitherm.physics.fluid.Gas;

/**
 * The local heating of a plate by a fast, dense gas (Belozertsev et al. 2018, 3.7; Eckert's
 * reference temperature for the laminar layer). The layer turns turbulent between Reynolds numbers
 * of 5e5 and 1e6.
 *
 * @param distance from the leading edge
 */
public record HighSpeedFlow(Gas gas, double pressure, double mach, double distance)
    implements FluxLaw {
  /** The temperature in K of an insulated wall. */
  public static double recovery(
      double temperature, double mach, double gamma, double prandtl, boolean turbulent) {
    return temperature
        * (1
            + (turbulent ? Math.cbrt(prandtl) : Math.sqrt(prandtl))
                * (gamma - 1)
                * mach
                * mach
                / 2);
  }

  /** The flux from the wall, given the static temperature of the stream. */
  @Override
  public double flux(double wall, double stream, Validity validity) {
    gas.check(stream, pressure, validity);
    FluidState free = gas.at(stream, pressure);
    double speed = mach * gas.soundSpeed(stream);
    double reynolds = free.reynolds(speed, distance);
    validity.range("the Reynolds number", reynolds, 100, 1e7);
    validity.range("the Knudsen number", gas.meanFreePath(stream, pressure) / distance, 0, 0.01);
    double gamma = gas.gamma(stream);
    double calm = recovery(stream, mach, gamma, free.prandtl(), false);
    validity.range("the recovery temperature in K", calm, 0, gas.highest());
    FluidState layer = gas.at(stream + 0.5 * (wall - stream) + 0.22 * (calm - stream), pressure);
    double laminar =
        Math.max(
                Streams.STILL,
                0.332 * Math.sqrt(layer.reynolds(speed, distance)) * pow(layer.prandtl(), 0.33))
            * layer.conductivity()
            * (wall - calm);
    double turbulent =
        0.0296
            * pow(reynolds, 0.8)
            * pow(free.prandtl(), 0.43)
            * pow(1 + (gamma - 1) * mach * mach / 2, -0.38)
            * free.conductivity()
            * (wall - recovery(stream, mach, gamma, free.prandtl(), true));
    return (laminar
            + (turbulent - laminar) * Numerics.clamp(reynolds / PlateFlow.TRANSITION - 1, 0, 1))
        / distance;
  }
}

package org.orbitherm.physics.convection;

import static java.lang.Math.pow;

import org.orbitherm.physics.FluxLaw;
import org.orbitherm.physics.Validity;
import org.orbitherm.physics.fluid.Fluid;
import org.orbitherm.physics.fluid.FluidState;

/**
 * A cylinder across a stream (Zukauskas; Heat and Mass Transfer, 4.4.3). The branches change where
 * they cross.
 *
 * @param speed in the narrowest section
 * @param angle between the stream and the axis
 * @param blockage the diameter over the width of the channel
 */
public record CylinderFlow(
    Fluid fluid, double pressure, double speed, double diameter, double angle, double blockage)
    implements FluxLaw {
  private static final double[] SLANT = {1, 1, 0.99, 0.93, 0.87, 0.76, 0.66};

  public static double nusselt(double reynolds, double prandtl) {
    double slow =
        Math.max(
            0.76 * pow(reynolds, 0.4),
            Math.max(0.52 * Math.sqrt(reynolds), 0.26 * pow(reynolds, 0.6)));
    return Math.max(slow * pow(prandtl, 0.37), 0.023 * pow(reynolds, 0.8) * pow(prandtl, 0.4));
  }

  @Override
  public double flux(double wall, double stream, Validity validity) {
    FluidState state = Streams.checked(fluid, stream, pressure, speed, validity);
    double reynolds = state.reynolds(speed, diameter);
    validity.range("the Reynolds number", reynolds, 1, 1e7);
    double factor =
        fluid.wallFactor(wall, stream)
            * Streams.slant(angle, SLANT, validity)
            * pow(1 - blockage * blockage, 0.8);
    return Math.max(Streams.STILL, nusselt(reynolds, state.prandtl()) * factor)
        * state.conductivity()
        / diameter
        * (wall - stream);
  }
}

package org.orbitherm.physics.convection;

import static java.lang.Math.pow;

import org.orbitherm.physics.FluxLaw;
import org.orbitherm.physics.Validity;
import org.orbitherm.physics.fluid.Fluid;
import org.orbitherm.physics.fluid.FluidState;

/**
 * The mean film of a plate along a stream (Belozertsev et al. 2018, 3.43; Heat and Mass Transfer,
 * 4.4.3). The layer is laminar up to a Reynolds number of 5e5 and turbulent behind that, unless it
 * is tripped at the edge.
 */
public record PlateFlow(Fluid fluid, double pressure, double speed, double length, boolean tripped)
    implements FluxLaw {
  static final double TRANSITION = 5e5;

  public static double nusselt(double reynolds, double prandtl, boolean tripped) {
    double laminar = tripped ? 0 : Math.min(reynolds, TRANSITION);
    return 0.66 * Math.sqrt(laminar) * pow(prandtl, 0.33)
        + 0.037 * (pow(reynolds, 0.8) - pow(laminar, 0.8)) * pow(prandtl, 0.43);
  }

  @Override
  public double flux(double wall, double stream, Validity validity) {
    FluidState state = Streams.checked(fluid, stream, pressure, speed, validity);
    double reynolds = state.reynolds(speed, length);
    validity.range("the Reynolds number", reynolds, tripped ? TRANSITION : 100, 1e7);
    return Math.max(
            Streams.STILL,
            nusselt(reynolds, state.prandtl(), tripped) * fluid.wallFactor(wall, stream))
        * state.conductivity()
        / length
        * (wall - stream);
  }
}

package org.orbitherm.physics.convection;

import static java.lang.Math.pow;

import org.orbitherm.physics.FluxLaw;
import org.orbitherm.physics.Validity;
import org.orbitherm.physics.fluid.Fluid;
import org.orbitherm.physics.fluid.FluidState;

/**
 * The mean film of a bank of tubes across a stream (Heat and Mass Transfer, 4.4.3).
 *
 * @param speed in the narrowest section
 * @param angle between the stream and the axes
 */
public record BankFlow(
    Fluid fluid, double pressure, double speed, double diameter, double angle, Bank bank)
    implements FluxLaw {
  private static final double[] SLANT = {1, 1, 0.98, 0.94, 0.88, 0.78, 0.67, 0.52, 0.42};

  /** The arrangement. The pitches are over the diameter. */
  public record Bank(boolean staggered, double rows, double pitchAcross, double pitchAlong) {
    public double nusselt(double reynolds, double prandtl) {
      double deep =
          staggered
              ? 0.41 * pow(reynolds, 0.6) * Math.min(1.12, pow(pitchAcross / pitchAlong, 1.0 / 6))
              : 0.26 * pow(reynolds, 0.65) * pow(pitchAlong, -0.15);
      double shortfall = 0.4 + (rows < 2 ? 0 : staggered ? 0.3 : 0.1);
      return deep * pow(prandtl, 0.33) * (rows - shortfall) / rows;
    }
  }

  @Override
  public double flux(double wall, double stream, Validity validity) {
    FluidState state = Streams.checked(fluid, stream, pressure, speed, validity);
    double reynolds = state.reynolds(speed, diameter);
    validity.range("the Reynolds number", reynolds, 1e3, 2e5);
    double factor = fluid.wallFactor(wall, stream) * Streams.slant(angle, SLANT, validity);
    return Math.max(Streams.STILL, bank.nusselt(reynolds, state.prandtl()) * factor)
        * state.conductivity()
        / diameter
        * (wall - stream);
  }
}

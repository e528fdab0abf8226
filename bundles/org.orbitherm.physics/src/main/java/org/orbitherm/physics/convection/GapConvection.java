package org.orbitherm.physics.convection;

import org.orbitherm.physics.FluxLaw;
import org.orbitherm.physics.Validity;
import org.orbitherm.physics.fluid.Fluid;
import org.orbitherm.physics.fluid.FluidState;
import org.orbitherm.physics.fluid.Gas;

/**
 * A fluid enclosed between two walls (Mikheev; Heat and Mass Transfer, 4.4.1). It only conducts
 * when heated from above or in free fall, so it holds in orbit too.
 */
public record GapConvection(Fluid fluid, double pressure, Lie lie, double gap, double gravity)
    implements FluxLaw {
  /** Where the first wall is. */
  public enum Lie {
    BESIDE,
    BELOW,
    ABOVE
  }

  /** The heat over that of conduction alone. */
  public static double gain(double rayleigh) {
    return Math.max(1, Math.min(0.105 * Math.pow(rayleigh, 0.3), 0.4 * Math.pow(rayleigh, 0.2)));
  }

  @Override
  public double flux(double first, double second, Validity validity) {
    double mean = (first + second) / 2;
    fluid.check(mean, pressure, validity);
    if (fluid instanceof Gas gas) {
      validity.range("the Knudsen number", gas.meanFreePath(mean, pressure) / gap, 0, 0.01);
    }
    FluidState state = fluid.at(mean, pressure);
    boolean stable = lie == (first > second ? Lie.ABOVE : Lie.BELOW);
    double rayleigh = stable ? 0 : state.rayleigh(first - second, gap, gravity);
    validity.range("the Rayleigh number", rayleigh, 0, 1e10);
    return gain(rayleigh) * state.conductivity() / gap * (first - second);
  }
}

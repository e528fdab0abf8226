package org.orbitherm.physics.convection;

import org.orbitherm.physics.Numerics;
import org.orbitherm.physics.Validity;
import org.orbitherm.physics.fluid.Fluid;
import org.orbitherm.physics.fluid.FluidState;
import org.orbitherm.physics.fluid.Gas;

/** What the laws of slow external flow share. */
final class Streams {
  /** The Nusselt number that conduction leaves when a stream stops. */
  static final double STILL = 0.5;

  private Streams() {}

  static FluidState checked(
      Fluid fluid, double temperature, double pressure, double speed, Validity validity) {
    fluid.check(temperature, pressure, validity);
    FluidState state = fluid.at(temperature, pressure);
    validity.range("the Prandtl number", state.prandtl(), 0.6, 2500);
    if (fluid instanceof Gas gas) {
      validity.range("the Mach number", speed / gas.soundSpeed(temperature), 0, 0.3);
    }
    return state;
  }

  /**
   * The factor for a stream at an angle to the axis of tubes.
   *
   * @param factors from a right angle down, in steps of 10 degrees
   */
  static double slant(double angle, double[] factors, Validity validity) {
    double degrees = Math.toDegrees(angle);
    validity.range("the angle in degrees", degrees, 100 - 10 * factors.length, 90);
    return Numerics.between(factors, (90 - degrees) / 10);
  }
}

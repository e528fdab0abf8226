package org.orbitherm.physics.convection;

import org.orbitherm.physics.Numerics;
import org.orbitherm.physics.fluid.Saturation;

/** A saturated pool. Source: Belozertsev et al. 2018, equations 3.72 and 3.80 (corrected). */
public final class PoolBoiling {
  private PoolBoiling() {}

  /**
   * The film coefficient in W/m2/K of nucleate boiling (Labuntsov), for 0.005 to 0.8 of the
   * critical pressure.
   */
  public static double nucleate(Saturation fluid, double flux) {
    double vapour = 1 + 10 * Math.pow(fluid.vapourDensity() / fluid.densityDifference(), 2.0 / 3);
    return 0.075
        * vapour
        * Math.cbrt(
            Numerics.square(fluid.liquidConductivity() * flux)
                * fluid.liquidDensity()
                / (fluid.liquidViscosity() * fluid.surfaceTension() * fluid.temperature()));
  }

  /** The critical flux in W/m2, with Kutateladze's constant at 0.16. */
  public static double peakFlux(Saturation fluid, double gravity) {
    return 0.16
        * fluid.latentHeat()
        * Math.sqrt(fluid.vapourDensity() * (1 + fluid.vapourDensity() / fluid.liquidDensity()))
        * Math.pow(gravity * fluid.surfaceTension() * fluid.densityDifference(), 0.25);
  }
}

package org.orbitherm.physics.convection;

import org.orbitherm.physics.Numerics;

/**
 * Mean Nusselt numbers of a single phase, with no correction for the wall's temperature. Source:
 * Belozertsev et al. 2018, chapter 3.
 */
public final class Nusselt {
  private static final double LAMINAR_END = 2300;
  private static final double TURBULENT_START = 1e4;

  private Nusselt() {}

  public static double laminarPlate(double reynolds, double prandtl) {
    Numerics.require(reynolds <= 5e5, "the laminar law ends at a Reynolds number of 5e5");
    return 0.66 * Math.sqrt(reynolds) * Math.pow(prandtl, 0.33);
  }

  /**
   * A smooth tube, linear in the Reynolds number through the transition. The turbulent entry factor
   * falls to 1 at 50 diameters, which keeps the law continuous.
   *
   * @param slenderness length over diameter
   */
  public static double tube(double reynolds, double prandtl, double slenderness) {
    Numerics.require(
        reynolds <= 1e6 && prandtl >= 0.6 && prandtl <= 2500,
        "the law holds for Reynolds numbers to 1e6 and Prandtl numbers from 0.6 to 2500");
    double laminar =
        Math.max(
            3.66,
            1.4
                * Math.pow(Math.min(reynolds, LAMINAR_END) / slenderness, 0.4)
                * Math.pow(prandtl, 0.33));
    double entry =
        1 + Math.pow(slenderness, -2.0 / 3) * Numerics.clamp((50 - slenderness) / 10, 0, 1);
    double turbulent =
        0.021
            * Math.pow(Math.max(reynolds, TURBULENT_START), 0.8)
            * Math.pow(prandtl, 0.43)
            * entry;
    return laminar
        + (turbulent - laminar)
            * Numerics.clamp((reynolds - LAMINAR_END) / (TURBULENT_START - LAMINAR_END), 0, 1);
  }

  /** Free convection from any shape. The branches change where they cross, so there is no step. */
  public static double natural(double rayleigh) {
    Numerics.require(
        rayleigh >= 1e-3 && rayleigh <= 1e13,
        "the law holds for Rayleigh numbers from 1e-3 to 1e13");
    return Math.max(
        1.18 * Math.pow(rayleigh, 0.125),
        Math.max(0.54 * Math.pow(rayleigh, 0.25), 0.135 * Math.cbrt(rayleigh)));
  }

  /** The temperature in K of an insulated wall under a turbulent layer of fast gas. */
  public static double recovery(double temperature, double mach, double heatRatio, double prandtl) {
    return temperature * (1 + Math.cbrt(prandtl) * (heatRatio - 1) * mach * mach / 2);
  }
}

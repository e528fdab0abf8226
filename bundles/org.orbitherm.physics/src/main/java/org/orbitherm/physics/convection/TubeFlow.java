package org.orbitherm.physics.convection;

import static java.lang.Math.pow;

import org.orbitherm.physics.FluxLaw;
import org.orbitherm.physics.Numerics;
import org.orbitherm.physics.Validity;
import org.orbitherm.physics.fluid.Fluid;
import org.orbitherm.physics.fluid.FluidState;
import org.orbitherm.physics.fluid.Gas;

/**
 * Forced flow in a tube or duct, with the properties at the bulk temperature (Belozertsev et al.
 * 2018, 3.38 to 3.48; Heat and Mass Transfer, 4.4.2). It is linear in the Reynolds number through
 * the transition.
 *
 * @param massFlux mass flow over flow area, in kg/(m2 s)
 * @param diameter four times the flow area over the perimeter
 * @param calmed whether the velocity profile has developed before the heated length
 * @param coilRadius infinite for a straight tube
 */
public record TubeFlow(
    Fluid fluid,
    double pressure,
    double massFlux,
    double diameter,
    double length,
    boolean calmed,
    double coilRadius,
    double gravity,
    Enhancement enhancement)
    implements FluxLaw {
  private static final double LAMINAR_END = 2300;
  private static final double TURBULENT_START = 1e4;
  private static final double DEVELOPED = 3.66;
  private static final double BUOYANT = 8e5;

  /** Below this Prandtl number a fluid is a liquid metal. */
  private static final double METAL = 0.1;

  /** A smooth, straight, round tube. */
  public static TubeFlow round(
      Fluid fluid, double pressure, double massFlow, double bore, double length, double gravity) {
    return new TubeFlow(
        fluid,
        pressure,
        massFlow / (Math.PI * bore * bore / 4),
        bore,
        length,
        false,
        Double.POSITIVE_INFINITY,
        gravity,
        Enhancement.NONE);
  }

  /** Petukhov's laminar law, given the viscosity of the bulk over that at the wall. */
  public static double calmedLaminar(double peclet, double slenderness, double viscosityRatio) {
    return 1.55 * Math.cbrt(peclet / slenderness) * pow(viscosityRatio, 0.14);
  }

  /**
   * Mikheev's law. The entry factor fades between 40 and 50 diameters, where the source has a step.
   */
  public static double turbulent(double reynolds, double prandtl, double slenderness) {
    double entry = 1 + pow(slenderness, -2.0 / 3) * Numerics.clamp((50 - slenderness) / 10, 0, 1);
    return 0.021 * pow(reynolds, 0.8) * pow(prandtl, 0.43) * entry;
  }

  public double reynolds(double bulk) {
    return massFlux * diameter / fluid.at(bulk, pressure).viscosity();
  }

  @Override
  public double flux(double wall, double bulk, Validity validity) {
    return film(wall, bulk, validity) * (wall - bulk);
  }

  /** In W/(m2 K). */
  public double film(double wall, double bulk, Validity validity) {
    fluid.check(bulk, pressure, validity);
    fluid.check(wall, pressure, validity);
    FluidState state = fluid.at(bulk, pressure);
    double reynolds = massFlux * diameter / state.viscosity();
    double prandtl = state.prandtl();
    validity.range("the Reynolds number", reynolds, 0, 1e6);
    if (fluid instanceof Gas gas) {
      validity.range("the Mach number", massFlux / state.density() / gas.soundSpeed(bulk), 0, 0.3);
    }
    double share = Numerics.clamp((reynolds - LAMINAR_END) / (TURBULENT_START - LAMINAR_END), 0, 1);
    double laminar =
        share == 1 || prandtl < METAL
            ? DEVELOPED
            : laminar(Math.min(reynolds, LAMINAR_END), state, wall, bulk);
    double fast = Math.max(reynolds, TURBULENT_START);
    double turbulent =
        prandtl < METAL
            ? 7 + 0.025 * pow(fast * prandtl, 0.8)
            : turbulent(fast, prandtl, length / diameter)
                * fluid.wallFactor(wall, bulk)
                * (1 + 1.77 * diameter / coilRadius);
    return enhancement.nusselt(laminar + share * (turbulent - laminar), reynolds, prandtl, validity)
        * state.conductivity()
        / diameter;
  }

  private double laminar(double reynolds, FluidState state, double wall, double bulk) {
    double prandtl = state.prandtl();
    double slenderness = length / diameter;
    double wallFactor = fluid.wallFactor(wall, bulk);
    double forced =
        Math.max(
            DEVELOPED,
            calmed
                ? calmedLaminar(
                    reynolds * prandtl,
                    slenderness,
                    fluid instanceof Gas
                        ? 1
                        : state.viscosity() / fluid.at(wall, pressure).viscosity())
                : 1.4 * pow(reynolds / slenderness, 0.4) * pow(prandtl, 0.33) * wallFactor);
    double rayleigh = state.rayleigh(wall - bulk, diameter, gravity);
    double buoyant = 0.15 * pow(reynolds * prandtl, 0.33) * pow(rayleigh, 0.1) * wallFactor;
    // Buoyancy comes in over the octave below the threshold of the source.
    return forced
        + Math.max(0, buoyant - forced) * Numerics.clamp(2 * rayleigh / BUOYANT - 1, 0, 1);
  }
}

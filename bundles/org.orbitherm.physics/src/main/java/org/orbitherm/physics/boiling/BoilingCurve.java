package org.orbitherm.physics.boiling;

import static java.lang.Math.pow;

import org.orbitherm.physics.Constants;
import org.orbitherm.physics.FluxLaw;
import org.orbitherm.physics.Numerics;
import org.orbitherm.physics.Validity;
import org.orbitherm.physics.convection.FreeConvection;
import org.orbitherm.physics.fluid.FluidState;
import org.orbitherm.physics.fluid.Saturation;
import org.orbitherm.physics.fluid.Vapours;
import org.orbitherm.physics.fluid.WorkingFluid;

/**
 * A wall in a saturated pool, from free convection through nucleate and transition boiling to a
 * film (Belozertsev et al. 2018, 3.8, corrected).
 *
 * @param diameter of a horizontal tube; infinite for a plane
 * @param surface a factor on the nucleate film, for the state of the surface
 * @param peakConstant Kutateladze's, from 0.13 to 0.20
 * @param emissivity of the wall, for radiation across the film
 * @param flowFilm the film coefficient of a forced flow of the liquid alone; 0 in a still pool
 */
public record BoilingCurve(
    WorkingFluid fluid,
    NucleateBoiling law,
    double diameter,
    double surface,
    double peakConstant,
    double emissivity,
    double flowFilm,
    double gravity)
    implements FluxLaw {
  public static final double USUAL_PEAK = 0.16;

  /** The least flux of a film on a plane over the peak; the source gives 0.17 to 0.20. */
  private static final double VALLEY = 0.185;

  /**
   * On a thin tube the least flux would put the film right beside the peak, so the transition spans
   * at least this ratio of superheats.
   */
  private static final double SHORTEST_TRANSITION = 3;

  private static final double LARGEST_SUPERHEAT = 1e5;

  /** The critical flux in W/m2. */
  public static double peakFlux(Saturation fluid, double gravity, double constant) {
    return constant
        * fluid.latentHeat()
        * Math.sqrt(fluid.vapourDensity() * (1 + fluid.vapourDensity() / fluid.liquidDensity()))
        * pow(gravity * fluid.surfaceTension() * fluid.densityDifference(), 0.25);
  }

  public double peakFlux(double pool) {
    return peakFlux(fluid.at(pool), weight(), peakConstant);
  }

  /** How far the wall is above the pool at the critical flux, in K. */
  public double peakSuperheat(double pool) {
    Saturation state = fluid.at(pool);
    double peak = peakFlux(pool);
    return Numerics.root(
        superheat -> wetted(state, superheat) - peak,
        0,
        1.01 * peak / (surface * law.film(state, peak, weight())));
  }

  /** The least flux that keeps a film, in W/m2; on a tube by Lienhard and Wong. */
  public double leastFlux(double pool) {
    if (Double.isInfinite(diameter)) {
      return VALLEY * peakFlux(pool);
    }
    Saturation state = fluid.at(pool);
    double buoyancy = weight() * state.densityDifference();
    double curvature = 2 / (diameter * diameter);
    return 0.114
        * state.latentHeat()
        * state.vapourDensity()
        / diameter
        * Math.sqrt(
            2
                * (buoyancy + state.surfaceTension() * curvature)
                / (state.liquidDensity() + state.vapourDensity()))
        * pow(buoyancy / state.surfaceTension() + curvature, -0.75);
  }

  @Override
  public double flux(double wall, double pool, Validity validity) {
    validity.gravity(gravity);
    validity.range(
        "the temperature of the pool in K", pool, fluid.substance().triplePoint(), fluid.highest());
    Saturation state = fluid.at(pool);
    law.check(fluid, state.pressure(), validity);
    double superheat = wall - pool;
    double wetted = wetted(state, superheat);
    double peak = peakFlux(pool);
    if (wetted <= peak) {
      return wetted;
    }
    validity.require(false, "the wall is past the critical flux, in transition or film boiling");
    double begin = peakSuperheat(pool);
    double least = leastFlux(pool);
    double shortest = SHORTEST_TRANSITION * begin;
    double end =
        film(state, shortest) >= least
            ? shortest
            : Numerics.root(each -> film(state, each) - least, shortest, LARGEST_SUPERHEAT);
    return superheat >= end
        ? film(state, superheat)
        : peak * pow(film(state, end) / peak, Math.log(superheat / begin) / Math.log(end / begin));
  }

  private double weight() {
    return Validity.IGNORE.gravity(gravity);
  }

  /** Convection, or nucleate boiling where that carries more. */
  private double wetted(Saturation state, double superheat) {
    double boiling = superheat > 0 ? law.flux(state, surface * superheat, weight()) / superheat : 0;
    if (flowFilm > 0) {
      return NucleateBoiling.inFlow(boiling, flowFilm) * superheat;
    }
    // On a plane the turbulent branch governs, in which the size cancels.
    double size = Double.isInfinite(diameter) ? 10 * state.capillaryLength(weight()) : diameter;
    FluidState liquid =
        new FluidState(
            state.liquidDensity(),
            state.liquidViscosity(),
            state.liquidConductivity(),
            state.liquidSpecificHeat(),
            1
                - fluid.at(state.temperature() + 0.5).liquidDensity()
                    / fluid.at(state.temperature() - 0.5).liquidDensity());
    double still =
        Math.max(0.5, FreeConvection.nusselt(liquid.rayleigh(superheat, size, weight())))
            * liquid.conductivity()
            / size;
    return Math.max(still, boiling) * superheat;
  }

  /**
   * Berenson's law on a plane, and that of Breen and Westwater on a tube, plus 3/4 of the
   * radiation.
   */
  private double film(Saturation state, double superheat) {
    double pool = state.temperature();
    FluidState vapour = Vapours.of(fluid).at(pool + superheat / 2, state.pressure());
    double wavelength = 2 * Math.PI * state.capillaryLength(weight());
    double sensible = vapour.specificHeat() * superheat;
    boolean plane = Double.isInfinite(diameter);
    double heat =
        plane
            ? state.latentHeat() + 0.5 * sensible
            : Numerics.square(state.latentHeat() + 0.34 * sensible) / state.latentHeat();
    double film =
        (plane ? 0.673 : 0.59 + 0.069 * wavelength / diameter)
            * pow(
                pow(vapour.conductivity(), 3)
                    * vapour.density()
                    * state.densityDifference()
                    * weight()
                    * heat
                    / (vapour.viscosity() * superheat * wavelength),
                0.25);
    return film * superheat
        + 0.75 * emissivity * Constants.SIGMA * (pow(pool + superheat, 4) - pow(pool, 4));
  }
}

package org.orbitherm.physics.twophase;

import static java.lang.Math.PI;
import static java.lang.Math.pow;

import org.orbitherm.physics.fluid.Saturation;

/**
 * The closed two-phase thermosyphon (Popov and Svidlo, corrected). Gravity is its part along the
 * tube. Coefficients are in W/(m2 K).
 */
public final class Thermosyphons {
  /** The size of the cavities in which boiling starts, in m. */
  private static final double CAVITY = 25e-6;

  private Thermosyphons() {}

  /** A pool evaporator (Imura 1979). */
  public static double pool(Saturation fluid, double flux, double gravity) {
    double liquid =
        pow(fluid.liquidDensity(), 0.65)
            * pow(fluid.liquidConductivity(), 0.3)
            * pow(fluid.liquidSpecificHeat(), 0.7)
            / pow(fluid.liquidViscosity(), 0.1);
    return 0.32
        * liquid
        * pow(gravity, 0.2)
        * pow(flux, 0.4)
        * pow(fluid.pressure() / 101325, 0.3)
        / (pow(fluid.vapourDensity(), 0.25) * pow(fluid.latentHeat(), 0.4));
  }

  /**
   * An evaporating film, for small fills below the onset of boiling. Its constant of 46 is
   * unconfirmed.
   */
  public static double evaporatingFilm(Saturation fluid, double flux, double gravity) {
    double length = fluid.capillaryLength(gravity);
    return 46
        * fluid.liquidConductivity()
        / length
        * pow(flux * length / (fluid.latentHeat() * fluid.vapourViscosity()), 0.7);
  }

  /** A wavy condensate film, for film Reynolds numbers up to 1800. */
  public static double wavyCondenser(Saturation fluid, double heat, double bore, double gravity) {
    return 0.673 * filmScale(fluid, gravity) * pow(filmReynolds(fluid, heat, bore) / 4, -0.224);
  }

  /** A smooth condensate film (Nusselt). It governs below a film Reynolds number of 73. */
  public static double smoothCondenser(Saturation fluid, double heat, double bore, double gravity) {
    return 1.468 * filmScale(fluid, gravity) / Math.cbrt(filmReynolds(fluid, heat, bore));
  }

  /** The condensate film that governs. */
  public static double condenser(Saturation fluid, double heat, double bore, double gravity) {
    return Math.max(
        wavyCondenser(fluid, heat, bore, gravity), smoothCondenser(fluid, heat, bore, gravity));
  }

  public static double filmReynolds(Saturation fluid, double heat, double bore) {
    return 4 * heat / (PI * bore * fluid.latentHeat() * fluid.liquidViscosity());
  }

  /** The thickness of the falling film where it is thickest, in m. */
  public static double filmThickness(Saturation fluid, double heat, double bore, double gravity) {
    double perPerimeter = heat / (PI * bore * fluid.latentHeat());
    return Math.cbrt(
        3
            * fluid.liquidViscosity()
            * perPerimeter
            / (gravity * fluid.liquidDensity() * fluid.densityDifference()));
  }

  /** The flux at which that film starts to boil, in W/m2. */
  public static double onsetOfBoiling(Saturation fluid, double heat, double bore, double gravity) {
    double superheat =
        3.06
            * fluid.surfaceTension()
            * fluid.temperature()
            / (fluid.vapourDensity() * fluid.latentHeat() * CAVITY);
    return fluid.liquidConductivity() * superheat / filmThickness(fluid, heat, bore, gravity);
  }

  /** The heat at which the vapour holds up the film, in W (Faghri, Chen and Morgan 1989). */
  public static double flooding(Saturation fluid, double bore, double gravity) {
    double kutateladze =
        pow(fluid.liquidDensity() / fluid.vapourDensity(), 0.14)
            * pow(Math.tanh(pow(bore / fluid.capillaryLength(gravity), 0.25)), 2);
    double drive = pow(gravity * fluid.surfaceTension() * fluid.densityDifference(), 0.25);
    return kutateladze
        * fluid.latentHeat()
        * PipeLimits.core(bore)
        * drive
        / pow(pow(fluid.vapourDensity(), -0.25) + pow(fluid.liquidDensity(), -0.25), 2);
  }

  private static double filmScale(Saturation fluid, double gravity) {
    return fluid.liquidConductivity()
        * Math.cbrt(gravity * pow(fluid.liquidDensity() / fluid.liquidViscosity(), 2));
  }
}

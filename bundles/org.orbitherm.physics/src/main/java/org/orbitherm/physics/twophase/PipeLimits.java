package org.orbitherm.physics.twophase;

import org.orbitherm.physics.Numerics;
import org.orbitherm.physics.fluid.Saturation;

/**
 * The most heat that a wicked pipe can carry, in W (Chi 1976; Busse 1973). The liquid wets the wick
 * fully.
 */
public final class PipeLimits {
  private static final double TURBULENT = 2300;

  private PipeLimits() {}

  /**
   * The capillary limit. Vapour shear on open grooves is neglected, so it is optimistic for them.
   *
   * @param head gravity times the height to which the liquid must be lifted, in m2/s2
   */
  public static double capillary(
      Saturation fluid, Wick wick, double vapourDiameter, double effectiveLength, double head) {
    double radius = vapourDiameter / 2;
    double pumping =
        Math.max(
                0,
                2 * fluid.surfaceTension() / wick.capillaryRadius() - fluid.liquidDensity() * head)
            / effectiveLength;
    double liquid =
        fluid.liquidViscosity()
            / (wick.permeability() * wick.flowArea() * fluid.liquidDensity() * fluid.latentHeat());
    double vapour =
        8
            * fluid.vapourViscosity()
            / (radius * radius * core(vapourDiameter) * fluid.vapourDensity() * fluid.latentHeat());
    double reynoldsPerWatt =
        vapourDiameter / (core(vapourDiameter) * fluid.vapourViscosity() * fluid.latentHeat());
    double laminar = pumping / (liquid + vapour);
    if (laminar * reynoldsPerWatt <= TURBULENT) {
      return laminar;
    }
    double turbulent =
        Numerics.root(
            heat ->
                heat * (liquid + vapour * 0.00494 * Math.pow(heat * reynoldsPerWatt, 0.75))
                    - pumping,
            0,
            laminar);
    return Math.max(turbulent, TURBULENT / reynoldsPerWatt);
  }

  public static double sonic(Saturation fluid, double vapourDiameter) {
    return 0.474
        * core(vapourDiameter)
        * fluid.latentHeat()
        * Math.sqrt(fluid.vapourDensity() * fluid.pressure());
  }

  public static double entrainment(Saturation fluid, Wick wick, double vapourDiameter) {
    return core(vapourDiameter)
        * fluid.latentHeat()
        * Math.sqrt(fluid.surfaceTension() * fluid.vapourDensity() / (2 * wick.surfaceRadius()));
  }

  /**
   * The boiling limit of one evaporator.
   *
   * @param conductance across its wick, in W/K
   * @param nucleationRadius from 2.54e-7 m, which is cautious, to 2.54e-5 m
   */
  public static double boiling(
      Saturation fluid, Wick wick, double conductance, double nucleationRadius) {
    double overpressure =
        2 * fluid.surfaceTension() * Math.max(0, 1 / nucleationRadius - 1 / wick.capillaryRadius());
    return conductance
        * fluid.temperature()
        * overpressure
        / (fluid.latentHeat() * fluid.vapourDensity());
  }

  public static double viscous(Saturation fluid, double vapourDiameter, double effectiveLength) {
    return core(vapourDiameter)
        * Math.pow(vapourDiameter / 2, 2)
        * fluid.latentHeat()
        * fluid.vapourDensity()
        * fluid.pressure()
        / (16 * fluid.vapourViscosity() * effectiveLength);
  }

  /** The conductance of a porous layer around the vapour core, in W/K. */
  public static double wickConductance(
      double conductivity, double vapourDiameter, double thickness, double length) {
    return 2 * Math.PI * conductivity * length / Math.log1p(2 * thickness / vapourDiameter);
  }

  /** The cross-section of the vapour core, in m2. */
  public static double core(double vapourDiameter) {
    return Math.PI * vapourDiameter * vapourDiameter / 4;
  }
}

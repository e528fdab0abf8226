package org.orbitherm.physics.boiling;

import static java.lang.Math.pow;

import org.orbitherm.physics.Validity;
import org.orbitherm.physics.fluid.Saturation;
import org.orbitherm.physics.fluid.WorkingFluid;

/**
 * The laws of nucleate boiling in a saturated pool (Belozertsev et al. 2018, 3.8; Heat and Mass
 * Transfer, 5.2).
 */
public enum NucleateBoiling {
  /** For water, ammonia and organics. */
  LABUNTSOV(2.0 / 3),
  /** For cryogens. */
  KUTATELADZE(0.6),
  /** The fit for water from 1 to 40 bar. */
  WATER(2.33 / 3.33);

  /** The film coefficient grows with this power of the flux. */
  private final double exponent;

  NucleateBoiling(double exponent) {
    this.exponent = exponent;
  }

  /** In W/(m2 K). */
  public double film(Saturation fluid, double flux, double gravity) {
    return atUnitFlux(fluid, gravity) * pow(flux, exponent);
  }

  /** In W/m2. */
  public double flux(Saturation fluid, double superheat, double gravity) {
    return pow(atUnitFlux(fluid, gravity) * superheat, 1 / (1 - exponent));
  }

  public void check(WorkingFluid fluid, double pressure, Validity validity) {
    double reduced = pressure / fluid.substance().criticalPressure();
    switch (this) {
      // The source says 0.005, but applies the law to water at one atmosphere, which is 0.0046.
      case LABUNTSOV -> validity.range("the pressure over the critical", reduced, 0.004, 0.8);
      case KUTATELADZE -> {
        validity.require(fluid.substance().triplePoint() < 100, "the law is meant for cryogens");
        validity.range("the pressure over the critical", reduced, 0, 0.6);
      }
      case WATER -> {
        validity.require(fluid == WorkingFluid.WATER, "the law holds only for water");
        validity.range("the pressure in bar", pressure / 1e5, 0.99, 40);
      }
    }
  }

  private double atUnitFlux(Saturation fluid, double gravity) {
    double viscosity = fluid.liquidViscosity() / fluid.liquidDensity();
    double conductivity = fluid.liquidConductivity();
    return switch (this) {
      case LABUNTSOV ->
          0.075
              * (1 + 10 * pow(fluid.vapourDensity() / fluid.densityDifference(), 2.0 / 3))
              * Math.cbrt(
                  conductivity
                      * conductivity
                      / (viscosity * fluid.surfaceTension() * fluid.temperature()));
      case KUTATELADZE -> {
        double size = Math.sqrt(fluid.surfaceTension() / (gravity * fluid.liquidDensity()));
        double peclet =
            fluid.liquidSpecificHeat()
                * fluid.liquidDensity()
                * size
                / (fluid.latentHeat() * fluid.vapourDensity() * conductivity);
        yield 3.25e-4
            * conductivity
            / size
            * pow(peclet, 0.6)
            * pow(gravity * pow(size, 3) / (viscosity * viscosity), 0.125)
            * pow(fluid.pressure() * size / fluid.surfaceTension(), 0.7);
      }
      case WATER -> pow(38.7 * Math.sqrt(fluid.pressure() / 1e5), 1 / 3.33);
    };
  }

  /**
   * The film of boiling in a tube, from those of the pool and of the liquid's flow alone
   * (Labuntsov).
   */
  public static double inFlow(double pool, double flow) {
    double ratio = pool / flow;
    return ratio <= 0.5 ? flow : ratio >= 2 ? pool : flow * (4 + ratio) / (5 - ratio);
  }
}

package org.orbitherm.physics.fluid;

import static java.lang.Math.exp;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.orbitherm.physics.Numerics;
import org.orbitherm.physics.Validity;

/**
 * A liquid whose properties do not depend on pressure.
 *
 * @param vapourPressure in Pa; 0 where the range ends before it boils at one atmosphere
 */
public record Liquid(
    String name,
    double lowest,
    double highest,
    DoubleUnaryOperator density,
    DoubleUnaryOperator viscosity,
    DoubleUnaryOperator conductivity,
    DoubleUnaryOperator specificHeat,
    DoubleUnaryOperator vapourPressure)
    implements Fluid {
  private static final double ICE = 273.15;

  /** The density is Kell's (1975), which has the maximum at 4 degC that stops free convection. */
  public static final Liquid WATER =
      saturated(
          WorkingFluid.WATER,
          473,
          kelvin -> {
            double t = kelvin - ICE;
            return (999.83952
                    + t
                        * (16.945176
                            + t
                                * (-7.9870401e-3
                                    + t
                                        * (-46.170461e-6
                                            + t * (105.56302e-9 - t * 280.54253e-12)))))
                / (1 + 16.87985e-3 * t);
          });

  public static final Liquid AMMONIA =
      saturated(WorkingFluid.AMMONIA, 360, t -> WorkingFluid.AMMONIA.at(t).liquidDensity());

  /**
   * Water with half its mass in ethylene glycol (Conde, Thermophysical properties of brines, 2011).
   */
  public static final Liquid GLYCOL =
      new Liquid(
          "Glycol",
          240,
          373,
          conde(658.49825, -54.81501, 664.71643, 232.72605, -322.61661),
          conde(-4.63024, -2.14817, -12.70106, 5.40536, 10.9899).andThen(Math::exp),
          conde(0.83818, -1.3762, -0.07629, 1.0772, -0.20174),
          conde(5364.49, 788.63, -2590.01, -2731.87, 1437.59),
          t -> 0);

  /** The eutectic, with 78 % of potassium (Foust, Sodium-NaK engineering handbook, 1972). */
  public static final Liquid NAK =
      new Liquid(
          "NaK",
          261,
          1050,
          Liquid::nakDensity,
          t -> {
            double relative = nakDensity(t) / 1000;
            return 1e-3
                * Math.cbrt(relative)
                * Math.min(0.116 * exp(688 * relative / t), 0.082 * exp(979 * relative / t));
          },
          t -> 21.4 + (t - ICE) * (2.07e-2 - 2.2e-5 * (t - ICE)),
          t -> 4186.8 * (0.232 + (t - ICE) * (-8.82e-5 + 8.23e-8 * (t - ICE))),
          t -> 0);

  public static final List<Liquid> ALL = List.of(WATER, GLYCOL, AMMONIA, NAK);

  @Override
  public FluidState at(double temperature, double pressure) {
    double t = Numerics.clamp(temperature, lowest, highest);
    double own = density.applyAsDouble(t);
    return new FluidState(
        own,
        viscosity.applyAsDouble(t),
        conductivity.applyAsDouble(t),
        specificHeat.applyAsDouble(t),
        (own - density.applyAsDouble(t + 0.1)) / (0.1 * own));
  }

  @Override
  public void check(double temperature, double pressure, Validity validity) {
    Fluid.super.check(temperature, pressure, validity);
    validity.require(
        vapourPressure.applyAsDouble(temperature) <= pressure,
        "the liquid boils at the pressure given");
  }

  @Override
  public double wallFactor(double wall, double bulk) {
    return Math.pow(prandtl(bulk) / prandtl(wall), 0.25);
  }

  private double prandtl(double temperature) {
    double t = Numerics.clamp(temperature, lowest, highest);
    return viscosity.applyAsDouble(t)
        * specificHeat.applyAsDouble(t)
        / conductivity.applyAsDouble(t);
  }

  private static Liquid saturated(WorkingFluid fluid, double highest, DoubleUnaryOperator density) {
    return new Liquid(
        fluid.name(),
        fluid.substance().triplePoint(),
        highest,
        density,
        fluid::liquidViscosity,
        fluid::liquidConductivity,
        fluid::liquidSpecificHeat,
        fluid::pressure);
  }

  private static double nakDensity(double temperature) {
    return 871.5 - 0.24 * (temperature - ICE);
  }

  private static DoubleUnaryOperator conde(double... a) {
    double share = 0.5;
    return t -> a[0] + a[1] * share + ICE / t * (a[2] + a[3] * share + a[4] * ICE / t);
  }
}

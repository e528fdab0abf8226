package org.orbitherm.physics.fluid;

import static java.lang.Math.pow;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.orbitherm.physics.Constants;
import org.orbitherm.physics.Numerics;
import org.orbitherm.physics.Validity;

/**
 * A dilute ideal gas. The fits are DIPPR's equations 102 and 107, as in Perry's handbook (8th
 * edition, section 2).
 *
 * @param molarMass in kg/mol
 * @param molarHeat at constant pressure, in J/(mol K)
 */
public record Gas(
    String name,
    double molarMass,
    double lowest,
    double highest,
    DoubleUnaryOperator viscosity,
    DoubleUnaryOperator conductivity,
    DoubleUnaryOperator molarHeat)
    implements Fluid {
  public static final Gas AIR =
      new Gas(
          "Air",
          0.02896,
          80,
          2000,
          t -> 1.425e-6 * pow(t, 0.5039) / (1 + 108.3 / t),
          t -> 3.1417e-4 * pow(t, 0.7786) / (1 - 0.7116 / t + 2121.7 / (t * t)),
          alyLee(28.958, 9.39, 3012, 7.58, 1484));
  public static final Gas NITROGEN =
      new Gas(
          "Nitrogen",
          0.028013,
          64,
          1970,
          t -> 6.5592e-7 * pow(t, 0.6081) / (1 + 54.714 / t),
          t -> 3.3143e-4 * pow(t, 0.7722) / (1 + 16.323 / t + 373.72 / (t * t)),
          alyLee(29.105, 8.6149, 1701.6, 0.10347, 909.79));
  public static final Gas HELIUM =
      new Gas(
          "Helium",
          0.0040026,
          30,
          2000,
          t -> 3.253e-7 * pow(t, 0.7162) / (1 - 9.6 / t + 107 / (t * t)),
          t -> 2.26e-3 * pow(t, 0.7305) / (1 - 18.63 / t + 440 / (t * t)),
          t -> 2.5 * Constants.GAS);
  public static final List<Gas> ALL = List.of(AIR, NITROGEN, HELIUM);

  /** Above this pressure, in Pa, a gas is no longer dilute. */
  private static final double DENSE = 3e6;

  @Override
  public FluidState at(double temperature, double pressure) {
    double t = Numerics.clamp(temperature, lowest, highest);
    return new FluidState(
        pressure * molarMass / (Constants.GAS * t),
        viscosity.applyAsDouble(t),
        conductivity.applyAsDouble(t),
        molarHeat.applyAsDouble(t) / molarMass,
        1 / t);
  }

  @Override
  public void check(double temperature, double pressure, Validity validity) {
    Fluid.super.check(temperature, pressure, validity);
    validity.range("the pressure in Pa", pressure, 0, DENSE);
  }

  /** The ratio of the specific heats. */
  public double gamma(double temperature) {
    double heat = molarHeat.applyAsDouble(Numerics.clamp(temperature, lowest, highest));
    return heat / (heat - Constants.GAS);
  }

  public double soundSpeed(double temperature) {
    return Math.sqrt(gamma(temperature) * Constants.GAS * temperature / molarMass);
  }

  /** In m, from the viscosity. */
  public double meanFreePath(double temperature, double pressure) {
    return at(temperature, pressure).viscosity()
        / pressure
        * Math.sqrt(Math.PI * Constants.GAS * temperature / (2 * molarMass));
  }

  private static DoubleUnaryOperator alyLee(double a, double b, double c, double d, double e) {
    return t ->
        a
            + b * Numerics.square(c / t / Math.sinh(c / t))
            + d * Numerics.square(e / t / Math.cosh(e / t));
  }
}

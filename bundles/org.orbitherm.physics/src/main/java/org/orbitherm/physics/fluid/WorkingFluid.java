package org.orbitherm.physics.fluid;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.orbitherm.physics.Numerics;

/**
 * Saturation properties from the triple point to 0.9 of the critical temperature; outside that
 * range the end values hold. The fits are DIPPR's as printed in Perry's handbook (8th edition,
 * section 2), and Mulero, Cachadina and Parra's (2012) for surface tension. Vapour density follows
 * from Clausius-Clapeyron; a test holds it against the virial equation, which checks pressure and
 * latent heat together. docs/materials.md says which values were compared with an independent
 * source.
 */
public final class WorkingFluid {
  private static final double HIGHEST = 0.9;

  public static final WorkingFluid AMMONIA =
      new WorkingFluid(
          "Ammonia",
          new Substance(0.017031, 195.41, 405.65, 11.28e6, 0.2526),
          new double[] {90.483, -4669.7, -11.607, 1.7194e-2, 1},
          new Fits(
              rackett(3.5383, 0.25443, 405.65, 0.2888),
              watson(3.1523e7, 405.65, 0.3914, -0.2289, 0.2309),
              t -> 0.1028 * pow(1 - t / 405.4, 1.211) - 0.09453 * pow(1 - t / 405.4, 5.585),
              t -> exponential(t, -6.743, 598.3, -0.7341, -3.69e-27, 10),
              t -> 4.1855e-8 * pow(t, 0.9806) / (1 + 30.8 / t),
              t -> 1.169 - 0.002314 * t,
              nearCritical(405.65, 61.289, 80925, 799.4, -2651)));

  public static final WorkingFluid WATER =
      new WorkingFluid(
          "Water",
          new Substance(0.018015, 273.16, 647.096, 22.064e6, 0.3449),
          new double[] {73.649, -7258.2, -7.3037, 4.1653e-6, 2},
          new Fits(
              t -> {
                double tau = 1 - t / 647.096;
                return 17.863
                    + 58.606 * pow(tau, 0.35)
                    - 95.396 * pow(tau, 2.0 / 3)
                    + 213.89 * tau
                    - 141.26 * pow(tau, 4.0 / 3);
              },
              watson(5.2053e7, 647.096, 0.3199, -0.212, 0.25795),
              t -> 0.2358 * pow(1 - t / 647.096, 1.256) * (1 - 0.625 * (1 - t / 647.096)),
              t -> exponential(t, -52.843, 3703.6, 5.866, -5.879e-29, 10),
              t -> 1.7096e-8 * pow(t, 1.1146),
              t -> -0.432 + t * (0.0057255 + t * (-8.078e-6 + t * 1.861e-9)),
              t -> 276370 + t * (-2090.1 + t * (8.125 + t * (-0.014116 + t * 9.3701e-6)))));

  public static final WorkingFluid METHANOL =
      new WorkingFluid(
          "Methanol",
          new Substance(0.032042, 175.47, 512.5, 8.084e6, 0.5658),
          new double[] {82.718, -6904.5, -8.8622, 7.4664e-6, 2},
          new Fits(
              rackett(2.3267, 0.27073, 512.5, 0.24713),
              watson(5.0451e7, 512.5, 0.33594, 0, 0),
              t ->
                  0.22421 * pow(1 - t / 513.38, 1.3355)
                      - 0.21408 * pow(1 - t / 513.38, 1.677)
                      + 0.083233 * pow(1 - t / 513.38, 4.4402),
              t -> exponential(t, -25.317, 1789.2, 2.069, 0, 0),
              t -> 3.0663e-7 * pow(t, 0.69655) / (1 + 205 / t),
              t -> 0.2837 - 0.000281 * t,
              t -> 105800 + t * (-362.23 + t * 0.9379)));

  public static final WorkingFluid ETHANE =
      new WorkingFluid(
          "Ethane",
          new Substance(0.030069, 90.35, 305.32, 4.872e6, 0.0995),
          new double[] {51.857, -2598.7, -5.1283, 1.4913e-5, 2},
          new Fits(
              rackett(1.9122, 0.27937, 305.32, 0.29187),
              watson(2.1091e7, 305.32, 0.60646, -0.55492, 0.32799),
              t -> 0.07602 * pow(1 - t / 305.322, 1.32) - 0.02912 * pow(1 - t / 305.322, 1.676),
              t -> exponential(t, -7.0046, 276.38, -0.6087, -3.11e-18, 7),
              t -> 2.5906e-7 * pow(t, 0.67988) / (1 + 98.902 / t),
              t -> 0.35758 + t * (-0.0011458 + t * 6.1866e-7),
              nearCritical(305.32, 44.009, 89718, 918.77, -1886)));

  public static final WorkingFluid PROPYLENE =
      new WorkingFluid(
          "Propylene",
          new Substance(0.04208, 87.89, 364.85, 4.6e6, 0.1376),
          new double[] {43.905, -3097.8, -3.4425, 9.9989e-17, 6},
          new Fits(
              rackett(1.4403, 0.26852, 364.85, 0.28775),
              watson(2.5216e7, 364.85, 0.33721, -0.18399, 0.22377),
              t -> 0.05268 * pow(1 - t / 364.211, 1.186),
              t -> exponential(t, -92.082, 1907.3, 15.639, -0.043098, 1),
              t -> 7.3919e-7 * pow(t, 0.5423) / (1 + 263.73 / t),
              t -> 0.24719 - 0.00048824 * t,
              t -> 114140 + t * (-343.72 + t * 1.0905)));

  public static final List<WorkingFluid> ALL = List.of(AMMONIA, WATER, METHANOL, ETHANE, PROPYLENE);

  /** The constants of a substance; the molar mass is in kg/mol. */
  public record Substance(
      double molarMass,
      double triplePoint,
      double criticalTemperature,
      double criticalPressure,
      double acentricFactor) {}

  /**
   * Functions of temperature. Density, latent heat and specific heat are per kmol, as they are
   * printed.
   */
  private record Fits(
      DoubleUnaryOperator density,
      DoubleUnaryOperator latentHeat,
      DoubleUnaryOperator tension,
      DoubleUnaryOperator liquidViscosity,
      DoubleUnaryOperator vapourViscosity,
      DoubleUnaryOperator conductivity,
      DoubleUnaryOperator specificHeat) {}

  private final String name;
  private final Substance substance;
  private final double[] pressureFit;
  private final Fits fits;

  private WorkingFluid(String name, Substance substance, double[] pressureFit, Fits fits) {
    this.name = name;
    this.substance = substance;
    this.pressureFit = pressureFit;
    this.fits = fits;
  }

  public static Optional<WorkingFluid> named(String name) {
    return ALL.stream().filter(each -> each.name.equalsIgnoreCase(name)).findAny();
  }

  public String name() {
    return name;
  }

  public Substance substance() {
    return substance;
  }

  /** The highest temperature at which the properties hold, in K. */
  public double highest() {
    return HIGHEST * substance.criticalTemperature;
  }

  /**
   * The vapour pressure in Pa. It holds up to the critical point, and goes on rising smoothly
   * beyond.
   */
  public double pressure(double temperature) {
    double at =
        Numerics.clamp(temperature, substance.triplePoint / 2, substance.criticalTemperature);
    return exponential(at, pressureFit) * (1 + logSlope(at) * Math.max(0, temperature - at));
  }

  /** The derivative of the vapour pressure by temperature, in Pa/K. */
  public double pressureSlope(double temperature) {
    double at = Math.min(temperature, substance.criticalTemperature);
    return at < substance.triplePoint / 2 ? 0 : exponential(at, pressureFit) * logSlope(at);
  }

  private double logSlope(double t) {
    return -pressureFit[1] / (t * t)
        + pressureFit[2] / t
        + pressureFit[3] * pressureFit[4] * pow(t, pressureFit[4] - 1);
  }

  public Saturation at(double temperature) {
    double t = Numerics.clamp(temperature, substance.triplePoint, highest());
    double kilomole = 1000 * substance.molarMass;
    double liquidDensity = fits.density.applyAsDouble(t) * kilomole;
    double latentHeat = fits.latentHeat.applyAsDouble(t) / kilomole;
    double vapourVolume = 1 / liquidDensity + latentHeat / (t * pressureSlope(t));
    return new Saturation(
        t,
        pressure(t),
        liquidDensity,
        1 / vapourVolume,
        latentHeat,
        fits.tension.applyAsDouble(t),
        fits.liquidViscosity.applyAsDouble(t),
        fits.vapourViscosity.applyAsDouble(t),
        fits.conductivity.applyAsDouble(t),
        fits.specificHeat.applyAsDouble(t) / kilomole);
  }

  double liquidViscosity(double temperature) {
    return fits.liquidViscosity.applyAsDouble(temperature);
  }

  double liquidConductivity(double temperature) {
    return fits.conductivity.applyAsDouble(temperature);
  }

  double liquidSpecificHeat(double temperature) {
    return fits.specificHeat.applyAsDouble(temperature) / (1000 * substance.molarMass);
  }

  double vapourViscosity(double temperature) {
    return fits.vapourViscosity.applyAsDouble(temperature);
  }

  /** DIPPR equation 101. */
  private static double exponential(double t, double... c) {
    return exp(c[0] + c[1] / t + c[2] * log(t) + c[3] * pow(t, c[4]));
  }

  /** DIPPR equation 105. */
  private static DoubleUnaryOperator rackett(double a, double b, double critical, double d) {
    return t -> a / pow(b, 1 + pow(1 - t / critical, d));
  }

  /** DIPPR equation 106. */
  private static DoubleUnaryOperator watson(
      double a, double critical, double b, double c, double d) {
    return t -> a * pow(1 - t / critical, b + (c + d * t / critical) * t / critical);
  }

  /** DIPPR equation 114. */
  private static DoubleUnaryOperator nearCritical(
      double critical, double a, double b, double c, double d) {
    return t -> {
      double tau = 1 - t / critical;
      return a * a / tau
          + b
          - tau
              * (2 * a * c
                  + tau * (a * d + tau * (c * c / 3 + tau * (c * d / 2 + tau * d * d / 5))));
    };
  }
}

package org.orbitherm.physics.fin;

import java.util.function.DoubleFunction;
import org.orbitherm.physics.Constants;
import org.orbitherm.physics.Numerics;

/**
 * The fin of a given profile that sheds a heat with the least material (Favorsky and Kadaner, 5.1).
 *
 * @param meanThickness over that at the root
 */
public record LightestFin(double number, double efficiency, double meanThickness) {
  /** The best profile of all, whose tip is at 0 K. It holds only without irradiation. */
  public static final LightestFin IDEAL = new LightestFin(1.5, 1.0 / 3, 2.0 / 9);

  /** The best of the fins that taper evenly to a tip thickness. */
  public static LightestFin tapered(double tipThickness, double irradiation) {
    return best(
        number ->
            new LightestFin(
                number,
                RadiatingFin.tapered(number, tipThickness, irradiation).solve().efficiency(),
                (1 + tipThickness) / 2),
        0.05,
        3);
  }

  /** The best of the fins whose temperature falls evenly. */
  public static LightestFin constantGradient(double irradiation) {
    return best(
        fall -> {
          double efficiency = (1 - Math.pow(1 - fall, 5)) / (5 * fall) - irradiation;
          double mean =
              1
                  + ((1 - Math.pow(1 - fall, 6) - 6 * fall) / (15 * fall * fall) + irradiation)
                      / (2 * efficiency);
          return new LightestFin(fall / efficiency, efficiency, mean);
        },
        1e-3 * (1 - irradiation),
        1 - Math.pow(irradiation, 0.25));
  }

  private static LightestFin best(DoubleFunction<LightestFin> family, double low, double high) {
    return family.apply(Numerics.argMinimum(each -> family.apply(each).relativeArea(), low, high));
  }

  /** Its cross-section over that of the ideal fin. */
  public double relativeArea() {
    return meanThickness / (4 * number * Math.pow(efficiency, 3));
  }

  /** From root to tip, in m, for a heat per metre of root. */
  public double length(double heat, double root, double emissivity) {
    return heat / (2 * emissivity * Constants.SIGMA * Math.pow(root, 4) * efficiency);
  }

  public double rootThickness(double heat, double root, double emissivity, double conductivity) {
    return heat
        * heat
        / (2
            * conductivity
            * emissivity
            * Constants.SIGMA
            * Math.pow(root, 5)
            * number
            * efficiency
            * efficiency);
  }
}

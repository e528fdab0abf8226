package org.orbitherm.physics.twophase;

import java.util.function.DoubleUnaryOperator;
import org.orbitherm.physics.Constants;

/**
 * The flat front of non-condensable gas in a variable-conductance pipe (Marcus 1972). The gas fills
 * the reservoir, then the pipe from the reservoir's end, each length at its own wall temperature.
 *
 * @param moles the charge of gas
 * @param wicked whether the reservoir has a wick, so that its vapour pressure follows its own
 *     temperature and not that of the nearest wall
 * @param pressure the vapour pressure against temperature, and its derivative
 */
public record GasFront(
    double moles,
    double reservoirVolume,
    boolean wicked,
    double coreArea,
    DoubleUnaryOperator pressure,
    DoubleUnaryOperator pressureSlope) {

  /**
   * The gas, as n R per m3, that fills a space at a sink's temperature beside vapour at another.
   */
  public static double filling(DoubleUnaryOperator pressure, double vapour, double sink) {
    return (pressure.applyAsDouble(vapour) - pressure.applyAsDouble(sink)) / sink;
  }

  /**
   * The share of each length that is free of gas.
   *
   * @param share one per length
   * @param slope per length, its derivatives by the temperatures of vapour, reservoir, and each
   *     wall
   */
  public record Opening(double[] share, double[][] slope) {}

  /**
   * Finds the front.
   *
   * @param temperature of the vapour, the reservoir, and each wall from the reservoir's end on
   * @param gaps the adiabatic length on the reservoir's side of each wall, taken at that wall's
   *     temperature
   */
  public Opening open(double[] temperature, double[] gaps, double[] lengths) {
    double[] gradient = new double[temperature.length];
    double left =
        moles * Constants.GAS - held(reservoirVolume, temperature, 1, wicked ? 1 : 2, -1, gradient);
    Opening opening =
        new Opening(new double[lengths.length], new double[lengths.length][temperature.length]);
    for (int k = 0; k < lengths.length; k++) {
      left -= held(coreArea * gaps[k], temperature, k + 2, k + 2, -1, gradient);
      double[] roomGradient = new double[temperature.length];
      double room = held(coreArea * lengths[k], temperature, k + 2, k + 2, 1, roomGradient);
      opening.share[k] = left <= 0 ? 1 : Math.max(0, 1 - left / room);
      for (int l = 0; l < gradient.length; l++) {
        opening.slope[k][l] =
            left > 0 && left < room ? (left * roomGradient[l] / room - gradient[l]) / room : 0;
        gradient[l] -= roomGradient[l];
      }
      left -= room;
    }
    return opening;
  }

  /**
   * The gas, as n R, that a volume holds at the total pressure. Its gradient is added with a sign.
   */
  private double held(
      double volume, double[] temperature, int place, int liquid, int sign, double[] gradient) {
    double partial =
        pressure.applyAsDouble(temperature[0]) - pressure.applyAsDouble(temperature[liquid]);
    if (partial <= 0 || temperature[place] <= 0) {
      return 0;
    }
    double perPascal = volume / temperature[place];
    gradient[0] += sign * perPascal * pressureSlope.applyAsDouble(temperature[0]);
    gradient[liquid] -= sign * perPascal * pressureSlope.applyAsDouble(temperature[liquid]);
    gradient[place] -= sign * perPascal * partial / temperature[place];
    return perPascal * partial;
  }
}

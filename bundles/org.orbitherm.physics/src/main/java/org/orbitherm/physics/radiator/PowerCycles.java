package org.orbitherm.physics.radiator;

import java.util.function.DoubleUnaryOperator;
import org.orbitherm.physics.Constants;
import org.orbitherm.physics.Numerics;

/**
 * The radiators of heat engines (Favorsky and Kadaner, 2.3). An area is given as emissivity sigma
 * source^4 times the area per watt of electric power, and a temperature as a share of the source's.
 */
public final class PowerCycles {
  private PowerCycles() {}

  /**
   * With an isothermal radiator, which absorbs a share of what it would emit at the source
   * temperature.
   */
  public static double area(double efficiency, double radiator, double irradiation) {
    return (1 - efficiency) / efficiency / (Math.pow(radiator, 4) - irradiation);
  }

  /** The radiator temperature of least area, for an engine whose efficiency depends on it. */
  public static double bestRadiator(DoubleUnaryOperator efficiency, double irradiation) {
    Numerics.require(
        irradiation < 1, "the radiator absorbs more than it could emit at the source temperature");
    double sink = Math.pow(irradiation, 0.25);
    return Numerics.argMinimum(
        radiator -> area(efficiency.applyAsDouble(radiator), radiator, irradiation),
        sink + 0.01 * (1 - sink),
        1 - 0.01 * (1 - sink));
  }

  /** The efficiency of a thermoelectric generator at its best load, over Carnot's. */
  public static double thermoelectricShare(double meritTimesMeanTemperature, double radiator) {
    double load = Math.sqrt(1 + meritTimesMeanTemperature);
    return (load - 1) / (load + radiator);
  }

  /**
   * The efficiency of a thermionic converter.
   *
   * @param drop the anode's work function plus the losses, in V
   * @param leak what crosses the gap as radiation and conduction, in W/m2
   */
  public static double thermionic(
      double current, double voltage, double drop, double cathode, double leak) {
    return current
        * voltage
        / (current * (drop + voltage + 2 * Constants.GAS / Constants.FARADAY * cathode) + leak);
  }
}

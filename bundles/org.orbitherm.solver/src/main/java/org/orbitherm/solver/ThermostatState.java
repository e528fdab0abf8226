package org.orbitherm.solver;

import java.util.List;

/**
 * A thermostat within one solve: on or off in a transient, and a narrow proportional band in a
 * steady solve.
 */
final class ThermostatState implements Device {
  final Thermostat thermostat;

  /**
   * The share of full power: at the set point while it regulates, and otherwise at any temperature.
   */
  double duty;

  /**
   * The range of the sensor over which the power goes from full to none, in K; infinite while it
   * does not regulate.
   */
  double width = Double.POSITIVE_INFINITY;

  ThermostatState(Thermostat thermostat) {
    this.thermostat = thermostat;
  }

  boolean isOn() {
    return duty > 0;
  }

  /** How far a temperature of the sensor is past the next switching point, in K. */
  double overshoot(double sensor) {
    return isOn() ? sensor - thermostat.off() : thermostat.on() - sensor;
  }

  double dutyAt(double sensor) {
    return Math.max(0, Math.min(1, duty + (thermostat.setPoint() - sensor) / width));
  }

  @Override
  public int[] nodes() {
    return new int[] {thermostat.heated(), thermostat.sensor()};
  }

  @Override
  public void evaluate(double time, double[] temperature, double[] heat, double[][] slope) {
    double share = dutyAt(temperature[1]);
    heat[0] = share * thermostat.power();
    slope[0][1] = share > 0 && share < 1 ? -thermostat.power() / width : 0;
  }

  @Override
  public List<Band> bands() {
    return Double.isInfinite(width)
        ? List.of()
        : List.of(
            new Band(
                thermostat.sensor(),
                thermostat.setPoint() - (1 - duty) * width,
                thermostat.setPoint() + duty * width));
  }
}

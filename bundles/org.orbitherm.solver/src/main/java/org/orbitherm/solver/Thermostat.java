package org.orbitherm.solver;

/**
 * A heater that switches on when its sensor falls to one temperature, and off when it rises to
 * another. In a steady solve it gives the mean power that holds the sensor midway between them.
 *
 * @param power in W, while it is on
 */
public record Thermostat(int sensor, int heated, double power, double on, double off) {
  public Thermostat {
    if (!(on < off && power >= 0)) {
      throw new IllegalArgumentException(
          "a thermostat must switch off above where it switches on, and cannot have a negative power");
    }
  }

  /** The same with the middle of its band at another temperature. */
  Thermostat centredOn(double temperature) {
    return new Thermostat(
        sensor, heated, power, temperature - (off - on) / 2, temperature + (off - on) / 2);
  }

  double setPoint() {
    return (on + off) / 2;
  }
}

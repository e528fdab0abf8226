package org.orbitherm.analysis;

import org.orbitherm.model.network.Element;

/**
 * What a heater did.
 *
 * @param installed its full power, in W
 * @param meanPower in W
 * @param cycles how often its thermostat switched on
 * @param energy over the span of the solve, in J
 */
public record HeaterUse(
    Element heater, double installed, double meanPower, int cycles, double energy) {
  /** The share of the time that it is on, or of its full power that it uses. */
  public double duty() {
    return installed == 0 ? 0 : meanPower / installed;
  }
}

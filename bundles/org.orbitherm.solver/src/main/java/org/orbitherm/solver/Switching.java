package org.orbitherm.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** When the thermostats of a solve switched. */
public final class Switching {
  private final double begin;
  private final boolean[] startsOn;
  private final List<List<Double>> times = new ArrayList<>();

  Switching(List<ThermostatState> states, double begin) {
    this.begin = begin;
    startsOn = new boolean[states.size()];
    for (int k = 0; k < startsOn.length; k++) {
      startsOn[k] = states.get(k).isOn();
      times.add(new ArrayList<>());
    }
  }

  void add(int thermostat, double time) {
    times.get(thermostat).add(time);
  }

  /** The times at which a thermostat switched on or off, in s. */
  public List<Double> times(int thermostat) {
    return Collections.unmodifiableList(times.get(thermostat));
  }

  /** Whether it is on at a time; at a switch other than at the start, as it was before. */
  public boolean isOn(int thermostat, double time) {
    int found = Collections.binarySearch(times.get(thermostat), time);
    int before = found < 0 ? -found - 1 : found + (time == begin ? 1 : 0);
    return startsOn[thermostat] == (before % 2 == 0);
  }

  /** How often it switched on. */
  public int cycles(int thermostat) {
    return (times.get(thermostat).size() + (startsOn[thermostat] ? 0 : 1)) / 2;
  }
}

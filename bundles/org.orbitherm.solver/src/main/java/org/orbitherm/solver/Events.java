package org.orbitherm.solver;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/** Finds the instants at which thermostats switch, and switches them. */
final class Events {
  private static final int SAMPLES = 8;

  private final Network network;
  private final List<ThermostatState> thermostats;
  private final Switching log;

  /** A sensor this near its switching point, in K, has reached it. */
  private final double tolerance;

  Events(HeatBalance balance, Switching log, double tolerance) {
    network = balance.network;
    thermostats = balance.thermostats;
    this.log = log;
    this.tolerance = tolerance;
  }

  /**
   * The share of an attempted step after which a sensor first reaches its switching point; 1 if
   * none passes it.
   *
   * @param allowedMiss how well the interpolant must hold to be used, in K
   */
  double firstCrossing(Stepper stepper, double allowedMiss) {
    double first = 1;
    for (ThermostatState state : thermostats) {
      int sensor = state.thermostat.sensor();
      double atStart = state.overshoot(stepper.current()[sensor]);
      double atEnd = state.overshoot(stepper.reached()[sensor]);
      if (stepper.miss(sensor) <= allowedMiss) {
        first =
            Math.min(first, crossing(share -> state.overshoot(stepper.interpolate(sensor, share))));
      } else if (atEnd > tolerance) {
        first = Math.min(first, atStart / (atStart - atEnd));
      }
    }
    return first;
  }

  private double crossing(DoubleUnaryOperator overshoot) {
    for (int sample = 1; sample <= SAMPLES; sample++) {
      double high = (double) sample / SAMPLES;
      if (overshoot.applyAsDouble(high) > tolerance) {
        double low = 0;
        for (int halving = 0; halving < 50; halving++) {
          double middle = (low + high) / 2;
          if (overshoot.applyAsDouble(middle) > 0) {
            high = middle;
          } else {
            low = middle;
          }
        }
        return high;
      }
    }
    return 1;
  }

  boolean isAnyDue(double[] temperature) {
    return thermostats.stream().anyMatch(state -> isDue(state, temperature));
  }

  private boolean isDue(ThermostatState state, double[] temperature) {
    return state.overshoot(temperature[state.thermostat.sensor()])
        >= -Math.min(tolerance, (state.thermostat.off() - state.thermostat.on()) / 100);
  }

  /** Switches the thermostats that are due. */
  void switchDue(double time, double[] temperature) {
    for (int k = 0; k < thermostats.size(); k++) {
      ThermostatState state = thermostats.get(k);
      if (isDue(state, temperature)) {
        List<Double> before = log.times(k);
        if (before.size() > 1 && time - before.get(before.size() - 2) < 1e-6) {
          throw SolverException.atWorst(
                  String.format(
                      Locale.ROOT,
                      "at %.6g s a thermostat switches without end, because its heater moves the sensor across the whole dead band at once. Give a capacity to",
                      time),
                  network,
                  node -> node == state.thermostat.sensor() ? 1 : 0,
                  node -> "")
              .asChatter();
        }
        state.duty = 1 - state.duty;
        log.add(k, time);
      }
    }
  }
}

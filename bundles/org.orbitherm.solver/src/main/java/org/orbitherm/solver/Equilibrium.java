package org.orbitherm.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Finds the temperatures at which all heat balances, whatever the first guess. */
final class Equilibrium {
  private static final int MOST_ITERATIONS = 80;
  private static final int MOST_ROUNDS = 20;
  private static final int MOST_PSEUDO_STEPS = 400;

  /** A node that Newton's method has driven below this, in K, is asking for less than 0 K. */
  private static final double FROZEN = 1e-3;

  private final Newton newton;
  private final Network network;
  private final double tolerance;

  Equilibrium(Newton newton, double tolerance) {
    this.newton = newton;
    this.network = newton.balance.network;
    this.tolerance = tolerance;
  }

  /**
   * Solves the steady equations in place. Each thermostat becomes a proportional band, which is
   * narrowed and recentred on the power found until the set points hold (the method of
   * multipliers).
   */
  void solve(double[] temperature) {
    List<ThermostatState> thermostats = newton.balance.thermostats;
    thermostats.forEach(
        state -> {
          state.duty = 0.5;
          state.width = Math.max(1, state.thermostat.off() - state.thermostat.on());
        });
    for (int round = 0; round < MOST_ROUNDS; round++) {
      balance(temperature);
      if (thermostats.stream()
          .allMatch(state -> holds(state, temperature[state.thermostat.sensor()]))) {
        return;
      }
      for (ThermostatState state : thermostats) {
        state.duty = state.dutyAt(temperature[state.thermostat.sensor()]);
        state.width = Math.max(state.width / 10, tolerance / 20);
      }
    }
    throw failure(newton, temperature, "the power of the thermostats");
  }

  private boolean holds(ThermostatState state, double sensor) {
    double excess = sensor - state.thermostat.setPoint();
    return Math.abs(excess) <= tolerance / 10 || state.dutyAt(sensor) == (excess > 0 ? 0 : 1);
  }

  private void balance(double[] temperature) {
    for (int node = 0; node < temperature.length; node++) {
      temperature[node] = network.fixed[node] ? temperature[node] : Math.max(temperature[node], 1);
    }
    double[] guess = temperature.clone();
    Inertia none = Inertia.of(network);
    if (newton.solveFromAfar(temperature, none, tolerance, MOST_ITERATIONS)) {
      return;
    }
    SolverException failure = failure(newton, temperature, "the steady solve");
    System.arraycopy(guess, 0, temperature, 0, guess.length);
    if (!relax(temperature, none)) {
      throw failure;
    }
  }

  /**
   * Pseudo-transient continuation (Kelley and Keyes 1998): lets the network cool or warm towards
   * its steady state, in steps that grow for as long as they succeed.
   */
  private boolean relax(double[] temperature, Inertia none) {
    double[] capacity = new double[temperature.length];
    Arrays.setAll(capacity, node -> network.fixed[node] ? 0 : 1);
    Inertia inertia = new Inertia(capacity, List.of());
    double duration = 1e-3;
    for (int step = 0; step < MOST_PSEUDO_STEPS && duration > 1e-16; step++) {
      inertia.eulerStep(temperature, duration);
      if (!newton.solveFromAfar(temperature, inertia, tolerance, 15)) {
        System.arraycopy(inertia.origin, 0, temperature, 0, temperature.length);
        duration /= 5;
      } else if (duration < 1e12) {
        duration *= 3;
      } else {
        return newton.solveFromAfar(temperature, none, tolerance, MOST_ITERATIONS);
      }
    }
    return false;
  }

  /** Says why Newton's method stopped at these temperatures. */
  static SolverException failure(Newton newton, double[] temperature, String what) {
    Network network = newton.balance.network;
    double[] residual = newton.residual;
    IntToDoubleFunction shortfall =
        node -> temperature[node] < FROZEN ? -newton.balance.load[node] : 0;
    if (IntStream.range(0, temperature.length)
        .anyMatch(node -> !network.fixed[node] && shortfall.applyAsDouble(node) > 0)) {
      return SolverException.atWorst(
          what + " has no answer above 0 K, because more heat is drawn than can be supplied",
          network,
          shortfall,
          node -> "");
    }
    return SolverException.atWorst(
        what + " did not converge. The worst nodes",
        network,
        node -> Math.abs(residual[node]),
        node ->
            String.format(
                Locale.ROOT,
                " (%.3g W out of balance at %.5g K)",
                residual[node],
                temperature[node]));
  }
}

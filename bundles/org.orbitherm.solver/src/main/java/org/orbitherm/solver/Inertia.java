package org.orbitherm.solver;

import java.util.Arrays;
import java.util.List;

/**
 * The storage term of an implicit step. A node absorbs {@code weight * (rate * energy(origin, T) -
 * carried)} watts. A rate of zero gives the steady equations.
 */
final class Inertia {
  /** The temperatures at the start of the step. */
  final double[] origin;

  /** What the earlier stages of the step contribute. */
  final double[] carried;

  /** The reciprocal of the implicit time step, in 1/s. */
  double rate;

  private final double[] capacity;
  private final List<Network.Store> stores;

  Inertia(double[] capacity, List<Network.Store> stores) {
    this.capacity = capacity;
    this.stores = stores;
    origin = new double[capacity.length];
    carried = new double[capacity.length];
  }

  static Inertia of(Network network) {
    return new Inertia(network.capacity, network.stores);
  }

  /** Sets up one backward Euler step. */
  void eulerStep(double[] from, double duration) {
    System.arraycopy(from, 0, origin, 0, origin.length);
    Arrays.fill(carried, 0);
    rate = 1 / duration;
  }

  /**
   * Writes the rate at which each node's state changes: in W, or in K/s if its capacity varies in
   * time.
   */
  void stateRates(double[] temperature, double[] rates) {
    for (int node = 0; node < rates.length; node++) {
      rates[node] = rate * capacity[node] * (temperature[node] - origin[node]) - carried[node];
    }
    for (Network.Store store : stores) {
      int node = store.node();
      double change =
          store.capacity().variesInTime()
              ? temperature[node] - origin[node]
              : store.capacity().energy(origin[node], temperature[node]);
      rates[node] = rate * change - carried[node];
    }
  }

  /** Turns rates of change of state into watts, in place. */
  void toWatts(double time, double[] temperature, double[] rates) {
    for (Network.Store store : stores) {
      rates[store.node()] *= weight(store, time, temperature);
    }
  }

  /** Turns watts into rates of change of state, in place. */
  void fromWatts(double time, double[] temperature, double[] heat) {
    for (Network.Store store : stores) {
      heat[store.node()] /= weight(store, time, temperature);
    }
  }

  private static double weight(Network.Store store, double time, double[] temperature) {
    return store.capacity().variesInTime()
        ? store.capacity().at(time, temperature[store.node()])
        : 1;
  }

  /** Writes each node's capacity in J/K. */
  void capacities(double time, double[] temperature, double[] result) {
    System.arraycopy(capacity, 0, result, 0, result.length);
    for (Network.Store store : stores) {
      result[store.node()] = store.capacity().at(time, temperature[store.node()]);
    }
  }

  /**
   * The size of a change of temperatures in K, where latent heat counts as the warming it stands
   * for.
   */
  double norm(double[] change, double[] temperature) {
    double largest = 0;
    for (double each : change) {
      largest = Math.max(largest, Math.abs(each));
    }
    for (Network.Store store : stores) {
      Capacity law = store.capacity();
      if (rate > 0 && !law.variesInTime()) {
        double at = temperature[store.node()];
        largest =
            Math.max(largest, Math.abs(change[store.node()]) * law.at(0, at) / law.sensible(at));
      }
    }
    return largest;
  }
}

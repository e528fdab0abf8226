package org.orbitherm.solver;

import java.util.stream.IntStream;

/**
 * Measures a state by the heat that it holds, in kelvin of sensible warming. A node that melts
 * moves through its cycle evenly in this measure, though its temperature all but stops.
 */
final class Enthalpy {
  private final Network network;
  private final double[] reference;

  /** Counts from some temperatures, at which both measures agree. */
  Enthalpy(Network network, double[] reference) {
    this.network = network;
    this.reference = reference.clone();
  }

  double[] of(double[] temperature) {
    double[] level = temperature.clone();
    for (Network.Store store : network.stores) {
      level[store.node()] = level(store, temperature[store.node()]);
    }
    return level;
  }

  /** Reverses {@link #of}, within some bounds on each temperature. */
  double[] temperatures(double[] level, double[] lowest, double[] highest) {
    double[] temperature =
        IntStream.range(0, level.length)
            .mapToDouble(node -> Math.max(lowest[node], Math.min(level[node], highest[node])))
            .toArray();
    for (Network.Store store : network.stores) {
      double low = lowest[store.node()];
      double high = highest[store.node()];
      for (int halving = 0; halving < 60; halving++) {
        double middle = (low + high) / 2;
        if (level(store, middle) < level[store.node()]) {
          low = middle;
        } else {
          high = middle;
        }
      }
      temperature[store.node()] = high;
    }
    return temperature;
  }

  /** How much this measure grows with the temperature of a node whose capacity varies. */
  double slope(Network.Store store, double temperature) {
    Capacity capacity = store.capacity();
    return capacity.variesInTime()
        ? 1
        : capacity.at(0, temperature) / capacity.sensible(reference[store.node()]);
  }

  private double level(Network.Store store, double temperature) {
    Capacity capacity = store.capacity();
    double origin = reference[store.node()];
    return capacity.variesInTime()
        ? temperature
        : origin + capacity.energy(origin, temperature) / capacity.sensible(origin);
  }
}

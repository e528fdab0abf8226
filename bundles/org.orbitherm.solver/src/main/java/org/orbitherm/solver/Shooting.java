package org.orbitherm.solver;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Improves the start of a cycle from one run to the next. The heat stored over a run tells how far
 * the slow modes still have to go, and Anderson acceleration removes what that estimate misses.
 */
final class Shooting {
  private final Network network;
  private final Enthalpy enthalpy;
  private final Anderson anderson = new Anderson();

  /** Per node, in the measure of {@link Enthalpy}: the last correction, and the last move. */
  private double[] correction;

  private final double[] move;

  /** How far each node may move; it shrinks where the corrections swing without dying away. */
  private final double[] reach;

  /**
   * Per node over the present run: the time integral and the peak of kelvin per unit of enthalpy.
   */
  private final double[] yielding;

  private final double[] mostYielding;
  private double[] meanYielding;
  private double watched;

  Shooting(Network network, double[] start) {
    this.network = network;
    enthalpy = new Enthalpy(network, start);
    correction = new double[start.length];
    move = new double[start.length];
    reach = new double[start.length];
    yielding = new double[start.length];
    mostYielding = new double[start.length];
    meanYielding = new double[start.length];
    Arrays.fill(reach, Double.POSITIVE_INFINITY);
  }

  /** A recording for the next run, which this one watches. */
  Recording recording() {
    watched = 0;
    Arrays.fill(yielding, 0);
    Arrays.fill(mostYielding, 0);
    Recording recording = new Recording(network);
    recording.watcher = this::watch;
    return recording;
  }

  private void watch(double time, double[] temperature) {
    for (Network.Store store : network.stores) {
      double share = 1 / enthalpy.slope(store, temperature[store.node()]);
      yielding[store.node()] += share * (time - watched);
      mostYielding[store.node()] = Math.max(mostYielding[store.node()], share);
    }
    watched = time;
  }

  /**
   * Takes in a run, and tells how far it is from the cycle at each node, in K.
   *
   * @param rise how far the mean temperatures must still rise
   */
  double[] assess(double[] start, double[] end, double[] rise) {
    double[] before = enthalpy.of(start);
    double[] after = enthalpy.of(end);
    double[] mean = new double[start.length];
    double[] fresh = new double[start.length];
    double[] distance = new double[start.length];
    for (int node = 0; node < start.length; node++) {
      boolean varies = mostYielding[node] > 0;
      mean[node] = varies ? yielding[node] / watched : 1;
      // Massless nodes follow the others.
      fresh[node] =
          network.capacity[node] == 0 ? 0 : rise[node] / mean[node] + after[node] - before[node];
      distance[node] = fresh[node] * (varies ? mostYielding[node] : 1);
      boolean swings =
          fresh[node] * correction[node] < 0
              && Math.abs(fresh[node]) > 0.7 * Math.abs(correction[node]);
      reach[node] =
          swings && move[node] * correction[node] > 0
              ? Math.abs(move[node]) / 2
              : 1.5 * reach[node];
      if (Math.abs(mean[node] - meanYielding[node])
          > 0.5 * Math.min(mean[node], meanYielding[node])) {
        anderson.forget();
      }
    }
    meanYielding = mean;
    correction = fresh;
    return distance;
  }

  /** Drops what earlier runs have taught, as the network now behaves differently. */
  void forget() {
    anderson.forget();
  }

  /** The next start. It stays positive, and stops within any steep range that it would jump. */
  double[] next(double[] start, double[] rise, Extremes extremes) {
    double[] from = enthalpy.of(start);
    double[] level = anderson.next(from, correction).clone();
    Arrays.setAll(
        level,
        node ->
            Math.max(from[node] - reach[node], Math.min(level[node], from[node] + reach[node])));
    double[] lowest = Arrays.stream(start).map(each -> each / 2).toArray();
    double[] highest = Arrays.stream(start).map(each -> 2 * each + 100).toArray();
    // Heat that would move a melting node by a little would take a melted one far too far.
    for (Network.Store store : network.stores) {
      int node = store.node();
      double leeway = 2 * Math.abs(rise[node]) + extremes.maximum(node) - extremes.minimum(node);
      lowest[node] = Math.max(lowest[node], extremes.minimum(node) - leeway);
      highest[node] = Math.min(highest[node], extremes.maximum(node) + leeway);
    }
    double[] next = enthalpy.temperatures(level, lowest, highest);
    network.bands.forEach(
        band -> next[band.node()] = band.limit(start[band.node()], next[band.node()]));
    double[] reached = enthalpy.of(next);
    IntStream.range(0, next.length).forEach(node -> move[node] = reached[node] - from[node]);
    return next;
  }
}

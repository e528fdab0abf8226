package org.orbitherm.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Collects the results of a solve as it runs. */
final class Recording {
  final History history;
  final Extremes extremes;
  Switching switching = new Switching(List.of());

  private final Network network;
  private final Probe.Peak[] peaks;

  /** How often each thermostat switched on in the runs before this one. */
  private final int[] earlierCycles;

  Recording(Network network) {
    this(
        network,
        new Extremes(network.size()),
        new Probe.Peak[network.probes.size()],
        new int[network.thermostats.size()]);
    Arrays.fill(peaks, new Probe.Peak(Double.NEGATIVE_INFINITY, 0, network.start));
  }

  private Recording(Network network, Extremes extremes, Probe.Peak[] peaks, int[] earlierCycles) {
    this.network = network;
    this.extremes = extremes;
    this.peaks = peaks;
    this.earlierCycles = earlierCycles;
    history = new History(network.size(), Runtime.getRuntime().maxMemory() / 8);
  }

  /** A recording with a new history that goes on with these extremes, peaks and counts. */
  Recording continued() {
    return new Recording(network, extremes, peaks, cycles());
  }

  /** Adds an output row, and keeps the array. A node at 0 K may be below it by a rounding error. */
  void row(double time, double[] temperature) {
    for (int node = 0; node < temperature.length; node++) {
      if (temperature[node] < 0) {
        temperature[node] = 0;
      }
    }
    state(time, temperature);
    history.add(time, temperature);
  }

  /** Notes a state that is no output row. */
  void state(double time, double[] temperature) {
    extremes.add(time, temperature);
    for (int k = 0; k < peaks.length; k++) {
      double value = network.probes.get(k).value(time, temperature);
      if (value > peaks[k].value()) {
        peaks[k] = new Probe.Peak(value, time, temperature.clone());
      }
    }
  }

  int[] cycles() {
    return IntStream.range(0, earlierCycles.length)
        .map(k -> earlierCycles[k] + switching.cycles(k))
        .toArray();
  }

  List<Probe.Peak> peaks() {
    return List.of(peaks);
  }

  Solution solution(Ledger ledger, Effort effort, List<String> warnings) {
    return new Solution(network, this, ledger, effort, warnings);
  }
}

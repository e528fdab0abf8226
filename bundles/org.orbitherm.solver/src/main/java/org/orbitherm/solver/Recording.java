package org.orbitherm.solver;

import java.util.List;

/** Collects the temperatures of a solve as it runs. */
final class Recording {
  final History history;
  final Extremes extremes;

  Recording(int size) {
    history = new History(size, Runtime.getRuntime().maxMemory() / 8);
    extremes = new Extremes(size);
  }

  /** Adds an output row, and keeps the array. A node at 0 K may be below it by a rounding error. */
  void row(double time, double[] temperature) {
    for (int node = 0; node < temperature.length; node++) {
      if (temperature[node] < 0) {
        temperature[node] = 0;
      }
    }
    extremes.add(time, temperature);
    history.add(time, temperature);
  }

  Solution solution(Ledger ledger, Effort effort, List<String> warnings) {
    return new Solution(history, extremes, ledger.means(), ledger.balance(), effort, warnings);
  }
}

package org.orbitherm.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The range of a network whose thermostats do not fall into step with the period. It is followed
 * over whole cycles of the slowest of them, however many periods those take.
 */
final class OutOfStep {
  private static final int FEWEST_PERIODS = 12;

  /** Beyond this many periods, one cycle of the slowest thermostat is enough. */
  private static final int MANY_PERIODS = 200;

  private static final int PERIOD_LIMIT = 2000;
  private static final int CYCLES = 3;
  private static final int WINDOW_LIMIT = 4;

  private final Periods periods;
  private final double tolerance;
  private State state;

  /** What the last window of periods covered. */
  Recording recording;

  Ledger ledger;
  int length;

  OutOfStep(Periods periods, State start, double tolerance) {
    this.periods = periods;
    this.tolerance = tolerance;
    state = start;

    recording = new Recording(periods.network);
    ledger = periods.newLedger();
  }

  State state() {
    return state;
  }

  /** Follows it, in windows of at least a number of periods. */
  void follow(int fewest) {
    window(1, 1);
    for (int window = 1; ; window++) {
      window(Math.min(Math.max(FEWEST_PERIODS, fewest), PERIOD_LIMIT), CYCLES);
      if (window == WINDOW_LIMIT || !recording.unfinished.isEmpty() || !skipDrift()) {
        return;
      }
      window(2, 1);
    }
  }

  /**
   * Runs until each thermostat that holds has come on often enough, the slowest in the last period.
   */
  private void window(int fewestPeriods, int cycles) {
    recording = new Recording(periods.network);
    ledger = periods.newLedger();
    for (length = 1; ; length++) {
      Integration run =
          periods.run(state.temperatures(), state.switches(), new Recording(periods.network));
      state = run.state();
      boolean[] held = periods.holding(run);
      recording = run.recording.after(recording);
      ledger.add(run.ledger);
      int[] done = recording.cycles();
      List<Integer> slowestFirst =
          IntStream.range(0, held.length)
              .filter(k -> held[k])
              .boxed()
              .sorted(Comparator.comparingInt(k -> done[k]))
              .toList();
      boolean whole =
          slowestFirst.isEmpty()
              || (done[slowestFirst.get(0)] >= (length > MANY_PERIODS ? 1 : cycles)
                  && recording.switching.cycles(slowestFirst.get(0)) > 0);
      if (whole && length >= fewestPeriods) {
        return;
      }
      if (length == PERIOD_LIMIT) {
        recording.unfinished = slowestFirst.stream().filter(k -> done[k] == 0).toList();
        return;
      }
    }
  }

  /**
   * Moves the nodes that were still drifting to where they are heading. False if there are none.
   */
  private boolean skipDrift() {
    int[] done = recording.cycles();
    boolean[] cycling = new boolean[done.length];
    IntStream.range(0, done.length).forEach(k -> cycling[k] = done[k] > 0);
    double[] rise = periods.rise(ledger, cycling);
    double[] moved = state.temperatures().clone();
    for (int node = 0; node < moved.length; node++) {
      double range = recording.extremes.maximum(node) - recording.extremes.minimum(node);
      if (periods.network.capacity[node] > 0
          && Math.abs(rise[node]) > Math.max(2 * tolerance, range / 20)) {
        moved[node] = Math.max(moved[node] / 2, moved[node] + rise[node]);
      }
    }
    if (Arrays.equals(moved, state.temperatures())) {
      return false;
    }
    state = new State(0, moved, state.switches());
    return true;
  }
}

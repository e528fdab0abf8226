package org.orbitherm.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The cycle that a network settles into under loads that repeat. It starts from the steady state
 * under the mean loads, and a time constant of many periods costs no more than a short one.
 */
public final class PeriodicSolver {
  private static final int MOST_PERIODS = 100;

  /** With thermostats that keep switching, the search ends after this many periods. */
  private static final int MOST_SWITCHING_PERIODS = 14;

  private final Network network;
  private final double period;
  private final double tolerance;
  private final Periods periods;
  private final Newton steady;
  private final long began = System.nanoTime();

  private PeriodicSolver(
      Network network, Network mean, Schedule schedule, double tolerance, Monitor monitor) {
    this.network = network;
    this.tolerance = tolerance;
    period = schedule.end();
    periods = new Periods(network, schedule, monitor);
    steady = new Newton(mean, monitor);
  }

  /**
   * Solves the network.
   *
   * @param mean the same network with everything that varies in time replaced by its mean
   * @param schedule one period and its output times
   * @param tolerance the error aimed at, in K
   * @throws SolverException if no cycle is found
   */
  public static Solution solve(
      Network network, Network mean, Schedule schedule, double tolerance, Monitor monitor) {
    Connectivity.require(mean, false);
    return new PeriodicSolver(network, mean, schedule, tolerance, monitor).search();
  }

  private Solution search() {
    double[] start = steady.balance.network.startTemperatures();
    steady.balance.moveTo(0, start);
    new Equilibrium(steady, SteadySolver.DEFAULT_TOLERANCE).solve(start);
    boolean[] switches = firstSwitches();
    Shooting shooting = new Shooting(network, start);
    boolean[] held = new boolean[switches.length];
    periods.tolerance = tolerance / (TransientRun.isDissipative(network) ? 1 : 8);
    double coarse = periods.tolerance;
    for (int switching = 0; ; ) {
      double used = periods.tolerance;
      Integration run = periods.run(start, switches, shooting.recording());
      State end = run.state();
      boolean[] nowHeld = periods.holding(run);
      periods.tolerance = Math.min(used, coarse / (1 + memory(run, nowHeld)));
      double[] rise = periods.rise(run.ledger, nowHeld);
      double[] distance = shooting.assess(start, end.temperatures(), rise);
      if (largest(distance) <= tolerance / 2
          && used <= 2 * periods.tolerance
          && Arrays.equals(switches, end.switches())
          && holdsBySwitching(run, nowHeld)) {
        return finish(run.recording, run.ledger, end, List.of());
      }
      boolean anyHeld = IntStream.range(0, held.length).anyMatch(k -> nowHeld[k]);
      if (anyHeld && ++switching >= MOST_SWITCHING_PERIODS) {
        return outOfStep(end);
      }
      if (periods.count() >= MOST_PERIODS) {
        throw failure(distance);
      }
      if (anyHeld || !Arrays.equals(held, nowHeld) || used > 2 * periods.tolerance) {
        shooting.forget();
      }
      held = nowHeld;
      switches = end.switches();
      start = shooting.next(start, rise, run.recording.extremes);
    }
  }

  /** A weak heater may stay on or off for ever, so each starts as it does in a transient. */
  private boolean[] firstSwitches() {
    boolean[] on = new boolean[network.thermostats.size()];
    for (int k = 0; k < on.length; k++) {
      Thermostat thermostat = network.thermostats.get(k);
      on[k] = network.start[thermostat.sensor()] <= thermostat.on();
    }
    return on;
  }

  /** The slowest time constant in periods, over which an error made in each of them builds up. */
  private double memory(Integration run, boolean[] held) {
    double[] heat = Arrays.stream(network.capacity).map(capacity -> capacity / period).toArray();
    return Math.min(largest(periods.spread(heat, run.ledger, held)), 1e3);
  }

  /** A sensor that drifts slowly towards its switching point looks periodic, and is not. */
  private static boolean holdsBySwitching(Integration run, boolean[] held) {
    return IntStream.range(0, held.length)
        .noneMatch(k -> held[k] && run.recording.switching.times(k).isEmpty());
  }

  private Solution outOfStep(State start) {
    OutOfStep range = new OutOfStep(periods, start, tolerance);
    range.follow();
    return finish(
        range.recording,
        range.ledger,
        range.state(),
        List.of(
            "Thermostats switch out of step with the period, so there is no exact cycle. Extremes, means and heater duty cover "
                + range.length
                + " periods; the history is the last of them."));
  }

  private SolverException failure(double[] distance) {
    return SolverException.atWorst(
        "no repeating cycle was found in " + MOST_PERIODS + " periods. The worst nodes",
        network,
        node -> Math.abs(distance[node]),
        node -> String.format(Locale.ROOT, " (%.3g K away)", distance[node]));
  }

  private Solution finish(Recording recording, Ledger ledger, State end, List<String> warnings) {
    List<Newton> all = List.of(steady, periods.inTime, periods.averaged);
    return recording.solution(
        ledger,
        end,
        new Effort(
            (System.nanoTime() - began) / 1e9,
            periods.steps(),
            all.stream().mapToInt(Newton::iterations).sum(),
            all.stream().mapToInt(each -> each.jacobian.factorisations()).sum(),
            periods.count()),
        warnings);
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }
}

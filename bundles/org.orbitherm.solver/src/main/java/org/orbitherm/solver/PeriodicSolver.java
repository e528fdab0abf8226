package org.orbitherm.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The cycle that a network settles into under loads that repeat.
 *
 * <p>It starts from the steady state under the mean loads. The heat stored over one period, spread
 * by the steady Jacobian, tells how far the slow modes still have to go, so a time constant of many
 * periods costs no more than a short one. Anderson acceleration removes what that estimate misses.
 */
public final class PeriodicSolver {
  private static final int MOST_PERIODS = 40;

  /** With thermostats that keep switching, the search ends after this many periods. */
  private static final int MOST_SWITCHING_PERIODS = 14;

  /** Where there is no exact cycle, extremes and means are taken over this many periods. */
  private static final int ENVELOPE_PERIODS = 12;

  private final Network network;
  private final Schedule schedule;
  private final double tolerance;
  private final Monitor monitor;
  private final Newton inTime;
  private final Newton steady;
  private final long began = System.nanoTime();
  private double stepTolerance;
  private int periods;
  private int steps;

  private PeriodicSolver(
      Network network, Network mean, Schedule schedule, double tolerance, Monitor monitor) {
    this.network = network;
    this.schedule = schedule;
    this.tolerance = tolerance;
    this.monitor = monitor;
    inTime = new Newton(network, monitor);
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
    // An error made in each period builds up over the slowest time constant.
    double memory =
        largest(
            spread(
                IntStream.range(0, start.length)
                    .mapToDouble(node -> network.capacity[node] / schedule.end())
                    .toArray(),
                start,
                regulating(start)));
    stepTolerance =
        tolerance / (TransientSolver.isDissipative(network) ? 1 : 8) / (1 + Math.min(memory, 1e3));
    Anderson anderson = new Anderson();
    boolean[] held = new boolean[inTime.balance.thermostats.size()];
    while (true) {
      List<Boolean> before = thermostatsOn();
      Integration run = integrate(start, new Recording(network), new Ledger(inTime.balance));
      boolean[] nowHeld = holding(run, start);
      double[] correction = correction(run, start, nowHeld);
      if (largest(correction) <= tolerance / 2
          && before.equals(thermostatsOn())
          && holdsBySwitching(run, nowHeld)) {
        return finish(run, List.of());
      }
      boolean anyHeld = IntStream.range(0, held.length).anyMatch(k -> nowHeld[k]);
      if (periods >= (anyHeld ? MOST_SWITCHING_PERIODS : MOST_PERIODS)) {
        return anyHeld ? envelope(run) : fail(correction);
      }
      if (anyHeld || !Arrays.equals(held, nowHeld)) {
        anderson.forget();
      }
      held = nowHeld;
      start = bounded(start, anderson.next(start, correction));
    }
  }

  private Integration integrate(double[] start, Recording recording, Ledger ledger) {
    periods++;
    Monitor counting =
        new Monitor() {
          @Override
          public void progress(String activity, double share) {
            monitor.progress("Periodic solve, period " + periods, Double.NaN);
          }
        };
    Integration run =
        new Integration(inTime, start, schedule, stepTolerance, counting, recording, ledger).run();
    steps += run.steps();
    return run;
  }

  private List<Boolean> thermostatsOn() {
    return inTime.balance.thermostats.stream().map(ThermostatState::isOn).toList();
  }

  private boolean[] regulating(double[] temperature) {
    boolean[] regulating = new boolean[steady.balance.thermostats.size()];
    for (int k = 0; k < regulating.length; k++) {
      ThermostatState state = steady.balance.thermostats.get(k);
      double duty = state.dutyAt(temperature[state.thermostat.sensor()]);
      regulating[k] = duty > 0 && duty < 1;
    }
    return regulating;
  }

  /**
   * The thermostats that hold their sensors: those that switched, and those that the correction
   * would make switch.
   */
  private boolean[] holding(Integration run, double[] start) {
    boolean[] held = new boolean[inTime.balance.thermostats.size()];
    for (int k = 0; k < held.length; k++) {
      held[k] = !run.recording.switching.times(k).isEmpty();
    }
    double[] free = held.length == 0 ? start : correction(run, start, held);
    for (int k = 0; k < held.length; k++) {
      ThermostatState state = inTime.balance.thermostats.get(k);
      int sensor = state.thermostat.sensor();
      held[k] |=
          state.overshoot(
                  (state.isOn()
                          ? run.recording.extremes.maximum(sensor)
                          : run.recording.extremes.minimum(sensor))
                      + free[sensor])
              > 0;
    }
    return held;
  }

  /** A sensor that drifts slowly towards its switching point looks periodic, and is not. */
  private static boolean holdsBySwitching(Integration run, boolean[] held) {
    return IntStream.range(0, held.length)
        .noneMatch(k -> held[k] && run.recording.switching.times(k).isEmpty());
  }

  /** How far the start of a run is from that of the cycle. Massless nodes follow the others. */
  private double[] correction(Integration run, double[] start, boolean[] held) {
    double[] mean =
        IntStream.range(0, start.length).mapToDouble(run.ledger.means()::temperature).toArray();
    double[] correction = spread(run.ledger.storedPower(), mean, held);
    double[] end = run.end();
    Arrays.setAll(
        correction,
        node ->
            network.fixed[node] || network.capacity[node] == 0
                ? 0
                : correction[node] + end[node] - start[node]);
    return correction;
  }

  /** The steady rise that some extra heat would cause. */
  private double[] spread(double[] heat, double[] temperature, boolean[] held) {
    double[] at = temperature.clone();
    for (int k = 0; k < held.length; k++) {
      ThermostatState state = steady.balance.thermostats.get(k);
      state.duty = 0.5;
      state.width =
          held[k]
              ? (state.thermostat.off() - state.thermostat.on()) / 100
              : Double.POSITIVE_INFINITY;
      at[state.thermostat.sensor()] =
          held[k] ? state.thermostat.setPoint() : at[state.thermostat.sensor()];
    }
    steady.balance.evaluate(at, steady.residual);
    steady.jacobian.update(at, Inertia.of(steady.balance.network), 0.02);
    steady.jacobian.solve(heat);
    return heat;
  }

  /** Keeps a guess positive, and stops it within a range of latent heat that it would jump. */
  private double[] bounded(double[] from, double[] to) {
    Arrays.setAll(to, node -> Math.max(from[node] / 2, Math.min(to[node], 2 * from[node] + 100)));
    network.bands.stream()
        .forEach(band -> to[band.node()] = band.limit(from[band.node()], to[band.node()]));
    return to;
  }

  private Solution envelope(Integration last) {
    Integration run = last;
    Ledger ledger = new Ledger(inTime.balance);
    for (int period = 0; period < ENVELOPE_PERIODS; period++) {
      run =
          integrate(
              run.end(), period == 0 ? new Recording(network) : run.recording.continued(), ledger);
    }
    return finish(
        run,
        List.of(
            "Thermostats switch out of step with the period, so there is no exact cycle. Extremes, means and heater duty cover "
                + ENVELOPE_PERIODS
                + " periods; the history is the last of them."));
  }

  private Solution fail(double[] correction) {
    throw SolverException.atWorst(
        "no repeating cycle was found in " + MOST_PERIODS + " periods. The worst nodes",
        network,
        node -> Math.abs(correction[node]),
        node -> String.format(Locale.ROOT, " (%.3g K away)", correction[node]));
  }

  private Solution finish(Integration run, List<String> warnings) {
    return run.recording.solution(
        run.ledger,
        new Effort(
            (System.nanoTime() - began) / 1e9,
            steps,
            inTime.iterations() + steady.iterations(),
            inTime.jacobian.factorisations() + steady.jacobian.factorisations(),
            periods),
        warnings);
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }
}

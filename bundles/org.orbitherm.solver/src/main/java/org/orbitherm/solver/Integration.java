package org.orbitherm.solver;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One run through time: chooses the steps, lands on every break, and records the results. */
final class Integration {
  /** The share of the tolerance that one step may use; errors of successive steps add up. */
  private static final double STEP_SHARE = 0.25;

  /** The share of a step's tolerance left to its Newton iterations. */
  private static final double ITERATION_SHARE = 0.03;

  /** Nodes that respond faster than this, in s, jump at a break as massless ones do. */
  private static final double INSTANT = 1e-9;

  /** Rounding leaves nothing to gain from a step tolerance below this, in K. */
  private static final double FINEST = 1e-9;

  final Recording recording;
  final Ledger ledger;

  private final Newton newton;
  private final Network network;
  private final Stepper stepper;
  private final Events events;
  private final Schedule schedule;
  private final Monitor monitor;
  private final double stepTolerance;
  private final boolean hasInstantNodes;
  private double time;
  private double step;
  private int nextRow;
  private int steps;

  /**
   * True in the first step after a break, where massless nodes have no slope to interpolate with.
   */
  private boolean justRestarted;

  Integration(
      Newton newton,
      double[] start,
      Schedule schedule,
      double tolerance,
      Monitor monitor,
      Recording recording,
      Ledger ledger) {
    this.newton = newton;
    this.schedule = schedule;
    this.monitor = monitor;
    network = newton.balance.network;
    stepper = new Stepper(newton, start);
    this.recording = recording;
    this.ledger = ledger;
    stepTolerance = Math.max(STEP_SHARE * tolerance, FINEST);
    recording.switching = new Switching(newton.balance.thermostats);
    events = new Events(newton.balance, recording.switching, ITERATION_SHARE * stepTolerance);
    step = schedule.end() / 20;
    hasInstantNodes = IntStream.range(0, start.length).anyMatch(this::isInstant);
  }

  /** The temperatures that the run has reached. */
  double[] end() {
    return stepper.current().clone();
  }

  int steps() {
    return steps;
  }

  Integration run() {
    double[] given = stepper.current().clone();
    settle(-Clock.resolution(0));
    double[] first = stepper.current().clone();
    for (int node = 0; node < first.length; node++) {
      first[node] = network.capacity[node] > 0 ? given[node] : first[node];
    }
    recording.row(0, first);
    nextRow = 1;
    while (time < schedule.end()) {
      restart();
      double stop = network.nextBreak(time + 4 * Clock.resolution(time));
      advanceTo(
          stop > schedule.end() - 4 * Clock.resolution(schedule.end()) ? schedule.end() : stop);
    }
    return this;
  }

  private boolean isInstant(int node) {
    double conductance =
        newton.balance.conduction.total[node] + 10 * newton.balance.radiation.total[node];
    return !network.fixed[node] && network.capacity[node] <= 1e3 * INSTANT * Math.abs(conductance);
  }

  /** Balances the massless nodes at a time, by a step too short to move the others. */
  private void settle(double when) {
    double[] temperature = stepper.current();
    newton.balance.moveTo(when, temperature);
    if (!hasInstantNodes) {
      return;
    }
    Inertia inertia = Inertia.of(network);
    inertia.eulerStep(temperature, INSTANT);
    double[] before = temperature.clone();
    for (int node = 0; node < temperature.length; node++) {
      if (!network.fixed[node] && network.capacity[node] == 0) {
        temperature[node] = Math.max(temperature[node], 1);
      }
    }
    if (!newton.solveFromAfar(temperature, inertia, ITERATION_SHARE * stepTolerance, 200)) {
      throw Equilibrium.failure(
          newton, temperature, "the balance of the massless nodes at " + seconds(time));
    }
    for (int node = 0; node < temperature.length; node++) {
      if (network.capacity[node] > 0 && !isInstant(node)) {
        temperature[node] = before[node];
      }
    }
  }

  private void restart() {
    settle(time + Clock.resolution(time));
    while (events.isAnyDue(stepper.current())) {
      events.switchDue(time, stepper.current());
      settle(time + Clock.resolution(time));
    }
    recording.state(time, stepper.current());
    double slopeJump = stepper.restart();
    step = Math.min(step, Math.max(100 * stepTolerance / slopeJump, 100 * shortestStep()));
    justRestarted = true;
  }

  /** Steps up to a time, or until a thermostat is due. */
  private void advanceTo(double stop) {
    while (time < stop && !events.isAnyDue(stepper.current())) {
      monitor.progress("Transient solve", time / schedule.end());
      double pieces = Math.ceil((stop - time) / step - 1e-6);
      double to = pieces <= 1 ? stop : time + (stop - time) / pieces;
      while (to > time) {
        to = tryStep(to);
      }
    }
  }

  /**
   * Attempts a step. If a thermostat switches within it, returns the time of that, to be tried
   * instead.
   */
  private double tryStep(double to) {
    double length = to - time;
    if (!stepper.attempt(time, to, ITERATION_SHARE * stepTolerance)) {
      shorten(
          length / 4,
          () ->
              Equilibrium.failure(newton, stepper.current(), "the time step at " + seconds(time)));
      return time;
    }
    double error = stepper.stepError() / stepTolerance;
    double interpolation = stepper.interpolationError() / stepTolerance;
    boolean smooth = interpolation <= 1;
    boolean hasInnerRow = schedule.time(nextRow) < to - 4 * Clock.resolution(to);
    if (!justRestarted || hasInnerRow) {
      error = Math.max(error, interpolation / 2);
    }
    double factor = 0.85 / Math.cbrt(error);
    if (!(error <= 1)) {
      shorten(length * (factor > 0.1 ? factor : 0.1), this::tooFast);
    } else if (Arrays.stream(stepper.reached()).min().orElse(0) < -stepTolerance) {
      shorten(length / 4, this::belowZero);
    } else {
      double crossing = events.firstCrossing(stepper, smooth || !justRestarted);
      if (crossing < 1 && length > 2 * shortestStep()) {
        return time
            + Math.max(shortestStep(), Math.min(crossing * length, length - shortestStep()));
      }
      accept(to, smooth || !justRestarted);
      // A step cut short by a break says nothing against the longer one that was planned.
      double next = Math.min(length * factor, Math.max(5 * length, step));
      boolean worthRefactoring = newton.jacobian.isCheap() || next < length || next > 2 * length;
      step = worthRefactoring ? next : length;
    }
    return time;
  }

  private void accept(double to, boolean interpolates) {
    double reach = to + 4 * Clock.resolution(to);
    while (schedule.time(nextRow - 1) < schedule.end() && schedule.time(nextRow) <= reach) {
      recording.row(schedule.time(nextRow), stepper.interpolate(schedule.time(nextRow)));
      nextRow++;
    }
    if (interpolates) {
      stepper.findTurningPoints(recording.extremes);
    }
    stepper.accept(ledger);
    recording.state(to, stepper.current());
    time = to;
    steps++;
    justRestarted = false;
  }

  private void shorten(double length, Supplier<SolverException> failure) {
    if (length < shortestStep()) {
      throw failure.get();
    }
    step = length;
  }

  private double shortestStep() {
    return 8 * Clock.resolution(time);
  }

  private SolverException tooFast() {
    return SolverException.atWorst(
        "no time step is short enough at " + seconds(time) + ". The worst nodes",
        network,
        node -> Math.abs(stepper.error[node]),
        node -> String.format(Locale.ROOT, " (%.5g K)", stepper.current()[node]));
  }

  private SolverException belowZero() {
    return SolverException.atWorst(
        "at " + seconds(time) + " these nodes reach 0 K, because more heat is drawn than they hold",
        network,
        node -> -stepper.reached()[node],
        node -> "");
  }

  private static String seconds(double time) {
    return String.format(Locale.ROOT, "%.6g s", time);
  }
}

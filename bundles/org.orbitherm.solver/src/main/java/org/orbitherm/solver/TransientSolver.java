package org.orbitherm.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;

/** The temperatures of a network through time. */
public final class TransientSolver {
  /** The error aimed at unless another is given, in K. */
  public static final double DEFAULT_TOLERANCE = 0.01;

  /** The factor by which each further pass tightens the steps, which halves their length. */
  private static final double REFINEMENT = 8;

  private static final int MOST_PASSES = 5;

  private TransientSolver() {}

  /**
   * Solves the network.
   *
   * @param start the temperature of each node at time 0; those of massless nodes are first guesses
   * @param tolerance the error aimed at in the reported temperatures, in K
   * @throws SolverException if the temperatures cannot be followed
   */
  public static Solution solve(
      Network network, double[] start, Schedule schedule, double tolerance, Monitor monitor) {
    long began = System.nanoTime();
    Connectivity.require(network, true);
    Newton newton = new Newton(network, monitor);
    double[] temperature = network.startTemperatures();
    Arrays.setAll(temperature, node -> network.fixed[node] ? network.start[node] : start[node]);
    DoubleFunction<Integration> integrate =
        stepTolerance -> {
          newton.balance.thermostats.forEach(state -> state.duty = 0);
          return new Integration(
                  newton,
                  temperature,
                  schedule,
                  stepTolerance,
                  monitor,
                  new Recording(network),
                  new Ledger(newton.balance))
              .run();
        };
    Integration run = integrate.apply(tolerance);
    List<String> warnings = new ArrayList<>();
    int passes = 1;
    while (!isDissipative(network)) {
      History coarse = run.recording.history;
      run = integrate.apply(tolerance / Math.pow(REFINEMENT, passes++));
      double error = largestDifference(coarse, run.recording.history) / (REFINEMENT / 2);
      if (error <= tolerance) {
        break;
      }
      if (passes == MOST_PASSES) {
        warnings.add(
            String.format(
                Locale.ROOT,
                "The history is sensitive to small errors: at a given time a temperature may be off by about %.2g K. Choose a smaller tolerance, or rely on the extremes and means.",
                error));
        break;
      }
    }
    Effort effort =
        new Effort(
            (System.nanoTime() - began) / 1e9,
            run.steps(),
            newton.iterations(),
            newton.jacobian.factorisations(),
            passes);
    return run.recording.solution(run.ledger, effort, warnings);
  }

  /**
   * Conduction and radiation damp the error of each step before many more are added. Flow loops and
   * devices need not, so such a network is solved again with shorter steps until two passes agree.
   */
  static boolean isDissipative(Network network) {
    return network.thermostats.isEmpty()
        && network.devices.isEmpty()
        && network.stores.isEmpty()
        && network.couplings(CouplingKind.FLOW).count() == 0;
  }

  private static double largestDifference(History first, History second) {
    double largest = 0;
    for (int row = 0; row < first.rowCount(); row++) {
      double[] one = first.row(row);
      double[] other = second.row(row);
      for (int node = 0; node < one.length; node++) {
        largest = Math.max(largest, Math.abs(one[node] - other[node]));
      }
    }
    return largest;
  }
}

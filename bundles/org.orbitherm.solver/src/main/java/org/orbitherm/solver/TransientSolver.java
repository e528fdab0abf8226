package org.orbitherm.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The temperatures of a network through time. */
public final class TransientSolver {
  /** The error aimed at unless another is given, in K. */
  public static final double DEFAULT_TOLERANCE = 0.01;

  /** The factor by which each further pass tightens the steps, which halves their length. */
  private static final double REFINEMENT = 8;

  private static final int MOST_PASSES = 4;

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
    Integration run = new Integration(newton, temperature, schedule, tolerance, monitor).run();
    List<String> warnings = new ArrayList<>();
    double stepTolerance = tolerance;
    for (int pass = 1; !isDissipative(network); pass++) {
      stepTolerance /= REFINEMENT;
      History coarse = run.recording.history;
      run = new Integration(newton, temperature, schedule, stepTolerance, monitor).run();
      double error = largestDifference(coarse, run.recording.history) / (REFINEMENT / 2);
      if (error <= tolerance) {
        break;
      }
      if (pass == MOST_PASSES) {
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
            newton.jacobian.factorisations());
    return run.recording.solution(run.ledger, effort, warnings);
  }

  /**
   * Conduction and radiation damp the error of each step before many more are added. Flow loops and
   * devices need not, so such a network is solved again with shorter steps until two passes agree.
   */
  private static boolean isDissipative(Network network) {
    return network.devices.isEmpty()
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

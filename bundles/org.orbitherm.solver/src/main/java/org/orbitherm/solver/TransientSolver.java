package org.orbitherm.solver;

/** The temperatures of a network through time. */
public final class TransientSolver {
  /** The error aimed at unless another is given, in K. */
  public static final double DEFAULT_TOLERANCE = 0.01;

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
    return new TransientRun(network, State.atStart(network, start), tolerance, monitor)
        .advance(schedule);
  }
}

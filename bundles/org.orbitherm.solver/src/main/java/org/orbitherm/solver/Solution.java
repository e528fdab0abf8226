package org.orbitherm.solver;

import java.util.List;

/** The outcome of a solve that converged. */
public final class Solution {
  private final History history;
  private final Extremes extremes;
  private final Flows means;
  private final EnergyBalance energy;
  private final Effort effort;
  private final List<String> warnings;

  Solution(
      History history,
      Extremes extremes,
      Flows means,
      EnergyBalance energy,
      Effort effort,
      List<String> warnings) {
    this.warnings = List.copyOf(warnings);
    this.history = history;
    this.extremes = extremes;
    this.means = means;
    this.energy = energy;
    this.effort = effort;
  }

  public History history() {
    return history;
  }

  public Extremes extremes() {
    return extremes;
  }

  /** The time means of temperatures and heat flows. */
  public Flows means() {
    return means;
  }

  public EnergyBalance energy() {
    return energy;
  }

  public Effort effort() {
    return effort;
  }

  /** The temperatures of the last row, in K. */
  public double[] finalTemperatures() {
    return history.row(history.rowCount() - 1);
  }

  /** What the user should know before relying on the result. */
  public List<String> warnings() {
    return warnings;
  }
}

package org.orbitherm.solver;

/** A quantity whose highest value over a solve is wanted, also between the output times. */
@FunctionalInterface
public interface Probe {
  double value(double time, double[] temperature);

  /** The highest value of a probe, with the time and the temperatures at which it occurred. */
  record Peak(double value, double time, double[] temperature) {}
}

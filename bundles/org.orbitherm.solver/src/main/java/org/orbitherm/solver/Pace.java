package org.orbitherm.solver;

/**
 * Keeps the time steps short enough for something whose course is not known from its breaks alone,
 * such as a formula of time.
 */
@FunctionalInterface
public interface Pace {
  /**
   * Where a step must end, in s.
   *
   * @param isBreak whether a value or its slope jumps there
   */
  record Stop(double time, boolean isBreak) {}

  /** How far a step from one time may go towards another, in s. */
  Stop next(double from, double limit);
}

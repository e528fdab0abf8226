package org.orbitherm.solver;

/** How finely times are told apart. */
final class Clock {
  private Clock() {}

  /**
   * A span in s that is far above the rounding of a time and far below any physical one. A signal
   * is read this far before or after a break to get its value on that side.
   */
  static double resolution(double time) {
    return 32 * Math.ulp(Math.max(Math.abs(time), 1));
  }
}

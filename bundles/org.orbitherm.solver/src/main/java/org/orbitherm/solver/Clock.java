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

  /** A time just after another. Breaks between the two count as one with it. */
  static double after(double time) {
    return time + 4 * resolution(time);
  }

  /** A time just before another, and before all breaks that count as one with it. */
  static double before(double time) {
    return time - 5 * resolution(time);
  }
}

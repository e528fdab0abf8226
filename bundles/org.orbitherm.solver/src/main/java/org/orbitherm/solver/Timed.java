package org.orbitherm.solver;

/** Something that may change abruptly with time. */
public interface Timed {
  /**
   * The first time after the given one at which a value or its slope jumps, in s; infinite if none.
   */
  default double nextBreak(double time) {
    return Double.POSITIVE_INFINITY;
  }
}

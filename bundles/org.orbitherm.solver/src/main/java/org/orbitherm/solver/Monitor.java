package org.orbitherm.solver;

import java.util.concurrent.CancellationException;

/** Follows a solve and can stop it. A stopped solve throws {@link CancellationException}. */
public interface Monitor {
  /** Hears nothing and stops nothing. */
  Monitor NONE = new Monitor() {};

  /**
   * Reports what the solver is doing, and the share done from 0 to 1, or NaN if that is unknown.
   */
  default void progress(String activity, double share) {}

  default boolean isCancelled() {
    return false;
  }

  /** Throws if the solve is cancelled. */
  default void checkpoint() {
    if (isCancelled()) {
      throw new CancellationException("the solve was cancelled");
    }
  }
}

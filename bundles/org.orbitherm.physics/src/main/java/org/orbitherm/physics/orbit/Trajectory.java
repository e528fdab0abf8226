package org.orbitherm.physics.orbit;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** A path through space. Times are in s. */
public interface Trajectory {
  Situation at(double time);

  /** The time of one revolution; 0 in deep space. */
  double period();

  /** The same path with the Sun and any drift stopped, so that it repeats exactly. */
  default Trajectory frozen() {
    return this;
  }

  /** Whether every revolution is the same. */
  default boolean repeats() {
    return true;
  }

  /** Revolutions since time 0, counted so that equal steps crowd where the craft moves fast. */
  default double phase(double time) {
    return time / period();
  }

  /** The inverse of {@link #phase}. */
  default double timeAt(double phase) {
    return phase * period();
  }

  /** Far from any planet, with the Sun along X and ecliptic north along Z. */
  static Trajectory deepSpace(double distance) {
    Situation always =
        new Situation(
            Vector3D.PLUS_I, Vector3D.ZERO, Vector3D.PLUS_K, new Vector3D(distance, 0, 0), 0);
    return new Trajectory() {
      @Override
      public Situation at(double time) {
        return always;
      }

      @Override
      public double period() {
        return 0;
      }
    };
  }
}

package org.orbitherm.solver;

/** A value that depends on time alone. */
@FunctionalInterface
public interface Signal extends Timed {
  double at(double time);
}

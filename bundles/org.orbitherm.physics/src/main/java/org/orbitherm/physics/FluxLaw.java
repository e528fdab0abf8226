package org.orbitherm.physics;

/** The heat from a wall to a fluid, or to a second wall. */
@FunctionalInterface
public interface FluxLaw {
  /** In W per m2 of the wall, at two temperatures above 0 K. It is continuous in both. */
  double flux(double wall, double other, Validity validity);
}

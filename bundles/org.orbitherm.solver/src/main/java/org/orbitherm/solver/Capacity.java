package org.orbitherm.solver;

/** A heat capacity that is not constant. It must stay above zero. */
public interface Capacity extends Timed {
  /** The capacity in J/K. */
  double at(double time, double temperature);

  /**
   * If so, the node obeys C dT/dt = Q. Otherwise its enthalpy is integrated, which conserves
   * energy.
   */
  boolean variesInTime();

  /** The heat needed to go from one temperature to another, in J. Unused if it varies in time. */
  double energy(double from, double to);

  /**
   * The capacity near this temperature without any latent peak, in J/K. It turns errors in J into
   * K.
   */
  double sensible(double temperature);
}

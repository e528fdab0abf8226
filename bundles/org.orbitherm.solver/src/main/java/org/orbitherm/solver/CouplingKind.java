package org.orbitherm.solver;

/** The laws of constant couplings. */
public enum CouplingKind {
  /** A conductance in W/K. */
  LINEAR,
  /** An exchange area in m2, sigma excluded. */
  RADIATIVE,
  /** A capacity rate in W/K, which heats the second node only. */
  FLOW
}

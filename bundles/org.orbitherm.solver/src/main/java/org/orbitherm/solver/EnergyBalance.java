package org.orbitherm.solver;

/**
 * Where the heat of all free nodes together came from and went, as mean powers over the solve, in
 * W.
 *
 * @param gained from loads, boundaries, flows and devices
 * @param lost to the same
 * @param stored in the capacities
 * @param imbalance what is unaccounted for, relative to the heat that moved
 */
public record EnergyBalance(double gained, double lost, double stored, double imbalance) {}

package org.orbitherm.solver;

/**
 * What a solve cost: wall time, accepted time steps, Newton iterations, factorisations, and runs
 * through the whole span of time.
 */
public record Effort(double seconds, int steps, int iterations, int factorisations, int passes) {}

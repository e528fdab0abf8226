package org.orbitherm.solver;

/** What a solve cost: wall time, accepted time steps, Newton iterations and factorisations. */
public record Effort(double seconds, int steps, int iterations, int factorisations) {}

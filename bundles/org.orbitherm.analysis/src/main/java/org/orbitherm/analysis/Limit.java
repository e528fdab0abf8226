package org.orbitherm.analysis;

/**
 * A node's temperature limits in K; NaN where there is none.
 *
 * @param node the index in the network
 */
public record Limit(int node, double lower, double upper) {}

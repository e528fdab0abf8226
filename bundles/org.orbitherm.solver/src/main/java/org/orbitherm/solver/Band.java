package org.orbitherm.solver;

/**
 * A range of one node's temperature in which something changes steeply. Newton's method does not
 * jump across it.
 */
public record Band(int node, double low, double high) {

  /** The middle of the band if the move would cross it whole, otherwise the end of the move. */
  double limit(double from, double to) {
    boolean crosses = (from <= low && to > high) || (from >= high && to < low);
    return crosses ? (low + high) / 2 : to;
  }
}

package org.orbitherm.analysis;

/**
 * A node's range against its limits, in K. A limit that is not set is NaN.
 *
 * @param node the index in the result
 */
public record Margin(
    int node, String name, double minimum, double maximum, double lowerLimit, double upperLimit) {

  /** How far the node stays above its lower limit. */
  public double cold() {
    return minimum - lowerLimit;
  }

  /** How far the node stays below its upper limit. */
  public double hot() {
    return upperLimit - maximum;
  }

  /** The smaller of the margins that exist. */
  public double least() {
    return Double.isNaN(hot()) || cold() < hot() ? cold() : hot();
  }

  public boolean isExceeded() {
    return least() < 0;
  }
}

package org.orbitherm.analysis;

/**
 * A node's range against its limits, in K. A limit that is not set is NaN.
 *
 * @param node the index in the result
 * @param uncertainty what is added to both ends of the range
 */
public record Margin(
    int node,
    String name,
    double minimum,
    double maximum,
    double lowerLimit,
    double upperLimit,
    double uncertainty) {

  /** How far the node stays above its lower limit. */
  public double cold() {
    return minimum - uncertainty - lowerLimit;
  }

  /** How far the node stays below its upper limit. */
  public double hot() {
    return upperLimit - maximum - uncertainty;
  }

  /** The smaller of the margins that exist. */
  public double least() {
    return Double.isNaN(hot()) || cold() < hot() ? cold() : hot();
  }

  public boolean isExceeded() {
    return least() < 0;
  }
}

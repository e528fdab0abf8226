package org.orbitherm.diagram;

/** A unit in which to show times. */
public record TimeUnit(String symbol, double seconds) {

  /** The unit that gives handy numbers over a span in s. */
  public static TimeUnit forSpan(double span) {
    if (span <= 900) {
      return new TimeUnit("s", 1);
    }
    if (span <= 8 * 3600) {
      return new TimeUnit("min", 60);
    }
    return span <= 10 * 86400 ? new TimeUnit("h", 3600) : new TimeUnit("d", 86400);
  }
}

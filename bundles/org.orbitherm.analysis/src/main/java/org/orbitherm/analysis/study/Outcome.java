package org.orbitherm.analysis.study;

import java.io.Serializable;
import java.util.List;

/**
 * What a run gave.
 *
 * @param values one per output of the job; none if it failed
 * @param predicted one per reading of its test
 * @param error the cause of a failure, or empty
 */
public record Outcome(
    Run run, double[] values, double[] predicted, String error, List<String> warnings)
    implements Serializable {
  boolean failed() {
    return !error.isEmpty();
  }

  double value(int output) {
    return failed() ? Double.NaN : values[output];
  }
}

package org.orbitherm.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Anderson (1965) acceleration of a fixed-point iteration: extrapolates from the earlier iterates
 * and their corrections.
 */
final class Anderson {
  private static final int MEMORY = 8;

  /**
   * Orthonormal differences of corrections, and the differences of corrected iterates that go with
   * them.
   */
  private final List<double[]> corrections = new ArrayList<>();

  private final List<double[]> iterates = new ArrayList<>();
  private double @Nullable [] lastCorrection;
  private double[] lastCorrected = {};

  void forget() {
    corrections.clear();
    iterates.clear();
    lastCorrection = null;
  }

  /** The next iterate. */
  double[] next(double[] iterate, double[] correction) {
    double[] corrected = plus(iterate, 1, correction);
    if (corrections.size() == MEMORY) {
      corrections.clear();
      iterates.clear();
    }
    if (lastCorrection != null) {
      remember(plus(correction, -1, lastCorrection), plus(corrected, -1, lastCorrected));
    }
    lastCorrection = correction;
    lastCorrected = corrected;
    for (int k = 0; k < corrections.size(); k++) {
      corrected = plus(corrected, -dot(corrections.get(k), correction), iterates.get(k));
    }
    return corrected;
  }

  private void remember(double[] correctionChange, double[] iterateChange) {
    double[] direction = correctionChange;
    double[] partner = iterateChange;
    for (int k = 0; k < corrections.size(); k++) {
      double share = dot(corrections.get(k), direction);
      direction = plus(direction, -share, corrections.get(k));
      partner = plus(partner, -share, iterates.get(k));
    }
    double norm = Math.sqrt(dot(direction, direction));
    // What is nearly spanned already holds only noise.
    if (norm > 0.03 * Math.sqrt(dot(correctionChange, correctionChange))) {
      corrections.add(Arrays.stream(direction).map(each -> each / norm).toArray());
      iterates.add(Arrays.stream(partner).map(each -> each / norm).toArray());
    }
  }

  private static double[] plus(double[] vector, double factor, double[] other) {
    return IntStream.range(0, vector.length)
        .mapToDouble(k -> vector[k] + factor * other[k])
        .toArray();
  }

  private static double dot(double[] one, double[] other) {
    return IntStream.range(0, one.length).mapToDouble(k -> one[k] * other[k]).sum();
  }
}

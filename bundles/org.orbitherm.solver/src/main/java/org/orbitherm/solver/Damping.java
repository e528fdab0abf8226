package org.orbitherm.solver;

import java.util.Arrays;

/** Bisects where Newton's method would swing for ever from one side of a kink to the other. */
final class Damping {
  private final double[] lastCorrection;
  private final double[] lastStep;
  private final double[] reach;

  Damping(int size) {
    lastCorrection = new double[size];
    lastStep = new double[size];
    reach = new double[size];
    Arrays.fill(reach, Double.POSITIVE_INFINITY);
  }

  /** The step to take for a node's correction. */
  double step(int node, double correction) {
    boolean swings =
        correction * lastCorrection[node] < 0
            && Math.abs(correction) > 0.5 * Math.abs(lastStep[node]);
    reach[node] = swings ? Math.abs(lastStep[node]) / 2 : 1.5 * reach[node];
    lastCorrection[node] = correction;
    lastStep[node] = Math.max(-reach[node], Math.min(correction, reach[node]));
    return lastStep[node];
  }
}

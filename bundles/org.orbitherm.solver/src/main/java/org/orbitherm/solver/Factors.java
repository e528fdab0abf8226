package org.orbitherm.solver;

import org.orbitherm.solver.sparse.SparseLu;

/** The analytic matrix -d(heat)/dT + storage over one {@link Sparsity}, and its LU factors. */
final class Factors {
  final Sparsity pattern;
  final SparseLu lu;

  private final HeatBalance balance;
  private final double[] columnSum;
  private final double[] forward;
  private final double[] backward;
  private int pair;

  Factors(HeatBalance balance, Sparsity pattern) {
    this.balance = balance;
    this.pattern = pattern;
    Orderings known = balance.network.orderings;
    int size = balance.network.size();
    lu =
        known == null
            ? new SparseLu(size, pattern.first, pattern.second)
            : new SparseLu(known.plan(size, pattern.first, pattern.second));
    columnSum = new double[balance.network.size()];
    forward = new double[pattern.first.length];
    backward = new double[pattern.first.length];
  }

  /**
   * Factors the matrix.
   *
   * @param emissionSlope per node, 4 sigma T^3
   * @param storage per node, capacity over time step in W/K
   */
  void factor(double[] emissionSlope, double[] storage, Monitor monitor) {
    boolean[] fixed = balance.network.fixed;
    for (int node = 0; node < fixed.length; node++) {
      double area = balance.radiation.grounded[node] + pattern.droppedArea[node];
      columnSum[node] =
          fixed[node]
              ? 1
              : balance.conduction.grounded[node] + area * emissionSlope[node] + storage[node];
    }
    pair = 0;
    for (double conductance : balance.conduction.value) {
      put(-conductance, -conductance);
    }
    for (double area : pattern.area) {
      put(-area * emissionSlope[pattern.second[pair]], -area * emissionSlope[pattern.first[pair]]);
    }
    putFlows(balance.flows, fixed);
    for (DeviceState state : balance.devices) {
      putDevice(state.nodes, state.factoredSlope, fixed);
    }
    lu.factor(columnSum, forward, backward, monitor::checkpoint);
  }

  private void putFlows(Couplings flows, boolean[] fixed) {
    for (int k = 0; k < flows.count(); k++) {
      if (!fixed[flows.to[k]]) {
        columnSum[flows.to[k]] += flows.value[k];
      }
      if (Sparsity.isPair(flows.to[k], flows.from[k], fixed)) {
        columnSum[flows.from[k]] -= flows.value[k];
        put(-flows.value[k], 0);
      }
    }
  }

  private void putDevice(int[] nodes, double[][] slope, boolean[] fixed) {
    for (int k = 0; k < nodes.length; k++) {
      // Summed apart, so that a device which conserves energy adds exactly nothing.
      double sum = 0;
      for (int l = 0; l < nodes.length; l++) {
        sum += fixed[nodes[l]] ? 0 : slope[l][k];
        if (l > k && Sparsity.isPair(nodes[k], nodes[l], fixed)) {
          put(-slope[k][l], -slope[l][k]);
        }
      }
      columnSum[nodes[k]] -= fixed[nodes[k]] ? 0 : sum;
    }
  }

  private void put(double firstRow, double secondRow) {
    forward[pair] = firstRow;
    backward[pair++] = secondRow;
  }
}

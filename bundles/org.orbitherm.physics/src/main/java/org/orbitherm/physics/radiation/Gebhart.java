package org.orbitherm.physics.radiation;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.orbitherm.physics.Numerics;

/**
 * The radiative couplings of grey diffuse surfaces with all their reflections (Gebhart 1961), in m2
 * without sigma.
 *
 * @param between for each pair of surfaces
 * @param toOpening for each surface, to a black opening
 */
public record Gebhart(double[][] between, double[] toOpening) {

  /** Solves B = F eps + F (1 - eps) B; the coupling is eps A B. */
  public static Gebhart of(Geometry geometry, double[] emissivity) {
    int size = geometry.size();
    double[][] reflection = new double[size][size];
    double[][] absorbed = new double[size][size + 1];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        reflection[i][j] = (i == j ? 1 : 0) - geometry.factors()[i][j] * (1 - emissivity[j]);
        absorbed[i][j] = geometry.factors()[i][j] * emissivity[j];
      }
      absorbed[i][size] = Math.max(0, geometry.remainder(i));
    }
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(reflection, false)).getSolver();
    Numerics.require(
        solver.isNonSingular(),
        "some faces see only perfect reflectors; give one of them an emissivity above 0");
    double[][] share = solver.solve(new Array2DRowRealMatrix(absorbed, false)).getData();
    double[][] between = new double[size][size];
    double[] toOpening = new double[size];
    for (int i = 0; i < size; i++) {
      double emitting = emissivity[i] * geometry.areas()[i];
      double[] row = share[i];
      Arrays.setAll(between[i], j -> emitting * row[j]);
      toOpening[i] = emitting * row[size];
    }
    return new Gebhart(between, toOpening);
  }
}

package org.orbitherm.solver.sparse;

import java.util.Arrays;

/**
 * Gaussian elimination in one front. Each row is an array of its own, which lets the JIT vectorise
 * the updates.
 *
 * <p>Entry {@code size} of a row holds its sum, and a pivot is that sum less the entries beside it
 * (Grassmann, Taksar and Heyman 1985). For a conductance matrix no digits cancel that way, however
 * many decades the conductances span.
 */
final class DenseFront {
  /** Pivot rows applied together, few enough to stay in cache. */
  private static final int PANEL = 32;

  final double[][] rows;

  /** What stands in for a pivot of zero. */
  double hold;

  private int size;

  DenseFront(int largest) {
    rows = new double[largest][largest + 1];
  }

  int size() {
    return size;
  }

  void clear(int newSize) {
    size = newSize;
    for (int row = 0; row < size; row++) {
      Arrays.fill(rows[row], 0, size + 1, 0);
    }
  }

  /** Eliminates the leading pivots. Their diagonal entries become the reciprocals of the pivots. */
  void eliminate(int pivots) {
    for (int begin = 0; begin < pivots; begin += PANEL) {
      int end = Math.min(begin + PANEL, pivots);
      for (int row = begin; row < end; row++) {
        reduce(rows[row], begin, row);
        invertPivot(row);
      }
      for (int row = end; row < size; row++) {
        reduce(rows[row], begin, end);
      }
    }
  }

  private void invertPivot(int pivot) {
    double[] row = rows[pivot];
    double diagonal = row[size];
    for (int column = pivot + 1; column < size; column++) {
      diagonal -= row[column];
    }
    if (diagonal == 0) {
      diagonal = hold;
      row[size] += hold;
    }
    row[pivot] = 1 / diagonal;
  }

  private void reduce(double[] row, int begin, int end) {
    int pivot = begin;
    for (; pivot + 4 <= end; pivot += 4) {
      reduceByFour(row, pivot);
    }
    for (; pivot < end; pivot++) {
      reduceByOne(row, pivot);
    }
  }

  private void reduceByOne(double[] row, int k) {
    double[] a = rows[k];
    double factor = row[k] * a[k];
    row[k] = factor;
    int end = size + 1;
    for (int j = k + 1; j < end; j++) {
      row[j] -= factor * a[j];
    }
  }

  private void reduceByFour(double[] row, int k) {
    double[] a = rows[k];
    double[] b = rows[k + 1];
    double[] c = rows[k + 2];
    double[] d = rows[k + 3];
    double fa = row[k] * a[k];
    double fb = (row[k + 1] - fa * a[k + 1]) * b[k + 1];
    double fc = (row[k + 2] - fa * a[k + 2] - fb * b[k + 2]) * c[k + 2];
    double fd = (row[k + 3] - fa * a[k + 3] - fb * b[k + 3] - fc * c[k + 3]) * d[k + 3];
    row[k] = fa;
    row[k + 1] = fb;
    row[k + 2] = fc;
    row[k + 3] = fd;
    int end = size + 1;
    for (int j = k + 4; j < end; j++) {
      row[j] -= (fa * a[j] + fb * b[j]) + (fc * c[j] + fd * d[j]);
    }
  }
}

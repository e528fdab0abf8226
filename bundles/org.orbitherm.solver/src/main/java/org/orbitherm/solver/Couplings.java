package org.orbitherm.solver;

import java.util.Arrays;

/** Constant couplings of one kind, in the order in which they were added. */
public final class Couplings {
  int[] from = new int[16];
  int[] to = new int[16];
  double[] value = new double[16];
  private int count;

  Couplings() {}

  int add(int first, int second, double coupling) {
    if (count == from.length) {
      from = Arrays.copyOf(from, 2 * count);
      to = Arrays.copyOf(to, 2 * count);
      value = Arrays.copyOf(value, 2 * count);
    }
    from[count] = first;
    to[count] = second;
    value[count] = coupling;
    return count++;
  }

  public int count() {
    return count;
  }

  public int from(int index) {
    return from[index];
  }

  public int to(int index) {
    return to[index];
  }

  public double value(int index) {
    return value[index];
  }
}

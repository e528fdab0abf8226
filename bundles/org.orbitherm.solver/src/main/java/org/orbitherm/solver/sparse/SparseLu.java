package org.orbitherm.solver.sparse;

import java.util.Arrays;

/**
 * LU factors of a conductance matrix, given by its column sums and its entries off the diagonal.
 * There is no pivoting: such a matrix is diagonally dominant by columns, or close to it.
 *
 * <p>The fronts hold the transpose, so that a column sum is the sum of one array.
 */
public final class SparseLu {
  private final Fronts plan;
  private final DenseFront dense;

  /** Per pivot in order, the entries beyond it in its column and in its row. */
  private final double[] lower;

  private final double[] upper;
  private final double[] inversePivot;
  private final double[] work;
  private final int[] waiting;
  private final double operations;

  /** What eliminated fronts pass on to their parents. */
  private double[] updates = new double[1024];

  private int top;
  private int depth;
  private int stored;

  /** The analysis of a pattern, which factorisations may share. */
  public static final class Plan {
    private final Fronts fronts;

    /**
     * Analyses the pattern with entries at (first, second) and (second, first). Pairs may repeat.
     */
    public Plan(int size, int[] first, int[] second) {
      fronts = new Fronts(size, first, second);
    }
  }

  public SparseLu(int size, int[] first, int[] second) {
    this(new Plan(size, first, second));
  }

  public SparseLu(Plan analysed) {
    plan = analysed.fronts;
    int size = plan.order.length;
    long entries = 0;
    double sum = 0;
    int largest = 0;
    for (int front = 0; front < plan.count(); front++) {
      largest = Math.max(largest, plan.size(front));
      for (int k = 1; k <= plan.pivots(front); k++) {
        long beyond = plan.size(front) - (long) k;
        entries += beyond;
        sum += (double) beyond * beyond;
      }
    }
    if (entries > Integer.MAX_VALUE - 8) {
      throw new OutOfMemoryError("the factors need " + 2 * entries + " entries");
    }
    operations = sum;
    dense = new DenseFront(largest);
    lower = new double[(int) entries];
    upper = new double[(int) entries];
    inversePivot = new double[size];
    work = new double[size];
    waiting = new int[plan.count()];
  }

  /**
   * Ties each group of unknowns that nothing else determines to its present value, by a
   * conductance. With 0, such a matrix is singular.
   */
  public void holdFloatingBy(double conductance) {
    dense.hold = conductance;
  }

  /** Whether every pivot is positive, which shows a conductance matrix to be stable. */
  public boolean hasPositivePivots() {
    return Arrays.stream(inversePivot).allMatch(inverse -> inverse > 0);
  }

  /** The multiplications in one factorisation. */
  public double operations() {
    return operations;
  }

  /**
   * Factors the matrix. A singular one gives solutions that are not finite.
   *
   * @param forward per pair, the entry in row first and column second
   * @param backward per pair, the entry in row second and column first
   * @param checkpoint run now and then; it may throw to abandon the work
   */
  public void factor(double[] columnSum, double[] forward, double[] backward, Runnable checkpoint) {
    top = 0;
    depth = 0;
    stored = 0;
    for (int front = 0; front < plan.count(); front++) {
      if (plan.size(front) > 200) {
        checkpoint.run();
      }
      assemble(front, columnSum, forward, backward);
      for (int child = 0; child < plan.childCount[front]; child++) {
        addUpdate(waiting[--depth]);
      }
      dense.eliminate(plan.pivots(front));
      store(front);
      pushUpdate(front);
    }
  }

  private void assemble(int front, double[] columnSum, double[] forward, double[] backward) {
    int size = plan.size(front);
    double[][] rows = dense.rows;
    dense.clear(size);
    for (int k = 0; k < plan.pivots(front); k++) {
      rows[k][size] = columnSum[plan.order[plan.firstPivot[front] + k]];
    }
    for (int at = plan.pairStart[front]; at < plan.pairStart[front + 1]; at++) {
      rows[plan.secondSlot[at]][plan.firstSlot[at]] += forward[plan.pair[at]];
      rows[plan.firstSlot[at]][plan.secondSlot[at]] += backward[plan.pair[at]];
    }
  }

  private void addUpdate(int child) {
    int[] slot = plan.slotInParent;
    int begin = plan.indexStart[child] + plan.pivots(child);
    int count = plan.indexStart[child + 1] - begin;
    int sumSlot = dense.size();
    top -= count * (count + 1);
    int from = top;
    for (int i = 0; i < count; i++) {
      double[] row = dense.rows[slot[begin + i]];
      for (int j = 0; j < count; j++) {
        row[slot[begin + j]] += updates[from + j];
      }
      row[sumSlot] += updates[from + count];
      from += count + 1;
    }
  }

  private void store(int front) {
    int size = plan.size(front);
    double[][] rows = dense.rows;
    for (int k = 0; k < plan.pivots(front); k++) {
      inversePivot[plan.firstPivot[front] + k] = rows[k][k];
      System.arraycopy(rows[k], k + 1, lower, stored, size - k - 1);
      for (int i = k + 1; i < size; i++) {
        upper[stored++] = rows[i][k];
      }
    }
  }

  private void pushUpdate(int front) {
    int pivots = plan.pivots(front);
    int count = plan.size(front) - pivots;
    if (count == 0) {
      return;
    }
    int needed = top + count * (count + 1);
    if (needed > updates.length) {
      updates = Arrays.copyOf(updates, needed + needed / 2);
    }
    for (int i = 0; i < count; i++) {
      System.arraycopy(dense.rows[pivots + i], pivots, updates, top, count + 1);
      top += count + 1;
    }
    waiting[depth++] = front;
  }

  /** Replaces a right-hand side by the solution. */
  public void solve(double[] vector) {
    int[] order = plan.order;
    for (int k = 0; k < order.length; k++) {
      work[k] = vector[order[k]];
    }
    int at = 0;
    for (int front = 0; front < plan.count(); front++) {
      at = substituteForward(front, at);
    }
    for (int front = plan.count() - 1; front >= 0; front--) {
      at = substituteBack(front, at);
    }
    for (int k = 0; k < order.length; k++) {
      vector[order[k]] = work[k];
    }
  }

  /** The same for the transposed matrix. */
  public void solveTransposed(double[] vector) {
    Arrays.setAll(work, k -> vector[plan.order[k]]);
    int at = 0;
    for (int front = 0; front < plan.count(); front++) {
      for (int k = 0; k < plan.pivots(front); k++) {
        for (int j = plan.indexStart[front] + k + 1; j < plan.indexStart[front + 1]; j++) {
          work[plan.index[j]] -= upper[at++] * work[plan.firstPivot[front] + k];
        }
      }
    }
    for (int front = plan.count() - 1; front >= 0; front--) {
      for (int k = plan.pivots(front) - 1; k >= 0; k--) {
        int pivot = plan.firstPivot[front] + k;
        for (int j = plan.indexStart[front + 1] - 1; j > plan.indexStart[front] + k; j--) {
          work[pivot] -= lower[--at] * work[plan.index[j]];
        }
        work[pivot] *= inversePivot[pivot];
      }
    }
    for (int k = 0; k < work.length; k++) {
      vector[plan.order[k]] = work[k];
    }
  }

  private int substituteForward(int front, int begin) {
    int[] index = plan.index;
    int end = plan.indexStart[front + 1];
    int slot = plan.indexStart[front];
    int at = begin;
    for (int pivot = plan.firstPivot[front]; pivot < plan.firstPivot[front + 1]; pivot++) {
      double value = work[pivot] * inversePivot[pivot];
      work[pivot] = value;
      slot++;
      for (int j = slot; j < end; j++) {
        work[index[j]] -= lower[at++] * value;
      }
    }
    return at;
  }

  private int substituteBack(int front, int finish) {
    int[] index = plan.index;
    int end = plan.indexStart[front + 1];
    int slot = plan.indexStart[front] + plan.pivots(front);
    int at = finish;
    for (int pivot = plan.firstPivot[front + 1] - 1; pivot >= plan.firstPivot[front]; pivot--) {
      at -= end - slot;
      work[pivot] -= product(at - slot, index, slot, end);
      slot--;
    }
    return at;
  }

  /**
   * A row of the upper factor times the solution so far. Two sums run side by side in the
   * processor.
   */
  private double product(int offset, int[] index, int begin, int end) {
    double even = 0;
    double odd = 0;
    int j = begin;
    for (; j < end - 1; j += 2) {
      even += upper[offset + j] * work[index[j]];
      odd += upper[offset + j + 1] * work[index[j + 1]];
    }
    return even + odd + (j < end ? upper[offset + j] * work[index[j]] : 0);
  }
}

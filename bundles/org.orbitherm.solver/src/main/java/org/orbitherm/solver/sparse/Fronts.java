package org.orbitherm.solver.sparse;

import java.util.Arrays;

/**
 * The plan of a multifrontal factorisation (Duff and Reid 1983), made once per sparsity pattern. A
 * front is a small dense matrix: a run of pivots and the later positions that they update.
 */
final class Fronts {
  private static final int NONE = EliminationTree.NONE;

  /** The unknown at each position. */
  final int[] order;

  /** The first pivot of each front, and the size of the matrix at the end. */
  final int[] firstPivot;

  /** The positions of front f, ascending, are {@code index[indexStart[f] .. indexStart[f + 1])}. */
  final int[] indexStart;

  final int[] index;

  /** Beside {@code index}: where an updated position lies in the parent front. */
  final int[] slotInParent;

  final int[] childCount;

  /** The pairs of front f are {@code pair[pairStart[f] .. pairStart[f + 1])}. */
  final int[] pairStart;

  final int[] pair;

  /** Beside {@code pair}: where its two ends lie in the front. */
  final int[] firstSlot;

  final int[] secondSlot;

  Fronts(int size, int[] first, int[] second) {
    Graph graph = Graph.of(size, first, second);
    EliminationTree tree = EliminationTree.of(graph, MinimumDegree.order(graph));
    order = tree.order();
    firstPivot = groupPivots(tree);
    int count = count();
    int[] frontOf = new int[size];
    indexStart = new int[count + 1];
    for (int front = 0; front < count; front++) {
      Arrays.fill(frontOf, firstPivot[front], firstPivot[front + 1], front);
      indexStart[front + 1] =
          indexStart[front] + pivots(front) + tree.fill()[firstPivot[front + 1] - 1];
    }
    childCount = new int[count];
    for (int front = 0; front < count; front++) {
      int above = tree.parent()[firstPivot[front + 1] - 1];
      if (above != NONE) {
        childCount[frontOf[above]]++;
      }
    }
    int[] position = EliminationTree.inverse(order);
    pairStart = new int[count + 1];
    pair = new int[first.length];
    firstSlot = new int[first.length];
    secondSlot = new int[first.length];
    sortPairs(first, second, position, frontOf);
    index = new int[indexStart[count]];
    slotInParent = new int[index.length];
    listPositions();
  }

  int count() {
    return firstPivot.length - 1;
  }

  int pivots(int front) {
    return firstPivot[front + 1] - firstPivot[front];
  }

  int size(int front) {
    return indexStart[front + 1] - indexStart[front];
  }

  /** Joins a pivot to the run before it where that stores few extra zeros. */
  private static int[] groupPivots(EliminationTree tree) {
    int size = tree.order().length;
    int[] first = new int[size + 1];
    int count = 0;
    long needed = 0;
    for (int k = 0; k < size; k++) {
      needed += tree.fill()[k] + 1;
      boolean joins = false;
      if (k > 0 && tree.parent()[k - 1] == k) {
        long run = k - first[count - 1] + 1L;
        long stored = run * (run + 1) / 2 + run * tree.fill()[k];
        joins = stored - needed <= 2 + stored / 20;
      }
      if (!joins) {
        first[count++] = k;
        needed = tree.fill()[k] + 1L;
      }
    }
    first[count] = size;
    return Arrays.copyOf(first, count + 1);
  }

  /** Gives each pair to the front that eliminates its earlier end. The slots get its positions. */
  private void sortPairs(int[] first, int[] second, int[] position, int[] frontOf) {
    for (int each = 0; each < first.length; each++) {
      pairStart[frontOf[Math.min(position[first[each]], position[second[each]])] + 1]++;
    }
    for (int front = 0; front < count(); front++) {
      pairStart[front + 1] += pairStart[front];
    }
    int[] next = pairStart.clone();
    for (int each = 0; each < first.length; each++) {
      int at = next[frontOf[Math.min(position[first[each]], position[second[each]])]]++;
      pair[at] = each;
      firstSlot[at] = position[first[each]];
      secondSlot[at] = position[second[each]];
    }
  }

  private void listPositions() {
    int[] listedIn = new int[order.length];
    Arrays.fill(listedIn, NONE);
    int[] slot = new int[order.length];
    int[] waiting = new int[count()];
    int depth = 0;
    for (int front = 0; front < count(); front++) {
      depth -= childCount[front];
      listFront(front, waiting, depth, listedIn);
      findSlots(front, waiting, depth, slot);
      if (size(front) > pivots(front)) {
        waiting[depth++] = front;
      }
    }
  }

  private void listFront(int front, int[] waiting, int firstChild, int[] listedIn) {
    int end = indexStart[front];
    for (int pivot = firstPivot[front]; pivot < firstPivot[front + 1]; pivot++) {
      end = list(pivot, front, end, listedIn);
    }
    for (int at = pairStart[front]; at < pairStart[front + 1]; at++) {
      end = list(Math.max(firstSlot[at], secondSlot[at]), front, end, listedIn);
    }
    for (int k = 0; k < childCount[front]; k++) {
      int child = waiting[firstChild + k];
      for (int at = indexStart[child] + pivots(child); at < indexStart[child + 1]; at++) {
        end = list(index[at], front, end, listedIn);
      }
    }
    Arrays.sort(index, indexStart[front] + pivots(front), end);
  }

  private int list(int position, int front, int end, int[] listedIn) {
    if (listedIn[position] == front) {
      return end;
    }
    listedIn[position] = front;
    index[end] = position;
    return end + 1;
  }

  private void findSlots(int front, int[] waiting, int firstChild, int[] slot) {
    for (int at = indexStart[front]; at < indexStart[front + 1]; at++) {
      slot[index[at]] = at - indexStart[front];
    }
    for (int at = pairStart[front]; at < pairStart[front + 1]; at++) {
      firstSlot[at] = slot[firstSlot[at]];
      secondSlot[at] = slot[secondSlot[at]];
    }
    for (int k = 0; k < childCount[front]; k++) {
      int child = waiting[firstChild + k];
      for (int at = indexStart[child] + pivots(child); at < indexStart[child + 1]; at++) {
        slotInParent[at] = slot[index[at]];
      }
    }
  }
}

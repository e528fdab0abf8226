package org.orbitherm.solver.sparse;

import java.util.Arrays;

/**
 * A fill-reducing order by approximate minimum degree (Amestoy, Davis and Duff 1996).
 *
 * <p>An eliminated vertex becomes a clique of its remaining neighbours, kept as one list. Vertices
 * with the same neighbours merge into one of greater weight.
 */
final class MinimumDegree {
  private static final int NONE = -1;
  private static final int[] EMPTY = {};

  private final int[] start;

  /** Per vertex, from {@code start}: its cliques, then the neighbours that no clique covers. */
  private final int[] adjacent;

  private final int[] cliqueCount;
  private final int[] length;

  /** How many vertices each one stands for; 0 once it is merged or eliminated. */
  private final int[] weight;

  private final int[][] members;
  private final int[] cliqueWeight;

  /** The weight of a clique that lies outside the newest one; valid while its mark is the pivot. */
  private final int[] outside;

  private final int[] mark;
  private final int[] mergedNext;
  private final int[] mergedLast;
  private final int[] scratch;
  private final int[] partialDegree;
  private final int[] bucketOf;
  private final int[] bucketHead;
  private final int[] bucketNext;
  private final int[] twinMark;
  private final DegreeQueue queue;
  private final int[] order;
  private int ordered;

  private MinimumDegree(Graph graph) {
    int size = graph.size();
    start = graph.start();
    adjacent = graph.neighbours().clone();
    cliqueCount = new int[size];
    length = new int[size];
    weight = filled(size, 1);
    members = new int[size][];
    cliqueWeight = new int[size];
    outside = new int[size];
    mark = filled(size, NONE);
    mergedNext = filled(size, NONE);
    mergedLast = new int[size];
    scratch = new int[size];
    partialDegree = new int[size];
    bucketOf = new int[size];
    bucketHead = filled(size, NONE);
    bucketNext = new int[size];
    twinMark = filled(size, NONE);
    queue = new DegreeQueue(size);
    order = new int[size];
    // Hubs would make every step slow, and belong at the end in any case.
    double hubDegree = Math.max(16, 10 * Math.sqrt(size));
    int lastFree = size;
    for (int vertex = 0; vertex < size; vertex++) {
      mergedLast[vertex] = vertex;
      length[vertex] = graph.degree(vertex);
      if (length[vertex] > hubDegree) {
        weight[vertex] = 0;
        order[--lastFree] = vertex;
      } else {
        queue.add(vertex, length[vertex]);
      }
    }
  }

  /** The vertices in the order in which to eliminate them. */
  static int[] order(Graph graph) {
    MinimumDegree ordering = new MinimumDegree(graph);
    while (!ordering.queue.isEmpty()) {
      ordering.eliminate(ordering.queue.takeLeast());
    }
    return ordering.order;
  }

  private void eliminate(int pivot) {
    emit(pivot);
    int[] clique = gatherClique(pivot);
    measureOverlaps(pivot, clique);
    for (int vertex : clique) {
      prune(vertex, pivot);
    }
    mergeTwins(clique);
    int total = 0;
    for (int vertex : clique) {
      total += weight[vertex];
    }
    for (int vertex : clique) {
      if (weight[vertex] > 0) {
        int bound = Math.min(queue.degree(vertex), partialDegree[vertex]) + total;
        queue.add(vertex, Math.min(bound, order.length - ordered) - weight[vertex]);
      }
    }
    members[pivot] = clique;
    cliqueWeight[pivot] = total;
  }

  private void emit(int vertex) {
    weight[vertex] = 0;
    for (int each = vertex; each != NONE; each = mergedNext[each]) {
      order[ordered++] = each;
    }
  }

  /** All that the pivot touches. Its own cliques are absorbed by the new one. */
  private int[] gatherClique(int pivot) {
    int count = 0;
    for (int k = 0; k < length[pivot]; k++) {
      int entry = adjacent[start[pivot] + k];
      if (k < cliqueCount[pivot]) {
        for (int vertex : members[entry]) {
          count = include(vertex, pivot, count);
        }
        members[entry] = EMPTY;
      } else {
        count = include(entry, pivot, count);
      }
    }
    return Arrays.copyOf(scratch, count);
  }

  private int include(int vertex, int pivot, int count) {
    if (weight[vertex] == 0 || mark[vertex] == pivot) {
      return count;
    }
    mark[vertex] = pivot;
    queue.remove(vertex);
    scratch[count] = vertex;
    return count + 1;
  }

  private void measureOverlaps(int pivot, int[] clique) {
    for (int vertex : clique) {
      for (int at = start[vertex]; at < start[vertex] + cliqueCount[vertex]; at++) {
        int other = adjacent[at];
        if (mark[other] != pivot) {
          mark[other] = pivot;
          outside[other] = cliqueWeight[other];
        }
        outside[other] -= weight[vertex];
      }
    }
  }

  /** Drops from a vertex's list what the new clique covers, and adds that clique. */
  private void prune(int vertex, int pivot) {
    int begin = start[vertex];
    int end = begin;
    int degree = 0;
    int hash = 0;
    for (int at = begin; at < begin + cliqueCount[vertex]; at++) {
      int other = adjacent[at];
      if (members[other].length > 0 && outside[other] > 0) {
        degree += outside[other];
        hash += other;
        adjacent[end++] = other;
      } else {
        members[other] = EMPTY;
      }
    }
    int firstNeighbour = end;
    for (int at = begin + cliqueCount[vertex]; at < begin + length[vertex]; at++) {
      int other = adjacent[at];
      if (weight[other] > 0 && mark[other] != pivot) {
        degree += weight[other];
        hash += other;
        adjacent[end++] = other;
      }
    }
    if (degree == 0) {
      emit(vertex);
      return;
    }
    // There is room: the pivot, or one of its cliques, has just left this list.
    adjacent[end] = adjacent[firstNeighbour];
    adjacent[firstNeighbour] = pivot;
    cliqueCount[vertex] = firstNeighbour - begin + 1;
    length[vertex] = end - begin + 1;
    partialDegree[vertex] = degree;
    int bucket = Math.floorMod(hash, order.length);
    bucketOf[vertex] = bucket;
    bucketNext[vertex] = bucketHead[bucket];
    bucketHead[bucket] = vertex;
  }

  private void mergeTwins(int[] clique) {
    for (int vertex : clique) {
      int bucket = bucketOf[vertex];
      for (int kept = bucketHead[bucket]; kept != NONE; kept = bucketNext[kept]) {
        if (weight[kept] > 0 && bucketNext[kept] != NONE) {
          absorbTwins(kept);
        }
      }
      bucketHead[bucket] = NONE;
    }
  }

  private void absorbTwins(int kept) {
    markList(kept, kept);
    for (int other = bucketNext[kept]; other != NONE; other = bucketNext[other]) {
      if (weight[other] > 0 && isTwin(other, kept)) {
        weight[kept] += weight[other];
        weight[other] = 0;
        mergedNext[mergedLast[kept]] = other;
        mergedLast[kept] = mergedLast[other];
      }
    }
    markList(kept, NONE);
  }

  private void markList(int vertex, int value) {
    for (int at = start[vertex]; at < start[vertex] + length[vertex]; at++) {
      twinMark[adjacent[at]] = value;
    }
  }

  private boolean isTwin(int other, int kept) {
    boolean same = length[other] == length[kept];
    for (int at = start[other]; same && at < start[other] + length[other]; at++) {
      same = twinMark[adjacent[at]] == kept;
    }
    return same;
  }

  private static int[] filled(int size, int value) {
    int[] array = new int[size];
    Arrays.fill(array, value);
    return array;
  }
}

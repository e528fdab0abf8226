package org.orbitherm.solver.sparse;

import java.util.Arrays;

/**
 * An undirected graph: the neighbours of vertex v are {@code neighbours[start[v] .. start[v + 1])}.
 */
record Graph(int[] start, int[] neighbours) {

  /** Builds the graph of the given pairs. Repeated pairs count once. */
  static Graph of(int size, int[] first, int[] second) {
    int[] start = new int[size + 1];
    for (int pair = 0; pair < first.length; pair++) {
      start[first[pair] + 1]++;
      start[second[pair] + 1]++;
    }
    for (int vertex = 0; vertex < size; vertex++) {
      start[vertex + 1] += start[vertex];
    }
    int[] next = Arrays.copyOf(start, size);
    int[] neighbours = new int[start[size]];
    for (int pair = 0; pair < first.length; pair++) {
      neighbours[next[first[pair]]++] = second[pair];
      neighbours[next[second[pair]]++] = first[pair];
    }
    return withoutRepeats(start, neighbours);
  }

  private static Graph withoutRepeats(int[] start, int[] neighbours) {
    int size = start.length - 1;
    int[] seenFrom = new int[size];
    Arrays.fill(seenFrom, -1);
    int kept = 0;
    for (int vertex = 0; vertex < size; vertex++) {
      int begin = start[vertex];
      start[vertex] = kept;
      for (int at = begin; at < start[vertex + 1]; at++) {
        int other = neighbours[at];
        if (seenFrom[other] != vertex) {
          seenFrom[other] = vertex;
          neighbours[kept++] = other;
        }
      }
    }
    start[size] = kept;
    return new Graph(start, neighbours);
  }

  int size() {
    return start.length - 1;
  }

  int degree(int vertex) {
    return start[vertex + 1] - start[vertex];
  }
}

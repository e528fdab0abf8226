package org.orbitherm.solver.sparse;

import java.util.Arrays;

/** Vertices in buckets by degree, so that one of least degree is found in constant time. */
final class DegreeQueue {
  private static final int NONE = -1;

  private final int[] head;
  private final int[] next;
  private final int[] previous;
  private final int[] degree;
  private int least;
  private int count;

  DegreeQueue(int size) {
    head = new int[size + 1];
    next = new int[size];
    previous = new int[size];
    degree = new int[size];
    Arrays.fill(head, NONE);
  }

  boolean isEmpty() {
    return count == 0;
  }

  /** The degree with which the vertex was last added. */
  int degree(int vertex) {
    return degree[vertex];
  }

  void add(int vertex, int newDegree) {
    degree[vertex] = newDegree;
    previous[vertex] = NONE;
    next[vertex] = head[newDegree];
    if (next[vertex] != NONE) {
      previous[next[vertex]] = vertex;
    }
    head[newDegree] = vertex;
    least = Math.min(least, newDegree);
    count++;
  }

  void remove(int vertex) {
    if (previous[vertex] == NONE) {
      head[degree[vertex]] = next[vertex];
    } else {
      next[previous[vertex]] = next[vertex];
    }
    if (next[vertex] != NONE) {
      previous[next[vertex]] = previous[vertex];
    }
    count--;
  }

  int takeLeast() {
    while (head[least] == NONE) {
      least++;
    }
    int vertex = head[least];
    remove(vertex);
    return vertex;
  }
}

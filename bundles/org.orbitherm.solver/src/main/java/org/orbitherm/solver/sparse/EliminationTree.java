package org.orbitherm.solver.sparse;

/**
 * The elimination tree of an ordered graph, renumbered so that every subtree is contiguous (Liu
 * 1990).
 *
 * @param order the vertex at each position
 * @param parent the position that each position next updates, or -1
 * @param fill the number of later positions that each position updates
 */
record EliminationTree(int[] order, int[] parent, int[] fill) {
  static final int NONE = -1;

  static EliminationTree of(Graph graph, int[] givenOrder) {
    int size = givenOrder.length;
    int[] givenParent = parents(graph, givenOrder);
    int[] renumbered = postorder(givenParent);
    int[] order = new int[size];
    int[] parent = new int[size];
    for (int k = 0; k < size; k++) {
      order[renumbered[k]] = givenOrder[k];
      parent[renumbered[k]] = givenParent[k] == NONE ? NONE : renumbered[givenParent[k]];
    }
    return new EliminationTree(order, parent, fill(graph, order, parent));
  }

  static int[] inverse(int[] order) {
    int[] position = new int[order.length];
    for (int k = 0; k < order.length; k++) {
      position[order[k]] = k;
    }
    return position;
  }

  private static int[] parents(Graph graph, int[] order) {
    int[] position = inverse(order);
    int[] parent = new int[order.length];
    int[] ancestor = new int[order.length];
    for (int k = 0; k < order.length; k++) {
      parent[k] = NONE;
      ancestor[k] = NONE;
      for (int at = graph.start()[order[k]]; at < graph.start()[order[k] + 1]; at++) {
        int climber = position[graph.neighbours()[at]];
        while (climber != NONE && climber < k) {
          int above = ancestor[climber];
          ancestor[climber] = k;
          if (above == NONE) {
            parent[climber] = k;
          }
          climber = above;
        }
      }
    }
    return parent;
  }

  /** The new number of each position. A parent always comes after its children. */
  private static int[] postorder(int[] parent) {
    int size = parent.length;
    int[] subtree = new int[size];
    for (int k = 0; k < size; k++) {
      subtree[k]++;
      if (parent[k] != NONE) {
        subtree[parent[k]] += subtree[k];
      }
    }
    int[] number = new int[size];
    int[] nextChild = new int[size];
    int nextRoot = size - 1;
    for (int k = size - 1; k >= 0; k--) {
      if (parent[k] == NONE) {
        number[k] = nextRoot;
        nextRoot -= subtree[k];
      } else {
        number[k] = nextChild[parent[k]];
        nextChild[parent[k]] -= subtree[k];
      }
      nextChild[k] = number[k] - 1;
    }
    return number;
  }

  private static int[] fill(Graph graph, int[] order, int[] parent) {
    int[] position = inverse(order);
    int[] fill = new int[order.length];
    int[] reachedFrom = new int[order.length];
    for (int k = 0; k < order.length; k++) {
      reachedFrom[k] = k;
      for (int at = graph.start()[order[k]]; at < graph.start()[order[k] + 1]; at++) {
        int climber = position[graph.neighbours()[at]];
        while (climber < k && reachedFrom[climber] != k) {
          reachedFrom[climber] = k;
          fill[climber]++;
          climber = parent[climber];
        }
      }
    }
    return fill;
  }
}

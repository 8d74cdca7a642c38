package org.flowgate.numerics.sparse;

import java.util.Arrays;

/** A priority queue of nodes keyed by degree: one doubly linked list for each degree. */
final class DegreeBuckets {
  private static final int NONE = -1;

  private final int[] head;
  private final int[] next;
  private final int[] previous;
  private int lowest;

  DegreeBuckets(int nodeCount) {
    head = new int[nodeCount + 1];
    next = new int[nodeCount];
    previous = new int[nodeCount];
    Arrays.fill(head, NONE);
  }

  void add(int node, int degree) {
    int first = head[degree];
    next[node] = first;
    previous[node] = NONE;
    if (first != NONE) {
      previous[first] = node;
    }
    head[degree] = node;
    lowest = Math.min(lowest, degree);
  }

  void remove(int node, int degree) {
    if (next[node] != NONE) {
      previous[next[node]] = previous[node];
    }
    if (previous[node] == NONE) {
      head[degree] = next[node];
    } else {
      next[previous[node]] = next[node];
    }
  }

  /** Removes and returns a node of least degree. The queue must not be empty. */
  int takeLowest() {
    while (head[lowest] == NONE) {
      lowest++;
    }
    int node = head[lowest];
    remove(node, lowest);
    return node;
  }
}

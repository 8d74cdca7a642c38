package org.flowgate.grid.dc;

import java.util.Arrays;

/** Finds the edges whose loss splits a graph, by a depth-first search without recursion. */
final class Bridges {
  private Bridges() {}

  static boolean[] find(int nodeCount, int[] from, int[] to) {
    // Half-edge 2e leaves from[e] and 2e + 1 leaves to[e]; those of a node form a linked list.
    int[] untried = new int[nodeCount];
    Arrays.fill(untried, -1);
    int[] next = new int[2 * from.length];
    for (int half = 0; half < next.length; half++) {
      int node = half % 2 == 0 ? from[half / 2] : to[half / 2];
      next[half] = untried[node];
      untried[node] = half;
    }
    boolean[] bridge = new boolean[from.length];
    int[] found = new int[nodeCount];
    int[] earliest = new int[nodeCount];
    int[] cameBy = new int[nodeCount];
    int clock = 0;
    for (int root = 0; root < nodeCount; root++) {
      if (found[root] > 0) {
        continue;
      }
      found[root] = ++clock;
      earliest[root] = clock;
      cameBy[root] = -1;
      int node = root;
      while (node != root || untried[root] >= 0) {
        int half = untried[node];
        int edge = half < 0 ? cameBy[node] : half / 2;
        int other = from[edge] == node ? to[edge] : from[edge];
        if (half < 0) {
          bridge[edge] = earliest[node] > found[other];
          earliest[other] = Math.min(earliest[other], earliest[node]);
          node = other;
          continue;
        }
        untried[node] = next[half];
        if (found[other] == 0) {
          found[other] = ++clock;
          earliest[other] = clock;
          cameBy[other] = edge;
          node = other;
        } else if (edge != cameBy[node]) {
          earliest[node] = Math.min(earliest[node], found[other]);
        }
      }
    }
    return bridge;
  }
}

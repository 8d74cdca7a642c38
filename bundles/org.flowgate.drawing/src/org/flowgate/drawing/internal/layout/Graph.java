package org.flowgate.drawing.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * An undirected graph with no loops or parallel edges, whose nodes are horizontal bars.
 *
 * @param neighbours the neighbours of each node, ascending
 * @param widths the length of each node's bar
 */
public record Graph(int[][] neighbours, double[] widths) {
  /** The graph of edges given as pairs of nodes. Loops and repeats are dropped. */
  public static Graph of(double[] widths, List<int[]> edges) {
    int[] degree = new int[widths.length];
    for (int[] edge : edges) {
      degree[edge[0]]++;
      degree[edge[1]]++;
    }
    int[][] lists = new int[widths.length][];
    Arrays.setAll(lists, node -> new int[degree[node]]);
    for (int[] edge : edges) {
      lists[edge[0]][--degree[edge[0]]] = edge[1];
      lists[edge[1]][--degree[edge[1]]] = edge[0];
    }
    Arrays.setAll(
        lists,
        node -> Arrays.stream(lists[node]).filter(n -> n != node).sorted().distinct().toArray());
    return new Graph(lists, widths);
  }

  public int size() {
    return widths.length;
  }

  /** The nodes of each connected part, ascending; the largest part comes first. */
  List<int[]> components() {
    List<int[]> components = new ArrayList<>();
    boolean[] seen = new boolean[size()];
    int[] queue = new int[size()];
    for (int root = 0; root < size(); root++) {
      if (seen[root]) {
        continue;
      }
      int end = 0;
      queue[end++] = root;
      seen[root] = true;
      for (int head = 0; head < end; head++) {
        for (int next : neighbours[queue[head]]) {
          if (!seen[next]) {
            seen[next] = true;
            queue[end++] = next;
          }
        }
      }
      components.add(Arrays.stream(queue, 0, end).sorted().toArray());
    }
    components.sort(Comparator.comparingInt(nodes -> -nodes.length));
    return components;
  }

  /** One connected part as a graph of its own. */
  Graph part(int[] nodes) {
    int[][] lists = new int[nodes.length][];
    Arrays.setAll(
        lists,
        i -> Arrays.stream(neighbours[nodes[i]]).map(n -> Arrays.binarySearch(nodes, n)).toArray());
    return new Graph(lists, Arrays.stream(nodes).mapToDouble(node -> widths[node]).toArray());
  }
}

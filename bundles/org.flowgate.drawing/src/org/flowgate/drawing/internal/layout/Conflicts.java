package org.flowgate.drawing.internal.layout;

import java.util.Arrays;

/**
 * Counts, for one node of a lattice, the crossings of its edges and the edges that run over bars.
 */
final class Conflicts {
  private static final double CROSSING = 7;
  private static final double OVER_BAR = 26;

  /** The share of a row, above and below a bar, that its generators and loads take. */
  private static final double BAND = 0.4;

  private static final int BUCKET_COLUMNS = 8;
  private static final int BUCKET_ROWS = 3;

  private final Lattice lattice;
  private final int[] column;
  private final int[] row;
  private final int[] from;
  private final int[] to;
  private final int[][] edgesOf;
  private final int bucketsAcross;

  /** The edges whose bounds touch each bucket; the first entry is their number. */
  private final int[][] buckets;

  private final int[] seen;
  private int query;

  Conflicts(Graph graph, Lattice lattice) {
    this.lattice = lattice;
    column = lattice.column;
    row = lattice.row;
    int count = Arrays.stream(graph.neighbours()).mapToInt(list -> list.length).sum() / 2;
    from = new int[count];
    to = new int[count];
    seen = new int[count];
    bucketsAcross = lattice.columns / BUCKET_COLUMNS + 1;
    buckets = new int[bucketsAcross * (lattice.rows / BUCKET_ROWS + 1)][1];
    edgesOf = new int[graph.size()][];
    Arrays.setAll(edgesOf, node -> new int[graph.neighbours()[node].length]);
    int[] filled = new int[graph.size()];
    int edge = 0;
    for (int node = 0; node < graph.size(); node++) {
      for (int next : graph.neighbours()[node]) {
        if (node < next) {
          from[edge] = node;
          to[edge] = next;
          edgesOf[node][filled[node]++] = edge;
          edgesOf[next][filled[next]++] = edge;
          file(edge++, true);
        }
      }
    }
  }

  /** Takes a node's edges out of the index before it moves, or puts them back afterwards. */
  void index(int node, int except, boolean add) {
    for (int edge : edgesOf[node]) {
      if (from[edge] != except && to[edge] != except) {
        file(edge, add);
      }
    }
  }

  private void file(int edge, boolean add) {
    int left = Math.min(column[from[edge]], column[to[edge]]) / BUCKET_COLUMNS;
    int right = Math.max(column[from[edge]], column[to[edge]]) / BUCKET_COLUMNS;
    int bottom = Math.max(row[from[edge]], row[to[edge]]) / BUCKET_ROWS;
    for (int r = Math.min(row[from[edge]], row[to[edge]]) / BUCKET_ROWS; r <= bottom; r++) {
      for (int b = r * bucketsAcross + left; b <= r * bucketsAcross + right; b++) {
        if (add && buckets[b][0] + 1 == buckets[b].length) {
          buckets[b] = Arrays.copyOf(buckets[b], 2 * buckets[b].length + 2);
        }
        int[] bucket = buckets[b];
        if (add) {
          bucket[++bucket[0]] = edge;
        } else {
          int i = 1;
          while (bucket[i] != edge) {
            i++;
          }
          bucket[i] = bucket[bucket[0]--];
        }
      }
    }
  }

  /** The cost of the conflicts that a node takes part in; counting stops once over the limit. */
  double cost(int node, double limit) {
    double cost = OVER_BAR * edgesOver(node);
    for (int i = 0; i < edgesOf[node].length && cost <= limit; i++) {
      int edge = edgesOf[node][i];
      cost += OVER_BAR * barsUnder(edge);
      cost += cost <= limit ? CROSSING * crossings(edge) : 0;
    }
    return cost;
  }

  private int edgesOver(int node) {
    int count = 0;
    query++;
    int base = row[node] / BUCKET_ROWS * bucketsAcross;
    int last = (column[node] + lattice.reach[node]) / BUCKET_COLUMNS;
    for (int b = (column[node] - lattice.reach[node]) / BUCKET_COLUMNS; b <= last; b++) {
      int[] bucket = buckets[base + b];
      for (int i = 1; i <= bucket[0]; i++) {
        if (seen[bucket[i]] != query && runsOver(bucket[i], node)) {
          count++;
        }
        seen[bucket[i]] = query;
      }
    }
    return count;
  }

  private int barsUnder(int edge) {
    int count = 0;
    int bottom = Math.max(row[from[edge]], row[to[edge]]);
    for (int r = Math.min(row[from[edge]], row[to[edge]]); r <= bottom; r++) {
      double above = columnAt(edge, r - BAND);
      double below = columnAt(edge, r + BAND);
      int previous = Lattice.FREE;
      for (int c = (int) Math.min(above, below); c <= Math.ceil(Math.max(above, below)); c++) {
        int node = lattice.owner(c, r);
        if (node != Lattice.FREE && node != previous && runsOver(edge, node)) {
          count++;
        }
        previous = node;
      }
    }
    return count;
  }

  private boolean runsOver(int edge, int node) {
    int a = from[edge];
    int b = to[edge];
    if (a == node || b == node || (row[a] - row[node]) * (row[b] - row[node]) > 0) {
      return false;
    }
    double above = columnAt(edge, row[node] - BAND) - column[node];
    double below = columnAt(edge, row[node] + BAND) - column[node];
    double reach = lattice.reach[node] + 0.45;
    return Math.min(above, below) < reach && Math.max(above, below) > -reach;
  }

  /** Where an edge is at a height, or its nearer end if it does not reach that far. */
  private double columnAt(int edge, double height) {
    int a = from[edge];
    int b = to[edge];
    double share = (height - row[a]) / (row[b] - row[a]);
    return share <= 0
        ? column[a]
        : share >= 1 ? column[b] : column[a] + share * (column[b] - column[a]);
  }

  private int crossings(int edge) {
    int a = from[edge];
    int b = to[edge];
    int count = 0;
    query++;
    int left = Math.min(column[a], column[b]) / BUCKET_COLUMNS;
    int right = Math.max(column[a], column[b]) / BUCKET_COLUMNS;
    int bottom = Math.max(row[a], row[b]) / BUCKET_ROWS;
    for (int r = Math.min(row[a], row[b]) / BUCKET_ROWS; r <= bottom; r++) {
      for (int k = r * bucketsAcross + left; k <= r * bucketsAcross + right; k++) {
        int[] bucket = buckets[k];
        for (int i = 1; i <= bucket[0]; i++) {
          int other = bucket[i];
          if (seen[other] != query
              && separates(a, b, from[other], to[other])
              && separates(from[other], to[other], a, b)) {
            count++;
          }
          seen[other] = query;
        }
      }
    }
    return count;
  }

  /** Whether c and d lie strictly on opposite sides of the line through a and b. */
  private boolean separates(int a, int b, int c, int d) {
    long across = column[b] - column[a];
    long down = row[b] - row[a];
    return (across * (row[c] - row[a]) - down * (column[c] - column[a]))
            * (across * (row[d] - row[a]) - down * (column[d] - column[a]))
        < 0;
  }
}

package org.flowgate.drawing.internal.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.flowgate.drawing.Point;

/** Rows of cells on which bars stand without touching. A bar covers an odd number of cells. */
final class Lattice {
  static final int COLUMN_WIDTH = 40;
  static final int ROW_HEIGHT = 110;
  static final int FREE = -1;

  /** Room beside a bar for its label. */
  private static final double CLEARANCE = 50;

  final int columns;
  final int rows;
  final int[] column;
  final int[] row;

  /** How many cells each bar covers on each side of its centre. */
  final int[] reach;

  private final int[] owner;

  /** Puts each node on the free place nearest to its wanted x, y, the best connected first. */
  Lattice(Graph graph, double[] wanted) {
    int size = graph.size();
    column = new int[size];
    row = new int[size];
    reach = new int[size];
    Arrays.setAll(
        reach, n -> (int) Math.round((graph.widths()[n] + CLEARANCE) / 2 / COLUMN_WIDTH - 0.3));
    var xs = IntStream.range(0, size).mapToDouble(n -> wanted[2 * n]).summaryStatistics();
    var ys = IntStream.range(0, size).mapToDouble(n -> wanted[2 * n + 1]).summaryStatistics();
    // The margins alone hold every bar, should all of them want the same place.
    int marginRows = 2 + (int) Math.sqrt(size) / 2;
    int marginColumns = 2 * Arrays.stream(reach).max().orElse(0) + 2;
    marginColumns += (2 * Arrays.stream(reach).sum() + size) / (2 * marginRows);
    columns = (int) ((xs.getMax() - xs.getMin()) / COLUMN_WIDTH) + 2 * marginColumns + 1;
    rows = (int) ((ys.getMax() - ys.getMin()) / ROW_HEIGHT) + 2 * marginRows + 1;
    owner = new int[columns * rows];
    Arrays.fill(owner, FREE);
    Integer[] order = IntStream.range(0, size).boxed().toArray(Integer[]::new);
    Arrays.sort(order, Comparator.comparingInt(node -> -graph.neighbours()[node].length));
    for (int node : order) {
      settle(
          node,
          (wanted[2 * node] - xs.getMin()) / COLUMN_WIDTH + marginColumns,
          (wanted[2 * node + 1] - ys.getMin()) / ROW_HEIGHT + marginRows);
    }
  }

  private void settle(int node, double wantedColumn, double wantedRow) {
    double best = Double.POSITIVE_INFINITY;
    for (int radius = 1; best == Double.POSITIVE_INFINITY; radius *= 2) {
      for (int r = (int) wantedRow - radius; r <= wantedRow + radius; r++) {
        for (int c = (int) wantedColumn - 3 * radius; c <= wantedColumn + 3 * radius; c++) {
          double dx = (c - wantedColumn) * COLUMN_WIDTH;
          double dy = (r - wantedRow) * ROW_HEIGHT;
          if (dx * dx + dy * dy < best && fits(node, c, r)) {
            best = dx * dx + dy * dy;
            column[node] = c;
            row[node] = r;
          }
        }
      }
    }
    put(node, column[node], row[node]);
  }

  boolean isInside(int c, int r) {
    return c >= 0 && c < columns && r >= 0 && r < rows;
  }

  /** The node that covers a cell inside the lattice, or {@link #FREE}. */
  int owner(int c, int r) {
    return owner[r * columns + c];
  }

  boolean fits(int node, int c, int r) {
    for (int i = c - reach[node]; i <= c + reach[node]; i++) {
      if (!isInside(i, r) || owner(i, r) != FREE) {
        return false;
      }
    }
    return true;
  }

  void put(int node, int c, int r) {
    column[node] = c;
    row[node] = r;
    mark(node, node);
  }

  void lift(int node) {
    mark(node, FREE);
  }

  private void mark(int node, int value) {
    int centre = row[node] * columns + column[node];
    Arrays.fill(owner, centre - reach[node], centre + reach[node] + 1, value);
  }

  Point position(int node) {
    return new Point((double) column[node] * COLUMN_WIDTH, (double) row[node] * ROW_HEIGHT);
  }
}

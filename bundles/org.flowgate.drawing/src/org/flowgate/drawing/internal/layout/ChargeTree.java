package org.flowgate.drawing.internal.layout;

import java.util.Arrays;

/** Sums the repulsion between all nodes in n log n time, by lumping far ones (Barnes and Hut). */
final class ChargeTree {
  private static final int LEAF = 6;
  private static final int MAX_DEPTH = 40;

  private final double[] positions;
  private final int[] order;

  /** Cells in depth-first order: centre of charge, squared size and range of {@link #order}. */
  private double[] shapes = new double[3 * 64];

  /** For each cell its first node, its end, and the next cell that is not inside it. */
  private int[] links = new int[3 * 64];

  private int cells;

  ChargeTree(double[] positions) {
    this.positions = positions;
    order = new int[positions.length / 2];
    Arrays.setAll(order, i -> i);
    build(0, order.length, 0);
  }

  private void build(int from, int to, int depth) {
    int cell = 3 * cells++;
    if (cell == shapes.length) {
      shapes = Arrays.copyOf(shapes, 2 * cell);
      links = Arrays.copyOf(links, 2 * cell);
    }
    double[] extent = new double[2];
    for (int axis = 0; axis < 2; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i++) {
        double value = positions[2 * order[i] + axis];
        low = value < low ? value : low;
        high = value > high ? value : high;
        shapes[cell + axis] += value;
      }
      shapes[cell + axis] /= to - from;
      extent[axis] = high - low;
    }
    shapes[cell + 2] = extent[0] * extent[0] + extent[1] * extent[1];
    links[cell] = from;
    links[cell + 1] = to;
    if (to - from > LEAF && depth < MAX_DEPTH) {
      int axis = extent[0] > extent[1] ? 0 : 1;
      int middle = partition(from, to, axis, shapes[cell + axis]);
      if (middle > from && middle < to) {
        build(from, middle, depth + 1);
        build(middle, to, depth + 1);
      }
    }
    links[cell + 2] = 3 * cells;
  }

  private int partition(int from, int to, int axis, double pivot) {
    int middle = from;
    for (int i = from; i < to; i++) {
      int node = order[i];
      if (positions[2 * node + axis] < pivot) {
        order[i] = order[middle];
        order[middle++] = node;
      }
    }
    return middle;
  }

  /** Sets {@code force} to the push on a node from all the others. */
  void repel(int node, double[] force) {
    double x = positions[2 * node];
    double y = positions[2 * node + 1];
    force[0] = 0;
    force[1] = 0;
    int cell = 0;
    while (cell < 3 * cells) {
      double dx = x - shapes[cell];
      double dy = y - shapes[cell + 1];
      if (dx * dx + dy * dy > shapes[cell + 2] + 1) {
        push(dx, dy, links[cell + 1] - links[cell], force);
        cell = links[cell + 2];
        continue;
      }
      if (links[cell + 2] == cell + 3) {
        for (int i = links[cell]; i < links[cell + 1]; i++) {
          push(x - positions[2 * order[i]], y - positions[2 * order[i] + 1], 1, force);
        }
      }
      cell += 3;
    }
  }

  private static void push(double dx, double dy, int charge, double[] force) {
    double square = dx * dx + dy * dy + 1e-6;
    double factor = charge / (square * Math.sqrt(square));
    force[0] += dx * factor;
    force[1] += dy * factor;
  }
}

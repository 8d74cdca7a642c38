package org.flowgate.numerics.sparse;

import java.util.Arrays;

/** The off-diagonal part of a triangular factor, stored by elimination step. */
final class Triangle {
  final int[] start;
  int[] rows;
  double[] values;
  int size;

  Triangle(int steps, int capacity) {
    start = new int[steps + 1];
    rows = new int[capacity];
    values = new double[capacity];
  }

  /** Shares the other triangle's pattern, which must be complete, and copies its values. */
  Triangle(Triangle other) {
    start = other.start;
    rows = other.rows;
    values = Arrays.copyOf(other.values, other.size);
    size = other.size;
  }

  /** Returns the pattern, without values, with each column's rows in the order of their steps. */
  Triangle sortedPattern(LuPattern pattern) {
    Triangle sorted = new Triangle(start.length - 1, size);
    System.arraycopy(start, 0, sorted.start, 0, start.length);
    sorted.size = size;
    Arrays.setAll(sorted.rows, at -> pattern.stepOfColumn[rows[at]]);
    for (int step = 0; step + 1 < start.length; step++) {
      Arrays.sort(sorted.rows, start[step], start[step + 1]);
    }
    sorted.renameRows(pattern.order);
    return sorted;
  }

  void append(int row, double value) {
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, 2 * size + 1);
      values = Arrays.copyOf(values, 2 * size + 1);
    }
    rows[size] = row;
    values[size++] = value;
  }

  /** Subtracts a multiple of one step's column from x. */
  void subtractColumn(int step, double multiple, double[] x) {
    int[] rowOf = rows;
    double[] valueOf = values;
    for (int at = start[step], end = start[step + 1]; at < end; at++) {
      x[rowOf[at]] -= valueOf[at] * multiple;
    }
  }

  /** Returns the dot product of one step's column with x. */
  double dotColumn(int step, double[] x) {
    int[] rowOf = rows;
    double[] valueOf = values;
    double sum = 0;
    for (int at = start[step], end = start[step + 1]; at < end; at++) {
      sum += valueOf[at] * x[rowOf[at]];
    }
    return sum;
  }

  void swap(int first, int second) {
    int row = rows[first];
    rows[first] = rows[second];
    rows[second] = row;
    double value = values[first];
    values[first] = values[second];
    values[second] = value;
  }

  void renameRows(int[] newName) {
    for (int at = 0; at < size; at++) {
      rows[at] = newName[rows[at]];
    }
  }
}

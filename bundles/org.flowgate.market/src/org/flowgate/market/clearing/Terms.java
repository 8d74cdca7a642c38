package org.flowgate.market.clearing;

import java.util.Arrays;

/** A sparse matrix as a growing list of terms, whose products run in one flat loop. */
final class Terms {
  private int size;
  private int[] rows = new int[64];
  private int[] columns = new int[64];
  private double[] weights = new double[64];

  void add(int row, int column, double weight) {
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, 2 * size);
      columns = Arrays.copyOf(columns, 2 * size);
      weights = Arrays.copyOf(weights, 2 * size);
    }
    rows[size] = row;
    columns[size] = column;
    weights[size++] = weight;
  }

  int size() {
    return size;
  }

  boolean[] usedRows(int rowCount) {
    boolean[] used = new boolean[rowCount];
    for (int term = 0; term < size; term++) {
      used[rows[term]] = true;
    }
    return used;
  }

  /** Like {@link #addProduct}, but faster if most of the vector is zero. */
  void addSparseProduct(double[] byColumn, double[] byRow) {
    for (int term = 0; term < size; term++) {
      double value = byColumn[columns[term]];
      if (value != 0) {
        byRow[rows[term]] += weights[term] * value;
      }
    }
  }

  /** Adds the product with a vector that is indexed by column to one indexed by row. */
  void addProduct(double[] byColumn, double[] byRow) {
    accumulate(columns, byColumn, rows, byRow);
  }

  void addTransposedProduct(double[] byRow, double[] byColumn) {
    accumulate(rows, byRow, columns, byColumn);
  }

  private void accumulate(int[] from, double[] source, int[] to, double[] target) {
    for (int term = 0; term < size; term++) {
      target[to[term]] += weights[term] * source[from[term]];
    }
  }
}

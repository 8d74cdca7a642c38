package org.flowgate.numerics.program;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** A sparse matrix as a growing list of terms, whose products run in one flat loop. */
public final class Terms {
  private int size;
  private int[] rows = new int[64];
  private int[] columns = new int[64];
  private double[] weights = new double[64];

  /** Adds a term. Terms at the same place add up. */
  public void add(int row, int column, double weight) {
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, 2 * size);
      columns = Arrays.copyOf(columns, 2 * size);
      weights = Arrays.copyOf(weights, 2 * size);
    }
    rows[size] = row;
    columns[size] = column;
    weights[size++] = weight;
  }

  /** Returns the number of terms. */
  public int size() {
    return size;
  }

  int row(int term) {
    return rows[term];
  }

  int column(int term) {
    return columns[term];
  }

  double weight(int term) {
    return weights[term];
  }

  /**
   * Takes each term as an edge from its row to its column that carries its weight times the
   * difference of their levels, and subtracts what leaves each end.
   */
  void subtractOutflows(double[] levels, double[] balance) {
    for (int term = 0; term < size; term++) {
      double flow = weights[term] * (levels[rows[term]] - levels[columns[term]]);
      balance[rows[term]] -= flow;
      balance[columns[term]] += flow;
    }
  }

  /** Marks the rows that have a term in one of the chosen columns. */
  public boolean[] usedRows(int rowCount, IntPredicate chosen) {
    boolean[] used = new boolean[rowCount];
    for (int term = 0; term < size; term++) {
      used[rows[term]] |= chosen.test(columns[term]);
    }
    return used;
  }

  /** Like {@link #addProduct}, but faster if most of the vector is zero. */
  public void addSparseProduct(double[] byColumn, double[] byRow) {
    for (int term = 0; term < size; term++) {
      double value = byColumn[columns[term]];
      if (value != 0) {
        byRow[rows[term]] += weights[term] * value;
      }
    }
  }

  /** Adds the product with a vector that is indexed by column to one indexed by row. */
  public void addProduct(double[] byColumn, double[] byRow) {
    accumulate(columns, byColumn, rows, byRow);
  }

  /** Adds the product with a vector that is indexed by row to one indexed by column. */
  public void addTransposedProduct(double[] byRow, double[] byColumn) {
    accumulate(rows, byRow, columns, byColumn);
  }

  private void accumulate(int[] from, double[] source, int[] to, double[] target) {
    for (int term = 0; term < size; term++) {
      target[to[term]] += weights[term] * source[from[term]];
    }
  }
}

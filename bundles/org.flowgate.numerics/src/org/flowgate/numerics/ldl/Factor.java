package org.flowgate.numerics.ldl;

import java.util.Arrays;

/** The factors L and D, column by column in the order of elimination, and the solve with them. */
final class Factor {
  private final int[] pivotRow;

  /** D⁻¹ is tridiagonal: its diagonal, and what joins pivot k to pivot k + 1. */
  private final double[] inverse;

  private final double[] inverseCoupling;
  private final int[] valueStart;

  /** Where the row numbers of each column begin. The columns of a front share one list. */
  private final int[] rowStart;

  private double[] values = new double[0];
  private int[] rows = new int[0];
  private int rowCount;
  private int pivots;
  private int negative;
  private int zero;

  Factor(int size) {
    pivotRow = new int[size];
    inverse = new double[size];
    inverseCoupling = new double[size];
    valueStart = new int[size + 1];
    rowStart = new int[size];
  }

  void clear() {
    rowCount = 0;
    pivots = 0;
    negative = 0;
    zero = 0;
  }

  /** Records the inverse of a 1×1 pivot; 0 stands for a zero pivot. */
  void addSingle(double value) {
    inverse[pivots] = value;
    inverseCoupling[pivots++] = 0;
    if (value < 0) {
      negative++;
    } else if (!(value > 0)) {
      zero++;
    }
  }

  /** Records the inverse [a b; b c] of a 2×2 pivot, whose determinant is always negative. */
  void addPair(double a, double b, double c) {
    inverse[pivots] = a;
    inverseCoupling[pivots++] = b;
    inverse[pivots] = c;
    inverseCoupling[pivots++] = 0;
    negative++;
  }

  /** Stores the columns of L that belong to the last {@code count} pivots. */
  void append(int[] frontRows, int size, double[][] columns, int count) {
    int first = pivots - count;
    if (rowCount + size > rows.length) {
      rows = Arrays.copyOf(rows, 2 * (rowCount + size));
    }
    if (valueStart[first] + count * size > values.length) {
      values = Arrays.copyOf(values, 2 * (valueStart[first] + count * size));
    }
    System.arraycopy(frontRows, 0, rows, rowCount, size);
    for (int k = 0; k < count; k++) {
      int length = size - k - 1;
      pivotRow[first + k] = frontRows[k];
      rowStart[first + k] = rowCount + k + 1;
      System.arraycopy(columns[k], k + 1, values, valueStart[first + k], length);
      valueStart[first + k + 1] = valueStart[first + k] + length;
    }
    rowCount += size;
  }

  Inertia inertia() {
    return new Inertia(pivots - negative - zero, negative, zero);
  }

  /** Overwrites x with (L·D·Lᵀ)⁻¹·x. */
  void solve(double[] x) {
    for (int k = 0; k < pivots; k++) {
      subtractColumn(k, x);
    }
    double carried = 0;
    for (int k = 0; k < pivots; k++) {
      double own = x[pivotRow[k]];
      double coupling = inverseCoupling[k];
      double fromNext = coupling == 0 ? 0 : coupling * x[pivotRow[k + 1]];
      x[pivotRow[k]] = inverse[k] * own + carried + fromNext;
      carried = coupling * own;
    }
    for (int k = pivots - 1; k >= 0; k--) {
      x[pivotRow[k]] -= columnTimes(k, x);
    }
  }

  private void subtractColumn(int k, double[] x) {
    double scale = x[pivotRow[k]];
    int shift = rowStart[k] - valueStart[k];
    int end = valueStart[k + 1];
    for (int p = valueStart[k]; p < end; p++) {
      x[rows[p + shift]] -= values[p] * scale;
    }
  }

  private double columnTimes(int k, double[] x) {
    double sum = 0;
    int shift = rowStart[k] - valueStart[k];
    int end = valueStart[k + 1];
    for (int p = valueStart[k]; p < end; p++) {
      sum += values[p] * x[rows[p + shift]];
    }
    return sum;
  }
}

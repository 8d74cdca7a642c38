package org.flowgate.numerics.sparse;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;

/**
 * One recomputation of LU factors whose pivots and pattern are known.
 *
 * <p>Two steps in a row are twins if their columns have the same pattern, as the angle and the
 * magnitude of a bus do in a power flow. Twins are computed together and applied together, so that
 * each row index that is read serves four multiplications.
 */
final class Refactoring {
  /** A reused pivot below this share of what it has to eliminate is chosen afresh. */
  private static final double REUSABLE_PIVOT = 1e-5;

  private final LuPattern pattern;
  private final Triangle lower;
  private final Triangle upper;
  private final int[] columnOfRow;
  private final double[] inversePivots;

  /** Whether a step is the first of two twins. */
  private final boolean[] leadsTwins;

  /** The columns being computed. They are zero between steps. */
  private final double[] first;

  private final double[] second;

  /** Takes factors with the rows of each column in the order of their steps, and writes to them. */
  Refactoring(
      LuPattern pattern,
      Triangle lower,
      Triangle upper,
      int[] columnOfRow,
      double[] inversePivots,
      boolean[] leadsTwins) {
    this.pattern = pattern;
    this.lower = lower;
    this.upper = upper;
    this.columnOfRow = columnOfRow;
    this.inversePivots = inversePivots;
    this.leadsTwins = leadsTwins;
    first = new double[inversePivots.length];
    second = new double[inversePivots.length];
  }

  /** For each step of sorted factors, whether it and the next are twins. */
  static boolean[] findTwins(int[] order, Triangle lower, Triangle upper) {
    boolean[] leads = new boolean[order.length];
    int[] l = lower.start;
    int[] u = upper.start;
    for (int s = 0; s + 1 < order.length; s += leads[s] ? 2 : 1) {
      leads[s] =
          l[s] < l[s + 1]
              && u[s + 1] < u[s + 2]
              && lower.rows[l[s]] == order[s + 1]
              && upper.rows[u[s + 2] - 1] == order[s]
              && Arrays.equals(lower.rows, l[s] + 1, l[s + 1], lower.rows, l[s + 1], l[s + 2])
              && Arrays.equals(upper.rows, u[s], u[s + 1], upper.rows, u[s + 1], u[s + 2] - 1);
    }
    return leads;
  }

  /** Returns false, and may not be used again, if an old pivot has become too small. */
  boolean run(DMatrixSparseCSC matrix, double[] rowScale) {
    for (int step = 0; step < first.length; step += leadsTwins[step] ? 2 : 1) {
      double size = scatter(matrix, rowScale, step, first);
      if (!leadsTwins[step]) {
        update(upper.start[step], upper.start[step + 1], first);
        if (!divide(step, first, size)) {
          return false;
        }
        continue;
      }
      double secondSize = scatter(matrix, rowScale, step + 1, second);
      updateTwins(step);
      if (!divide(step, first, size)) {
        return false;
      }
      update(upper.start[step + 2] - 1, upper.start[step + 2], second);
      if (!divide(step + 1, second, secondSize)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the sum of the sizes of the column's entries. */
  private double scatter(DMatrixSparseCSC matrix, double[] rowScale, int step, double[] x) {
    int column = pattern.order[step];
    double size = 0;
    for (int at = matrix.col_idx[column]; at < matrix.col_idx[column + 1]; at++) {
      int row = matrix.nz_rows[at];
      double value = matrix.nz_values[at] * rowScale[row];
      x[columnOfRow[row]] = value;
      size += Math.abs(value);
    }
    return size;
  }

  /** Computes a range of entries of U, and subtracts their columns of L. */
  private void update(int from, int to, double[] x) {
    for (int at = from; at < to; at++) {
      int row = upper.rows[at];
      double value = x[row];
      x[row] = 0;
      upper.values[at] = value;
      if (value != 0) {
        lower.subtractColumn(pattern.stepOfColumn[row], value, x);
      }
    }
  }

  private void updateTwins(int step) {
    int end = upper.start[step + 1];
    int gap = end - upper.start[step];
    int at = upper.start[step];
    while (at < end) {
      int earlier = pattern.stepOfColumn[upper.rows[at]];
      if (leadsTwins[earlier]) {
        subtractTwins(earlier, at, at + gap);
        at += 2;
      } else {
        update(at, at + 1, first);
        update(at + gap, at + gap + 1, second);
        at++;
      }
    }
  }

  /** Computes the 2 × 2 block of U in the rows of earlier twins, and subtracts their columns. */
  private void subtractTwins(int earlier, int firstAt, int secondAt) {
    double[] x = first;
    double[] y = second;
    int[] rows = lower.rows;
    double[] values = lower.values;
    int top = pattern.order[earlier];
    int start = lower.start[earlier];
    int end = lower.start[earlier + 1];
    int bottom = rows[start];
    double xTop = x[top];
    double yTop = y[top];
    double xBottom = x[bottom] - values[start] * xTop;
    double yBottom = y[bottom] - values[start] * yTop;
    x[top] = 0;
    y[top] = 0;
    x[bottom] = 0;
    y[bottom] = 0;
    upper.values[firstAt] = xTop;
    upper.values[firstAt + 1] = xBottom;
    upper.values[secondAt] = yTop;
    upper.values[secondAt + 1] = yBottom;
    int gap = end - start - 1;
    for (int at = start + 1; at < end; at++) {
      int row = rows[at];
      double left = values[at];
      double right = values[at + gap];
      x[row] -= left * xTop + right * xBottom;
      y[row] -= left * yTop + right * yBottom;
    }
  }

  /** Computes a step's column of L; returns whether its old pivot is still good. */
  private boolean divide(int step, double[] x, double columnSize) {
    int column = pattern.order[step];
    double pivot = x[column];
    double inverse = 1 / pivot;
    x[column] = 0;
    double eliminated = 0;
    int[] rows = lower.rows;
    double[] values = lower.values;
    for (int at = lower.start[step], end = lower.start[step + 1]; at < end; at++) {
      double value = x[rows[at]];
      x[rows[at]] = 0;
      values[at] = value * inverse;
      eliminated += Math.abs(value);
    }
    inversePivots[step] = inverse;
    return Math.abs(pivot) > REUSABLE_PIVOT * eliminated + SparseLu.SINGULAR_PIVOT * columnSize;
  }
}

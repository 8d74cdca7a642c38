package org.flowgate.numerics.sparse;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;

/**
 * One left-looking LU factorisation that chooses pivots and finds the pattern of the factors (the
 * method of Gilbert and Peierls, with the symmetric pruning of Eisenstat and Liu).
 */
final class PivotingElimination {
  /** The diagonal keeps the ordering's sparsity, so it is taken down to this share of the best. */
  private static final double DIAGONAL_PREFERENCE = 1e-3;

  private static final int NONE = -1;

  final Triangle lower;
  final Triangle upper;
  final double[] inversePivots;

  /** For each row, the column in which it is the pivot. The factors name rows by this column. */
  final int[] columnOfRow;

  private final DMatrixSparseCSC matrix;
  private final int[] order;
  private final double[] rowScale;

  /** The inverse of {@link #columnOfRow}; a proposal until the column is eliminated. */
  private final int[] rowOfColumn;

  private final int[] stepOfRow;
  private final double[] work;
  private final int[] visitedIn;
  private final int[] stack;
  private final int[] resumeAt;

  /** Where the search may stop in each column of L, or NONE while the column is not pruned. */
  private final int[] prunedEnd;

  /** The pivotal rows that the current column reaches, each after all that it updates. */
  private final int[] reached;

  private int reachedCount;

  PivotingElimination(DMatrixSparseCSC matrix, int[] order, double[] rowScale)
      throws SingularMatrixException {
    int size = order.length;
    this.matrix = matrix;
    this.order = order;
    this.rowScale = rowScale;
    lower = new Triangle(size, matrix.nz_length + size);
    upper = new Triangle(size, matrix.nz_length + size);
    inversePivots = new double[size];
    columnOfRow = new int[size];
    Arrays.setAll(columnOfRow, row -> row);
    rowOfColumn = columnOfRow.clone();
    stepOfRow = new int[size];
    Arrays.fill(stepOfRow, NONE);
    visitedIn = stepOfRow.clone();
    prunedEnd = stepOfRow.clone();
    work = new double[size];
    stack = new int[size];
    resumeAt = new int[size];
    reached = new int[size];
    for (int step = 0; step < size; step++) {
      eliminate(step);
    }
    lower.renameRows(columnOfRow);
    upper.renameRows(columnOfRow);
  }

  private void eliminate(int step) throws SingularMatrixException {
    int column = order[step];
    double columnSize = 0;
    reachedCount = 0;
    for (int at = matrix.col_idx[column]; at < matrix.col_idx[column + 1]; at++) {
      int row = matrix.nz_rows[at];
      work[row] = matrix.nz_values[at] * rowScale[row];
      columnSize = Math.max(columnSize, Math.abs(work[row]));
      if (discover(row, step)) {
        search(row, step);
      }
    }
    for (int r = reachedCount - 1; r >= 0; r--) {
      int row = reached[r];
      double value = work[row];
      work[row] = 0;
      upper.append(row, value);
      lower.subtractColumn(stepOfRow[row], value, work);
    }
    upper.start[step + 1] = upper.size;
    int pivotRow = takePivot(step, SparseLu.SINGULAR_PIVOT * columnSize);
    for (int r = 0; r < reachedCount; r++) {
      prune(stepOfRow[reached[r]], pivotRow);
    }
  }

  /** Visits a row. A new row without a pivot joins L; returns true for a new row with one. */
  private boolean discover(int row, int step) {
    if (visitedIn[row] == step) {
      return false;
    }
    visitedIn[row] = step;
    if (stepOfRow[row] == NONE) {
      lower.append(row, 0);
      return false;
    }
    return true;
  }

  /** Depth-first search through the finished columns of L. */
  private void search(int root, int step) {
    int depth = 0;
    stack[0] = root;
    resumeAt[0] = lower.start[stepOfRow[root]];
    while (depth >= 0) {
      int earlier = stepOfRow[stack[depth]];
      int end = prunedEnd[earlier] == NONE ? lower.start[earlier + 1] : prunedEnd[earlier];
      int at = resumeAt[depth];
      while (at < end && !discover(lower.rows[at], step)) {
        at++;
      }
      if (at == end) {
        reached[reachedCount++] = stack[depth--];
      } else {
        resumeAt[depth++] = at + 1;
        stack[depth] = lower.rows[at];
        resumeAt[depth] = lower.start[stepOfRow[stack[depth]]];
      }
    }
  }

  /** Chooses the pivot among the rows that joined L, and divides the others by it. */
  private int takePivot(int step, double negligible) throws SingularMatrixException {
    int column = order[step];
    int largestAt = NONE;
    int diagonalAt = NONE;
    double largest = negligible;
    for (int at = lower.start[step]; at < lower.size; at++) {
      double size = Math.abs(work[lower.rows[at]]);
      if (size > largest) {
        largest = size;
        largestAt = at;
      }
      if (lower.rows[at] == rowOfColumn[column]) {
        diagonalAt = at;
      }
    }
    if (largestAt == NONE) {
      throw new SingularMatrixException(column);
    }
    boolean onDiagonal =
        diagonalAt != NONE && Math.abs(work[rowOfColumn[column]]) >= DIAGONAL_PREFERENCE * largest;
    lower.swap(onDiagonal ? diagonalAt : largestAt, --lower.size);
    int pivotRow = lower.rows[lower.size];
    inversePivots[step] = 1 / work[pivotRow];
    work[pivotRow] = 0;
    for (int at = lower.start[step]; at < lower.size; at++) {
      lower.values[at] = work[lower.rows[at]] * inversePivots[step];
      work[lower.rows[at]] = 0;
    }
    lower.start[step + 1] = lower.size;
    stepOfRow[pivotRow] = step;
    pair(rowOfColumn[column], columnOfRow[pivotRow]);
    pair(pivotRow, column);
    return pivotRow;
  }

  private void pair(int row, int column) {
    columnOfRow[row] = column;
    rowOfColumn[column] = row;
  }

  /**
   * If an earlier column holds the new pivot row, the search reaches its rows without a pivot
   * through the new column as well, and need not scan them twice.
   */
  private void prune(int earlier, int pivotRow) {
    if (prunedEnd[earlier] != NONE) {
      return;
    }
    int end = lower.start[earlier + 1];
    int at = lower.start[earlier];
    while (at < end && lower.rows[at] != pivotRow) {
      at++;
    }
    if (at == end) {
      return;
    }
    at = lower.start[earlier];
    while (at < end) {
      if (stepOfRow[lower.rows[at]] == NONE) {
        lower.swap(at, --end);
      } else {
        at++;
      }
    }
    prunedEnd[earlier] = end;
  }
}

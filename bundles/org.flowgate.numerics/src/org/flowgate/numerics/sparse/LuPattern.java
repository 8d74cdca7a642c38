package org.flowgate.numerics.sparse;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;

/** The immutable part of a factorisation: the matrix's pattern and the order of its columns. */
final class LuPattern {
  final int[] order;
  final int[] stepOfColumn;
  private final int[] columnStart;
  private final int[] rows;

  LuPattern(DMatrixSparseCSC matrix, int[] order) {
    int size = matrix.numCols;
    if (matrix.numRows != size || order.length != size) {
      throw new IllegalArgumentException("LU needs a square matrix and an order of its size");
    }
    this.order = order.clone();
    stepOfColumn = new int[size];
    Arrays.fill(stepOfColumn, -1);
    for (int step = 0; step < size; step++) {
      if (stepOfColumn[order[step]] >= 0) {
        throw new IllegalArgumentException("The order names column " + order[step] + " twice");
      }
      stepOfColumn[order[step]] = step;
    }
    columnStart = Arrays.copyOf(matrix.col_idx, size + 1);
    rows = Arrays.copyOf(matrix.nz_rows, columnStart[size]);
  }

  boolean matches(DMatrixSparseCSC matrix) {
    int size = order.length;
    return matrix.numRows == size
        && matrix.numCols == size
        && Arrays.equals(columnStart, 0, size + 1, matrix.col_idx, 0, size + 1)
        && Arrays.equals(rows, 0, rows.length, matrix.nz_rows, 0, rows.length);
  }
}

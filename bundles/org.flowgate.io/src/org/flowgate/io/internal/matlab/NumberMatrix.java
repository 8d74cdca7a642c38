package org.flowgate.io.internal.matlab;

import java.util.Arrays;

/** A numeric matrix that remembers the line on which each row was written. */
public final class NumberMatrix implements Value {
  private final int rows;
  private final int columns;
  private final double[] cells;
  private final int[] lines;

  /** Takes the cells row by row; rows beyond the end of {@code lines} share its last entry. */
  NumberMatrix(int rows, int columns, double[] cells, int... lines) {
    this.rows = rows;
    this.columns = columns;
    this.cells = cells;
    this.lines = lines;
  }

  static NumberMatrix scalar(double value, int line) {
    return new NumberMatrix(1, 1, new double[] {value}, line);
  }

  /** A matrix from a binary file, which has no lines, with its cells row by row. */
  public static NumberMatrix of(int rows, int columns, double[] cells) {
    return new NumberMatrix(rows, columns, cells, 0);
  }

  /** A matrix with no rows. */
  public static NumberMatrix empty() {
    return new NumberMatrix(0, 0, new double[0], 1);
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  public int size() {
    return rows * columns;
  }

  /** The cell at a row and a column, both counted from 0. */
  public double get(int row, int column) {
    return cells[row * columns + column];
  }

  /** The line of the file that gave a row, or 0 if the file has no lines. */
  public int line(int row) {
    return lines[Math.min(row, lines.length - 1)];
  }

  /** The cell at a position in MATLAB's order, which runs down the columns. */
  double at(int position) {
    return get(position % rows, position / rows);
  }

  void set(int row, int column, double value) {
    cells[row * columns + column] = value;
  }

  /** A copy, cut or padded with zeros to the given shape. */
  NumberMatrix resized(int newRows, int newColumns) {
    if (newColumns == columns) {
      return new NumberMatrix(newRows, columns, Arrays.copyOf(cells, newRows * columns), lines);
    }
    double[] copy = new double[newRows * newColumns];
    for (int row = 0; row < Math.min(rows, newRows); row++) {
      System.arraycopy(cells, row * columns, copy, row * newColumns, Math.min(columns, newColumns));
    }
    return new NumberMatrix(newRows, newColumns, copy, lines);
  }

  /** A matrix of zeros whose rows are blamed on the same lines. */
  NumberMatrix blank(int newRows, int newColumns) {
    return new NumberMatrix(newRows, newColumns, new double[newRows * newColumns], lines);
  }
}

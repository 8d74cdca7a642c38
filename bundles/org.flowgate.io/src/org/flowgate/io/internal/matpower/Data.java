package org.flowgate.io.internal.matpower;

import org.flowgate.io.internal.matlab.NumberMatrix;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.internal.Numbers;

/** One table of a case. Rows count from 0 and columns from 1, as in MATPOWER's manual. */
record Data(String file, String name, NumberMatrix matrix) {

  int rows() {
    return matrix.rows();
  }

  int columns() {
    return matrix.columns();
  }

  /** A number that may be infinite; 0 in a column that the table lacks. */
  double limit(int row, int column) throws CaseException {
    double value = column > matrix.columns() ? 0 : matrix.get(row, column - 1);
    if (Double.isNaN(value)) {
      throw error(row, "column " + column + " is missing or not a number");
    }
    // Adding 0 turns the -0.0 that some writers print into 0.
    return value + 0.0;
  }

  double number(int row, int column) throws CaseException {
    double value = limit(row, column);
    if (value == Double.POSITIVE_INFINITY || value == Double.NEGATIVE_INFINITY) {
      throw error(row, "column " + column + " is infinite, which only a limit may be");
    }
    return value;
  }

  long whole(int row, int column) throws CaseException {
    double value = number(row, column);
    if (value != (long) value) {
      throw error(
          row, "column " + column + " must be a whole number, not " + Numbers.format(value));
    }
    return (long) value;
  }

  /** Whether any of these columns holds something other than 0. */
  boolean uses(int first, int last) {
    for (int column = first; column <= Math.min(last, matrix.columns()); column++) {
      for (int row = 0; row < matrix.rows(); row++) {
        if (Math.abs(matrix.get(row, column - 1)) > 0) {
          return true;
        }
      }
    }
    return false;
  }

  CaseException error(int row, String cause) {
    return new CaseException(
        file,
        matrix.line(row) == 0 ? "" : "line " + matrix.line(row),
        name + " row " + (row + 1) + ": " + cause);
  }
}

package org.flowgate.io.internal.matlab;

import java.util.BitSet;
import org.flowgate.model.file.CaseException;

/** The rows and columns, counted from 0, that a pair of subscripts picks from a matrix. */
final class Selection {
  private final ScriptSource source;
  private final NumberMatrix matrix;
  private final int[] rows;
  private final int[] columns;

  Selection(ScriptSource source, NumberMatrix matrix, NumberMatrix rows, NumberMatrix columns)
      throws CaseException {
    this.source = source;
    this.matrix = matrix;
    this.rows = indices(rows);
    this.columns = indices(columns);
  }

  private int[] indices(NumberMatrix subscript) throws CaseException {
    source.charge(subscript.size());
    int[] indices = new int[subscript.size()];
    for (int i = 0; i < indices.length; i++) {
      double index = subscript.at(i);
      if (index < 1 || index != (int) index) {
        throw source.error("a subscript must be a whole number from 1 up, not " + index);
      }
      indices[i] = (int) index - 1;
    }
    return indices;
  }

  NumberMatrix read() throws CaseException {
    requireInside();
    source.charge((double) rows.length * columns.length);
    int[] lines = new int[Math.max(rows.length, 1)];
    lines[0] = source.line();
    NumberMatrix result =
        new NumberMatrix(
            rows.length, columns.length, new double[rows.length * columns.length], lines);
    for (int r = 0; r < rows.length; r++) {
      lines[r] = matrix.line(rows[r]);
      for (int c = 0; c < columns.length; c++) {
        result.set(r, c, matrix.get(rows[r], columns[c]));
      }
    }
    return result;
  }

  /** Writes in place, or into a larger copy when the subscripts reach beyond the matrix. */
  NumberMatrix write(NumberMatrix values) throws CaseException {
    long count = (long) rows.length * columns.length;
    boolean vectors =
        Math.min(rows.length, columns.length) == 1
            && Math.min(values.rows(), values.columns()) == 1;
    boolean fits = values.size() == count && (values.rows() == rows.length || vectors);
    if (!fits && values.size() != 1) {
      throw source.error(
          Arithmetic.shape(values)
              + " values do not fit into "
              + rows.length
              + "x"
              + columns.length
              + " cells");
    }
    source.charge(count);
    int height = Math.max(matrix.rows(), extent(rows));
    int width = Math.max(matrix.columns(), extent(columns));
    NumberMatrix target = matrix;
    if (height > matrix.rows() || width > matrix.columns() || values == matrix) {
      source.charge((double) height * width);
      target = matrix.resized(height, width);
    }
    for (int c = 0; c < columns.length; c++) {
      for (int r = 0; r < rows.length; r++) {
        target.set(rows[r], columns[c], values.at(fits ? c * rows.length + r : 0));
      }
    }
    return target;
  }

  /** The matrix without the picked rows or columns, as {@code a(3, :) = []} leaves it. */
  NumberMatrix delete() throws CaseException {
    requireInside();
    NumberMatrix keptRows = others(rows, matrix.rows());
    NumberMatrix keptColumns = others(columns, matrix.columns());
    if (keptColumns.size() == 0) {
      keptColumns = others(new int[0], matrix.columns());
    } else if (keptRows.size() == 0) {
      keptRows = others(new int[0], matrix.rows());
    } else {
      throw source.error("only whole rows or whole columns can be deleted");
    }
    return new Selection(source, matrix, keptRows, keptColumns).read();
  }

  private NumberMatrix others(int[] picked, int count) {
    BitSet kept = new BitSet();
    kept.set(0, count);
    for (int index : picked) {
      kept.clear(index);
    }
    double[] subscripts = kept.stream().mapToDouble(index -> index + 1).toArray();
    return new NumberMatrix(1, subscripts.length, subscripts, source.line());
  }

  private void requireInside() throws CaseException {
    if (extent(rows) > matrix.rows() || extent(columns) > matrix.columns()) {
      throw source.error("a subscript lies outside the " + Arithmetic.shape(matrix) + " matrix");
    }
  }

  private static int extent(int[] indices) {
    int extent = 0;
    for (int index : indices) {
      extent = Math.max(extent, index + 1);
    }
    return extent;
  }
}

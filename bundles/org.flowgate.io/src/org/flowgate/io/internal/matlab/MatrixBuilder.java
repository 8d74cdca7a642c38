package org.flowgate.io.internal.matlab;

import java.util.Arrays;
import org.flowgate.model.file.CaseException;

/** Collects the elements between square brackets. */
final class MatrixBuilder {
  private final ScriptSource source;
  private final boolean ragged;
  private double[] cells = new double[16];
  private int[] ends = new int[4];
  private int[] lines = new int[4];
  private int size;
  private int rows;
  private int rowStart;

  /** Blocks of several rows that stand side by side in the row being read. */
  private NumberMatrix blocks = NumberMatrix.empty();

  /** With {@code ragged}, short rows are padded with NaN instead of being refused. */
  MatrixBuilder(ScriptSource source, boolean ragged) {
    this.source = source;
    this.ragged = ragged;
    lines[0] = source.line();
  }

  void add(double value) {
    if (size == rowStart) {
      lines[rows] = source.line();
    }
    if (size == cells.length) {
      cells = Arrays.copyOf(cells, 2 * size);
    }
    cells[size++] = value;
  }

  void add(NumberMatrix block) throws CaseException {
    if (block.size() == 0) {
      return;
    }
    if (block.rows() == 1) {
      source.charge(block.columns());
      for (int column = 0; column < block.columns(); column++) {
        add(block.get(0, column));
      }
      return;
    }
    if (blocks.size() > 0 && blocks.rows() != block.rows()) {
      throw unequalHeights();
    }
    int offset = blocks.columns();
    source.charge((double) blocks.size() + block.size());
    blocks = (offset == 0 ? block : blocks).resized(block.rows(), offset + block.columns());
    for (int row = 0; row < block.rows(); row++) {
      for (int column = 0; column < block.columns(); column++) {
        blocks.set(row, offset + column, block.get(row, column));
      }
    }
  }

  void endRow() throws CaseException {
    if (blocks.rows() > 0) {
      if (size > rowStart) {
        throw unequalHeights();
      }
      for (int row = 0; row < blocks.rows(); row++) {
        for (int column = 0; column < blocks.columns(); column++) {
          add(blocks.get(row, column));
        }
        lines[rows] = blocks.line(row);
        closeRow();
      }
      blocks = NumberMatrix.empty();
    } else if (size > rowStart) {
      closeRow();
    }
  }

  private void closeRow() throws CaseException {
    if (rows > 0 && size - rowStart != ends[0] && !ragged) {
      throw source.error(
          lines[rows],
          "this row has "
              + (size - rowStart)
              + " values, but the first row (line "
              + lines[0]
              + ") has "
              + ends[0]);
    }
    ends[rows++] = size;
    rowStart = size;
    if (rows == ends.length) {
      ends = Arrays.copyOf(ends, 2 * rows);
      lines = Arrays.copyOf(lines, 2 * rows);
    }
  }

  NumberMatrix build() throws CaseException {
    endRow();
    int width = ends[0];
    for (int row = 1; row < rows; row++) {
      width = Math.max(width, ends[row] - ends[row - 1]);
    }
    int[] rowLines = Arrays.copyOf(lines, Math.max(rows, 1));
    if ((long) rows * width == size) {
      return new NumberMatrix(rows, width, cells, rowLines);
    }
    source.charge((double) rows * width);
    double[] padded = new double[rows * width];
    Arrays.fill(padded, Double.NaN);
    for (int row = 0, start = 0; row < rows; start = ends[row++]) {
      System.arraycopy(cells, start, padded, row * width, ends[row] - start);
    }
    return new NumberMatrix(rows, width, padded, rowLines);
  }

  private CaseException unequalHeights() {
    return source.error("matrices that stand side by side must have the same number of rows");
  }
}

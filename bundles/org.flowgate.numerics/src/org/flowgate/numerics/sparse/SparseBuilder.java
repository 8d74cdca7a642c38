package org.flowgate.numerics.sparse;

import java.util.Arrays;
import java.util.Objects;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Assembles a compressed-column matrix from entries given in any order, in linear time.
 *
 * <p>Entries at the same place are summed. Zeros are kept, so the pattern depends only on the
 * places given and not on the values.
 */
public final class SparseBuilder {
  private final int rowCount;
  private final int columnCount;
  private int[] rows;
  private int[] columns;
  private double[] values;
  private int size;

  /** Starts an empty matrix. */
  public SparseBuilder(int rowCount, int columnCount) {
    this(rowCount, columnCount, 16);
  }

  /** Starts an empty matrix with room for the expected number of entries. */
  public SparseBuilder(int rowCount, int columnCount, int expectedEntries) {
    this.rowCount = rowCount;
    this.columnCount = columnCount;
    int capacity = Math.max(1, expectedEntries);
    rows = new int[capacity];
    columns = new int[capacity];
    values = new double[capacity];
  }

  /**
   * Adds a value at a place.
   *
   * @return the entry's number, counted from 0, which indexes {@link #slots()}
   */
  public int add(int row, int column, double value) {
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, 2 * size);
      columns = Arrays.copyOf(columns, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    rows[size] = Objects.checkIndex(row, rowCount);
    columns[size] = Objects.checkIndex(column, columnCount);
    values[size] = value;
    return size++;
  }

  /** Returns the matrix, with the rows of each column in rising order. */
  public DMatrixSparseCSC build() {
    int[] slots = slots();
    int distinct = 0;
    for (int slot : slots) {
      distinct = Math.max(distinct, slot + 1);
    }
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(rowCount, columnCount, distinct);
    for (int entry = 0; entry < size; entry++) {
      int slot = slots[entry];
      matrix.nz_rows[slot] = rows[entry];
      matrix.nz_values[slot] += values[entry];
      int end = columns[entry] + 1;
      matrix.col_idx[end] = Math.max(matrix.col_idx[end], slot + 1);
    }
    for (int column = 0; column < columnCount; column++) {
      matrix.col_idx[column + 1] = Math.max(matrix.col_idx[column + 1], matrix.col_idx[column]);
    }
    matrix.nz_length = distinct;
    matrix.indicesSorted = true;
    return matrix;
  }

  /**
   * Returns, for each entry, its index in {@code nz_values} of the built matrix. With these an
   * iteration can refill the matrix without assembling it again.
   */
  public int[] slots() {
    int[] entries = new int[size];
    Arrays.setAll(entries, entry -> entry);
    int[] sorted = sortStably(sortStably(entries, rows, rowCount), columns, columnCount);
    int[] slots = new int[size];
    int slot = -1;
    int previous = -1;
    for (int entry : sorted) {
      if (previous < 0 || rows[entry] != rows[previous] || columns[entry] != columns[previous]) {
        slot++;
      }
      slots[entry] = slot;
      previous = entry;
    }
    return slots;
  }

  private static int[] sortStably(int[] entries, int[] keys, int keyCount) {
    int[] next = new int[keyCount + 1];
    for (int entry : entries) {
      next[keys[entry] + 1]++;
    }
    for (int key = 0; key < keyCount; key++) {
      next[key + 1] += next[key];
    }
    int[] sorted = new int[entries.length];
    for (int entry : entries) {
      sorted[next[keys[entry]]++] = entry;
    }
    return sorted;
  }
}

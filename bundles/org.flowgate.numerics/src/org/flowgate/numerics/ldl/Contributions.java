package org.flowgate.numerics.ldl;

import java.util.Arrays;

/** The stack of what eliminated fronts leave to their parents, each a packed upper triangle. */
final class Contributions {
  private final int[] sizes;

  /** How many leading rows of each block were candidates that gave no stable pivot. */
  private final int[] delayed;

  private final int[] inFront;
  private int[] targets = new int[0];
  private double[] values = new double[0];
  private int[] rows = new int[0];
  private int blocks;
  private int valueCount;
  private int rowCount;

  Contributions(int frontCount, int matrixSize) {
    sizes = new int[frontCount];
    delayed = new int[frontCount];
    inFront = new int[matrixSize];
  }

  void clear() {
    blocks = 0;
    valueCount = 0;
    rowCount = 0;
  }

  /** The number of delayed rows in the top blocks. */
  int delayedIn(int children) {
    int count = 0;
    for (int block = blocks - children; block < blocks; block++) {
      count += delayed[block];
    }
    return count;
  }

  /** Pushes what is left of a front; a root leaves nothing. */
  void push(Front front, int candidates) {
    int size = front.size - front.done;
    if (size == 0) {
      return;
    }
    if (valueCount + size * size > values.length) {
      values = Arrays.copyOf(values, 2 * (valueCount + size * size));
    }
    if (rowCount + size > rows.length) {
      rows = Arrays.copyOf(rows, 2 * (rowCount + size));
      targets = new int[rows.length];
    }
    System.arraycopy(front.rows, front.done, rows, rowCount, size);
    rowCount += size;
    for (int i = front.done; i < front.size; i++) {
      System.arraycopy(front.entries[i], i, values, valueCount, front.size - i);
      valueCount += front.size - i;
    }
    sizes[blocks] = size;
    delayed[blocks++] = candidates - front.done;
  }

  /**
   * Pops the top blocks and adds them to a front. Their delayed rows become its first {@code
   * delayedCount} rows, so every block keeps its order and stays in the upper triangle.
   */
  void popInto(Front front, int children, int delayedCount) {
    for (int k = delayedCount; k < front.size; k++) {
      inFront[front.rows[k]] = k;
    }
    int placed = 0;
    for (int child = 0; child < children; child++) {
      int size = sizes[--blocks];
      rowCount -= size;
      valueCount -= size * (size + 1) / 2;
      for (int k = 0; k < delayed[blocks]; k++) {
        front.rows[placed] = rows[rowCount + k];
        targets[k] = placed++;
      }
      for (int k = delayed[blocks]; k < size; k++) {
        targets[k] = inFront[rows[rowCount + k]];
      }
      add(front.entries, size);
    }
  }

  private void add(double[][] entries, int size) {
    int next = valueCount;
    for (int i = 0; i < size; i++) {
      double[] row = entries[targets[i]];
      for (int j = i; j < size; j++) {
        row[targets[j]] += values[next++];
      }
    }
  }
}

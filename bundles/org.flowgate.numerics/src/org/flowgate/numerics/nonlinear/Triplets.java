package org.flowgate.numerics.nonlinear;

import java.util.Arrays;

/** The entries of a sparse derivative, in the order in which they were added. */
final class Triplets implements Entries {
  int[] rows = new int[16];
  int[] columns = new int[16];
  double[] values = new double[16];
  int count;

  @Override
  public void add(int row, int column, double value) {
    if (count == values.length) {
      grow();
    }
    rows[count] = row;
    columns[count] = column;
    values[count++] = value;
  }

  private void grow() {
    rows = Arrays.copyOf(rows, 2 * count);
    columns = Arrays.copyOf(columns, 2 * count);
    values = Arrays.copyOf(values, 2 * count);
  }
}

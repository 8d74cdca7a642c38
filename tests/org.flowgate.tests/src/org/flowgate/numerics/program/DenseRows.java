package org.flowgate.numerics.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rows written out in full, for small programs. */
public final class DenseRows implements Rows {
  private record Row(double[] coefficients, double lower, double upper, double penalty) {}

  private final List<Row> rows = new ArrayList<>();

  /** Adds a row that must hold and returns its index. */
  public int add(double[] coefficients, double lower, double upper) {
    return add(coefficients, lower, upper, Double.POSITIVE_INFINITY);
  }

  /** Adds a row that may be violated at a cost per unit and returns its index. */
  public int add(double[] coefficients, double lower, double upper, double penalty) {
    rows.add(new Row(coefficients.clone(), lower, upper, penalty));
    return rows.size() - 1;
  }

  @Override
  public int count() {
    return rows.size();
  }

  @Override
  public double lower(int row) {
    return rows.get(row).lower();
  }

  @Override
  public double upper(int row) {
    return rows.get(row).upper();
  }

  @Override
  public double penalty(int row) {
    return rows.get(row).penalty();
  }

  @Override
  public void multiply(double[] x, double[] activity) {
    for (int i = 0; i < rows.size(); i++) {
      activity[i] = Vectors.dot(rows.get(i).coefficients(), x, x.length);
    }
  }

  @Override
  public void combine(int[] chosen, double[] weights, int size, double[] sum) {
    Arrays.fill(sum, 0);
    for (int i = 0; i < size; i++) {
      Vectors.addScaled(sum, weights[i], rows.get(chosen[i]).coefficients(), sum.length);
    }
  }

  @Override
  public long productCost() {
    return rows.isEmpty() ? 0 : (long) rows.size() * rows.get(0).coefficients().length;
  }
}

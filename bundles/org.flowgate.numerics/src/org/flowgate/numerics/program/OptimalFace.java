package org.flowgate.numerics.program;

import java.util.BitSet;

/**
 * The optima of a solved program, as rows that must hold: a row with a multiplier stays where it
 * is, and one that is paid for stays violated.
 */
final class OptimalFace implements Rows {
  private final Rows rows;
  private final double[] multipliers;
  private final double[] activity;

  private final double slack;

  private OptimalFace(Rows rows, Solution solution, double slack) {
    this.rows = rows;
    this.slack = slack;
    multipliers = solution.multipliers();
    activity = new double[rows.count()];
    rows.multiply(solution.values(), activity);
  }

  /**
   * Returns the program that minimises another objective over the optima of a solved one.
   *
   * @param slack by how much the rows that were known may give
   */
  static Program of(Program program, Solution solution, Objective next, double slack) {
    double[] lower = solution.values();
    double[] upper = solution.values();
    BitSet tied = solution.tied();
    for (int j = tied.nextSetBit(0); j >= 0; j = tied.nextSetBit(j + 1)) {
      lower[j] = program.lower(j);
      upper[j] = program.upper(j);
    }
    return new Program(lower, upper, next, new OptimalFace(program.rows(), solution, slack));
  }

  @Override
  public int count() {
    return rows.count();
  }

  @Override
  public double lower(int row) {
    if (row >= multipliers.length) {
      return rows.lower(row);
    }
    double multiplier = multipliers[row];
    if (multiplier == rows.penalty(row)) {
      return Double.NEGATIVE_INFINITY;
    }
    double bound = multiplier == -rows.penalty(row) ? rows.upper(row) : activity[row];
    return Math.min(multiplier == 0 ? rows.lower(row) : bound, activity[row]) - slack;
  }

  @Override
  public double upper(int row) {
    if (row >= multipliers.length) {
      return rows.upper(row);
    }
    double multiplier = multipliers[row];
    if (multiplier == -rows.penalty(row)) {
      return Double.POSITIVE_INFINITY;
    }
    double bound = multiplier == rows.penalty(row) ? rows.lower(row) : activity[row];
    return Math.max(multiplier == 0 ? rows.upper(row) : bound, activity[row]) + slack;
  }

  @Override
  public void multiply(double[] x, double[] product) {
    rows.multiply(x, product);
  }

  @Override
  public void combine(int[] chosen, double[] weights, int size, double[] sum) {
    rows.combine(chosen, weights, size, sum);
  }

  @Override
  public long productCost() {
    return rows.productCost();
  }

  @Override
  public boolean reveal(double[] x) {
    return rows.reveal(x);
  }
}

package org.flowgate.numerics.program;

/** Farkas' test of infeasibility. Like {@link OptimalityCheck}, it trusts nothing of the method. */
final class Ray {
  /** Coefficients below this, in a sum of rows whose largest weight is one, may be rounding. */
  private static final double ROUNDING = 1e-8;

  /** The furthest that a variable is taken to go for the sake of such a coefficient. */
  private static final double REACH = 1e4;

  private Ray() {}

  /**
   * Sums rows that must hold, and returns by how much that sum is violated even at the best values
   * of the variables. Anything above zero proves that no point is feasible.
   *
   * @param weights by place in {@code chosen}; positive for a lower bound, negative for an upper
   */
  static double violation(Program program, int[] chosen, double[] weights, int size) {
    Rows rows = program.rows();
    double[] usable = new double[size];
    double violation = 0;
    for (int i = 0; i < size; i++) {
      double bound = weights[i] > 0 ? rows.lower(chosen[i]) : rows.upper(chosen[i]);
      if (Double.isFinite(bound) && Double.isInfinite(rows.penalty(chosen[i]))) {
        usable[i] = weights[i];
        violation += weights[i] * bound;
      }
    }
    double largest = Vectors.maxAbs(usable, size);
    double[] sum = new double[program.size()];
    rows.combine(chosen, usable, size, sum);
    for (int j = 0; j < sum.length; j++) {
      double reach = Math.abs(sum[j]) > ROUNDING * largest ? Double.POSITIVE_INFINITY : REACH;
      violation -=
          sum[j] * Vectors.clamp(Math.copySign(reach, sum[j]), program.lower(j), program.upper(j));
    }
    return largest > 0 ? violation / largest : 0;
  }
}

package org.flowgate.numerics.program;

import java.util.Arrays;

/**
 * How far a point and its multipliers are from the Karush-Kuhn-Tucker conditions, which prove
 * optimality for a convex program.
 *
 * @param primalError the largest violation of a bound or of a row that must hold
 * @param dualError the largest saving per unit that moving a variable or a row's activity would
 *     bring at the given multipliers, relative to the largest price
 */
public record OptimalityCheck(double primalError, double dualError) {
  private static final double PRIMAL_TOLERANCE = 1e-5;
  private static final double DUAL_TOLERANCE = 1e-7;

  /** Measures the conditions on the revealed rows. Missing multipliers count as zero. */
  public static OptimalityCheck of(Program program, double[] x, double[] multipliers) {
    Rows rows = program.rows();
    int[] all = new int[multipliers.length];
    Arrays.setAll(all, i -> i);
    double[] price = new double[x.length];
    rows.combine(all, multipliers, all.length, price);
    double primal = 0;
    double dual = 0;
    Objective objective = program.objective();
    for (int j = 0; j < x.length; j++) {
      double below = program.lower(j) - x[j];
      double above = x[j] - program.upper(j);
      primal = Math.max(primal, Math.max(below, above));
      double reduced = objective.cost(j) + objective.curvature(j) * x[j] - price[j];
      dual = Math.max(dual, saving(reduced, below, above, Double.POSITIVE_INFINITY));
    }
    double[] activity = new double[rows.count()];
    rows.multiply(x, activity);
    for (int i = 0; i < activity.length; i++) {
      double below = rows.lower(i) - activity[i];
      double above = activity[i] - rows.upper(i);
      if (rows.penalty(i) == Double.POSITIVE_INFINITY) {
        primal = Math.max(primal, Math.max(below, above));
      }
      double multiplier = i < multipliers.length ? multipliers[i] : 0;
      dual = Math.max(dual, saving(multiplier, below, above, rows.penalty(i)));
    }
    // Prices are differences of multipliers, so they carry the rounding of those too.
    double scale =
        Math.max(Vectors.maxAbs(price, price.length), Vectors.maxAbs(multipliers, all.length) / 10);
    return new OptimalityCheck(primal, dual / Math.max(1, scale));
  }

  /** Returns whether both errors are mere rounding. */
  public boolean holds() {
    return primalError <= PRIMAL_TOLERANCE && dualError <= DUAL_TOLERANCE;
  }

  /** The distance of a multiplier from those that suit a value so far outside its bounds. */
  private static double saving(double multiplier, double below, double above, double penalty) {
    double most = greatestMultiplier(below, above, penalty);
    double least = -greatestMultiplier(above, below, penalty);
    return Math.max(0, Math.max(multiplier - most, least - multiplier));
  }

  static double greatestMultiplier(double below, double above, double penalty) {
    return above > PRIMAL_TOLERANCE ? -penalty : below < -PRIMAL_TOLERANCE ? 0 : penalty;
  }
}

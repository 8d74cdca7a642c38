package org.flowgate.numerics.nonlinear;

/**
 * How far a point and its multipliers are from the Karush-Kuhn-Tucker conditions. It is measured on
 * the program as stated, without the solver's scaling or slacks.
 *
 * @param violation the largest violation of a bound or constraint
 * @param stationarity the largest entry of the Lagrangian's gradient, each relative to its terms
 * @param gap the sum of each multiplier times the distance to its bound, relative to the objective
 */
public record Optimality(double violation, double stationarity, double gap) {
  /** Whether all three measures are within a tolerance. */
  public boolean isWithin(double tolerance) {
    return violation <= tolerance && stationarity <= tolerance && gap <= tolerance;
  }

  /** Measures a point. The multipliers are signed as in {@link NonlinearSolution}. */
  static Optimality of(
      NonlinearProgram program, double[] x, double[] multipliers, double[] boundMultipliers) {
    Layout layout = program.layout();
    double[] constraints = new double[layout.constraintCount()];
    double objective = program.evaluate(x, constraints);
    double[] gradient = new double[x.length];
    Triplets jacobian = new Triplets();
    program.differentiate(x, gradient, jacobian);
    double unit = Math.max(1, VectorMath.maxNorm(gradient));
    double[] terms = new double[x.length];
    for (int e = 0; e < jacobian.count; e++) {
      double term = jacobian.values[e] * multipliers[jacobian.rows[e]];
      gradient[jacobian.columns[e]] += term;
      terms[jacobian.columns[e]] += Math.abs(term);
    }
    double violation = 0;
    double stationarity = 0;
    double gap = 0;
    for (int j = 0; j < x.length; j++) {
      violation = Math.max(violation, Math.abs(layout.variables.excess(j, x[j])));
      double residual = Math.abs(gradient[j] + boundMultipliers[j]);
      stationarity = Math.max(stationarity, residual / (unit + terms[j]));
      gap += gap(layout.variables, j, x[j], boundMultipliers[j]);
    }
    for (int i = 0; i < constraints.length; i++) {
      violation = Math.max(violation, Math.abs(layout.constraints.excess(i, constraints[i])));
      gap += gap(layout.constraints, i, constraints[i], multipliers[i]);
    }
    return new Optimality(violation, stationarity, gap / (unit + Math.abs(objective)));
  }

  private static double gap(Layout.Ranges ranges, int i, double value, double multiplier) {
    if (ranges.isFixed(i)) {
      return 0;
    }
    double distance = multiplier > 0 ? ranges.upper[i] - value : value - ranges.lower[i];
    // A multiplier whose sign points to an absent bound is an error of its own size.
    return Math.abs(multiplier) * (Double.isInfinite(distance) ? 1 : Math.max(0, distance));
  }
}

package org.flowgate.numerics.nonlinear;

/** A primal point of a {@link StandardForm}, with what the line search needs to judge it. */
final class PrimalPoint {
  final double[] w;
  final double[] residuals;

  /** The distance to each bound. */
  final double[] gaps;

  double objective;

  /** The sum of the absolute residuals. */
  double violation;

  private double logGaps;
  private final StandardForm form;

  PrimalPoint(StandardForm form) {
    this.form = form;
    w = new double[form.size];
    residuals = new double[form.constraintCount];
    gaps = new double[form.bounded.length];
  }

  /** Brings everything up to date with w. */
  void evaluate() {
    objective = form.evaluate(w, residuals);
    violation = VectorMath.sumNorm(residuals);
    logGaps = 0;
    // Logarithms are slow, so one is taken for each run of factors that stays in range.
    double product = 1;
    for (int k = 0; k < gaps.length; k++) {
      double gap = form.sign[k] * (w[form.bounded[k]] - form.limit[k]);
      gaps[k] = gap > 0 ? gap : Math.ulp(Math.max(1, Math.abs(form.limit[k])));
      product *= gaps[k];
      if (product < 1e-200 || product > 1e200) {
        logGaps += Math.log(product);
        product = 1;
      }
    }
    logGaps += Math.log(product);
  }

  /** The objective with the logarithmic barrier of weight μ. */
  double barrier(double mu) {
    return objective - mu * logGaps;
  }
}

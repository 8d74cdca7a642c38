package org.flowgate.numerics.nonlinear;

import java.util.Arrays;

/**
 * A program whose constraints may be violated at a price: minimise weight·f(x) + Σ(p + n) subject
 * to the bounds on g(x) − p + n, with p, n ≥ 0. It always has a solution. With a weight of 0 that
 * solution is the point of least violation. The bounds on x stay hard.
 */
final class ElasticProgram implements NonlinearProgram {
  private final NonlinearProgram program;
  private final double weight;
  private final Layout layout;
  private final double[] inner;

  /** The constraint of each added variable, and the sign with which it enters. */
  private final int[] rows;

  private final double[] signs;

  ElasticProgram(NonlinearProgram program, double[] start, double weight) {
    this.program = program;
    this.weight = weight;
    layout = program.layout().copyStartingAt(start);
    inner = start.clone();
    Layout.Ranges ranges = layout.constraints;
    double[] values = new double[ranges.count];
    program.evaluate(start, values);
    int[] allRows = new int[2 * ranges.count];
    signs = new double[allRows.length];
    int count = 0;
    for (int i = 0; i < ranges.count; i++) {
      for (int side = -1; side <= 1; side += 2) {
        if (Double.isFinite(side < 0 ? ranges.upper[i] : ranges.lower[i])) {
          double needed = Math.max(0, -side * ranges.excess(i, values[i]));
          layout.addVariable(0, Double.POSITIVE_INFINITY, needed, ranges.group[i]);
          allRows[count] = i;
          signs[count++] = side;
        }
      }
    }
    rows = Arrays.copyOf(allRows, count);
  }

  @Override
  public Layout layout() {
    return layout;
  }

  private double[] inner(double[] x) {
    System.arraycopy(x, 0, inner, 0, inner.length);
    return inner;
  }

  @Override
  public double evaluate(double[] x, double[] constraints) {
    double objective = weight * program.evaluate(inner(x), constraints);
    for (int k = 0; k < rows.length; k++) {
      constraints[rows[k]] += signs[k] * x[inner.length + k];
      objective += x[inner.length + k];
    }
    return objective;
  }

  @Override
  public void differentiate(double[] x, double[] gradient, Entries jacobian) {
    program.differentiate(inner(x), gradient, jacobian);
    for (int j = 0; j < inner.length; j++) {
      gradient[j] *= weight;
    }
    for (int k = 0; k < rows.length; k++) {
      gradient[inner.length + k] = 1;
      jacobian.add(rows[k], inner.length + k, signs[k]);
    }
  }

  @Override
  public void addHessian(
      double[] x, double objectiveWeight, double[] multipliers, Entries hessian) {
    program.addHessian(inner(x), weight * objectiveWeight, multipliers, hessian);
  }
}

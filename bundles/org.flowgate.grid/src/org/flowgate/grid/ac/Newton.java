package org.flowgate.grid.ac;

/** Newton's method on the bus balances and one further condition. */
final class Newton {
  private static final int MAX_HALVINGS = 8;

  /** A mismatch that grows by this factor in one step is not going to recover. */
  private static final double DIVERGENCE = 1e3;

  private final Equations equations;
  private final double[] residual;
  private final double[] step;
  private int iterations;

  Newton(Equations equations) {
    this.equations = equations;
    residual = new double[equations.loading + 1];
    step = new double[residual.length];
  }

  /** The iterations of all calls so far. */
  int iterations() {
    return iterations;
  }

  /**
   * Takes full steps from a state, which it changes. If it succeeds, the equations have been
   * evaluated at the solution.
   */
  boolean solve(double[] state, Condition condition, int maxIterations) {
    double size = measure(state, condition);
    for (int i = 0; i < maxIterations && !isSolved(); i++) {
      if (!findStep(state, condition)) {
        return false;
      }
      move(state, 1);
      double previous = size;
      size = measure(state, condition);
      if (!(size < DIVERGENCE * previous && Double.isFinite(size))) {
        return false;
      }
    }
    return isSolved();
  }

  /** As {@link #solve}, but shortens each step until it lowers the mismatch. */
  boolean solveDamped(double[] state, Condition condition, int maxIterations) {
    double size = measure(state, condition);
    for (int i = 0; i < maxIterations && !isSolved(); i++) {
      if (!findStep(state, condition)) {
        return false;
      }
      double previous = size;
      double length = 1;
      move(state, length);
      size = measure(state, condition);
      for (int halvings = 0; !(size < previous); halvings++) {
        if (halvings == MAX_HALVINGS) {
          move(state, -length);
          measure(state, condition);
          return false;
        }
        length /= 2;
        move(state, -length);
        size = measure(state, condition);
      }
    }
    return isSolved();
  }

  /** The row with the largest residual at the state last measured. */
  int worstRow() {
    int worst = 0;
    for (int row = 1; row < residual.length; row++) {
      if (!(Math.abs(residual[row]) <= Math.abs(residual[worst]))) {
        worst = row;
      }
    }
    return worst;
  }

  /** The size of the largest residual at the state last measured, in per unit. */
  double mismatch() {
    return Math.abs(residual[worstRow()]);
  }

  private boolean isSolved() {
    double tolerance = equations.pattern.tolerance;
    for (double value : residual) {
      if (!(Math.abs(value) <= tolerance)) {
        return false;
      }
    }
    return true;
  }

  private boolean findStep(double[] state, Condition condition) {
    iterations++;
    if (!equations.factor(state, condition)) {
      return false;
    }
    System.arraycopy(residual, 0, step, 0, step.length);
    equations.factors().solve(step);
    return true;
  }

  private void move(double[] state, double length) {
    for (int i = 0; i < state.length; i++) {
      state[i] -= length * step[i];
    }
  }

  /** Returns the Euclidean size of the residuals; infinite if a voltage is not positive. */
  private double measure(double[] state, Condition condition) {
    equations.evaluate(state);
    equations.residuals(state, residual);
    residual[equations.loading] = condition.residual(state);
    double sum = 0;
    for (double value : residual) {
      sum += value * value;
    }
    for (int magnitude = 1; magnitude < state.length; magnitude += 2) {
      if (state[magnitude] <= 0) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return Math.sqrt(sum);
  }
}

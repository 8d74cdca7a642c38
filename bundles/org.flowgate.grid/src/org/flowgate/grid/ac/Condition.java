package org.flowgate.grid.ac;

/**
 * The one equation beyond the bus balances that picks a point on their curve of solutions: a given
 * loading, a step along the curve, or a limit that is just met.
 */
interface Condition {
  /** Zero where the condition holds. The equations have been evaluated at this state. */
  double residual(double[] state);

  /** Adds the residual's derivatives to a row of zeros. */
  void addGradient(double[] state, double[] row);

  /** One unknown has a given value. */
  record Fixed(int unknown, double value) implements Condition {
    @Override
    public double residual(double[] state) {
      return state[unknown] - value;
    }

    @Override
    public void addGradient(double[] state, double[] row) {
      row[unknown] += 1;
    }
  }

  /** The state lies on the plane through a point with a given normal. */
  final class Plane implements Condition {
    private final double[] point;
    private final double[] normal;

    Plane(double[] point, double[] normal) {
      this.point = point;
      this.normal = normal;
    }

    @Override
    public double residual(double[] state) {
      double sum = 0;
      for (int i = 0; i < state.length; i++) {
        sum += normal[i] * (state[i] - point[i]);
      }
      return sum;
    }

    @Override
    public void addGradient(double[] state, double[] row) {
      for (int i = 0; i < row.length; i++) {
        row[i] += normal[i];
      }
    }
  }
}

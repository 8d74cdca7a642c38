package org.flowgate.numerics.program;

/** The function {@code Σ cost[j] x[j] + curvature[j] x[j]² / 2}, to be minimised. */
public final class Objective {
  private final double[] cost;
  private final double[] curvature;

  private Objective(double[] cost, double[] curvature) {
    if (cost.length != curvature.length) {
      throw new IllegalArgumentException("Costs and curvatures differ in number");
    }
    for (int j = 0; j < cost.length; j++) {
      if (!Double.isFinite(cost[j]) || !Double.isFinite(curvature[j]) || curvature[j] < 0) {
        throw new IllegalArgumentException(
            "The cost of variable " + j + " is not finite and convex");
      }
    }
    this.cost = cost.clone();
    this.curvature = curvature.clone();
  }

  /** Returns a linear objective. */
  public static Objective linear(double[] cost) {
    return new Objective(cost, new double[cost.length]);
  }

  /** Returns a quadratic objective; no curvature may be negative. */
  public static Objective quadratic(double[] cost, double[] curvature) {
    return new Objective(cost, curvature);
  }

  /** Returns the number of variables. */
  public int size() {
    return cost.length;
  }

  /** Returns the slope of a variable's term at zero. */
  public double cost(int variable) {
    return cost[variable];
  }

  /** Returns the second derivative of a variable's term. */
  public double curvature(int variable) {
    return curvature[variable];
  }

  /** Returns the objective's value at a point. */
  public double valueAt(double[] x) {
    double sum = 0;
    for (int j = 0; j < cost.length; j++) {
      sum += (cost[j] + curvature[j] * x[j] / 2) * x[j];
    }
    return sum;
  }
}

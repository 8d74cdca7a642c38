package org.flowgate.numerics.nonlinear;

/**
 * Minimise f(x) subject to bounds on x and on g(x), where f and g have two derivatives.
 *
 * <p>The derivative methods must add the same entries in the same order at every point, zeros
 * included: the first call fixes the pattern. Repeated entries add up.
 */
public interface NonlinearProgram {
  /** The sizes, the bounds and the starting point. */
  Layout layout();

  /** Returns f(x), and writes g(x) into an array of zeros. */
  double evaluate(double[] x, double[] constraints);

  /** Writes ∇f into an array of zeros, and adds each ∂g[row]/∂x[column] to the Jacobian. */
  void differentiate(double[] x, double[] gradient, Entries jacobian);

  /**
   * Adds the Hessian of objectiveWeight·f + Σ multipliers[i]·g[i]. Each off-diagonal entry is added
   * once, in either triangle.
   */
  void addHessian(double[] x, double objectiveWeight, double[] multipliers, Entries hessian);
}

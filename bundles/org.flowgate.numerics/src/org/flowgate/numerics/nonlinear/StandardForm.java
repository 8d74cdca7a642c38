package org.flowgate.numerics.nonlinear;

import java.util.Arrays;

/**
 * A program as the barrier method sees it: minimise f(w) subject to c(w) = 0 and bounds on w. The
 * vector w holds x and then one slack for each inequality. The objective and the constraints are
 * scaled by their gradients at the start.
 */
final class StandardForm {
  private static final double LARGEST_GRADIENT = 100;

  /** Bounds are widened by this much, so that a program with no interior still has one. */
  private static final double RELAXATION = 1e-9;

  final NonlinearProgram program;
  final int variableCount;
  final int constraintCount;

  /** The length of w. */
  final int size;

  /** The index in w of each constraint's slack, or -1 for an equation. */
  final int[] slack;

  /** 0 for a fixed variable and 1 for any other: multiplying by it drops the fixed columns. */
  final double[] mobility;

  /** Bound k demands sign[k]·(w[bounded[k]] − limit[k]) ≥ 0. */
  final int[] bounded;

  final double[] sign;
  final double[] limit;
  final double[] rowScale;
  final double objectiveScale;
  final double[] gradient;
  final Triplets jacobian = new Triplets();
  final Triplets hessian = new Triplets();
  private final Layout layout;
  private final double[] lower;
  private final double[] upper;
  private final double[] x;
  private final double[] weights;

  StandardForm(NonlinearProgram program, double[] start) {
    this.program = program;
    layout = program.layout();
    variableCount = layout.variableCount();
    constraintCount = layout.constraintCount();
    slack = new int[constraintCount];
    int next = variableCount;
    for (int i = 0; i < constraintCount; i++) {
      slack[i] = layout.constraints.isFixed(i) ? -1 : next++;
    }
    size = next;
    x = new double[variableCount];
    weights = new double[constraintCount];
    mobility = new double[variableCount];
    for (int j = 0; j < variableCount; j++) {
      mobility[j] = layout.variables.isFixed(j) ? 0 : 1;
      x[j] = start[j] - layout.variables.excess(j, start[j]);
    }
    gradient = new double[size];
    rowScale = new double[constraintCount];
    objectiveScale = chooseScales();
    lower = new double[size];
    upper = new double[size];
    int boundCount = setBounds();
    bounded = new int[boundCount];
    sign = new double[boundCount];
    limit = new double[boundCount];
    listBounds();
  }

  private double chooseScales() {
    Arrays.fill(rowScale, 1);
    differentiate(x, 1);
    for (int e = 0; e < jacobian.count; e++) {
      int row = jacobian.rows[e];
      double magnitude = Math.abs(jacobian.values[e]);
      if (magnitude * rowScale[row] > LARGEST_GRADIENT) {
        rowScale[row] = Math.max(1e-8, LARGEST_GRADIENT / magnitude);
      }
    }
    double steepest = VectorMath.maxNorm(gradient);
    return steepest > 1e-8 ? LARGEST_GRADIENT / steepest : 1;
  }

  private int setBounds() {
    for (int j = 0; j < variableCount; j++) {
      boolean fixed = mobility[j] == 0;
      lower[j] = fixed ? Double.NEGATIVE_INFINITY : layout.variables.lower[j] - RELAXATION;
      upper[j] = fixed ? Double.POSITIVE_INFINITY : layout.variables.upper[j] + RELAXATION;
    }
    for (int i = 0; i < constraintCount; i++) {
      if (slack[i] >= 0) {
        lower[slack[i]] = rowScale[i] * (layout.constraints.lower[i] - RELAXATION);
        upper[slack[i]] = rowScale[i] * (layout.constraints.upper[i] + RELAXATION);
      }
    }
    int count = 0;
    for (int j = 0; j < size; j++) {
      count += (Double.isFinite(lower[j]) ? 1 : 0) + (Double.isFinite(upper[j]) ? 1 : 0);
    }
    return count;
  }

  private void listBounds() {
    int k = 0;
    for (int j = 0; j < size; j++) {
      if (Double.isFinite(lower[j])) {
        bounded[k] = j;
        sign[k] = 1;
        limit[k++] = lower[j];
      }
      if (Double.isFinite(upper[j])) {
        bounded[k] = j;
        sign[k] = -1;
        limit[k++] = upper[j];
      }
    }
  }

  /** Fills w with the start, moved inside its bounds by a share of their range. */
  void startInside(double[] w, double share) {
    for (int j = 0; j < variableCount; j++) {
      x[j] = inside(j, x[j], share);
      w[j] = x[j];
    }
    double[] constraints = new double[constraintCount];
    program.evaluate(x, constraints);
    for (int i = 0; i < constraintCount; i++) {
      if (slack[i] >= 0) {
        w[slack[i]] = inside(slack[i], rowScale[i] * constraints[i], share);
      }
    }
  }

  private double inside(int j, double value, double share) {
    double range = upper[j] - lower[j];
    double result = value;
    if (Double.isFinite(lower[j])) {
      double room = Math.min(range, Math.max(1, Math.abs(lower[j])));
      result = Math.max(result, lower[j] + share * room);
    }
    if (Double.isFinite(upper[j])) {
      double room = Math.min(range, Math.max(1, Math.abs(upper[j])));
      result = Math.min(result, upper[j] - share * room);
    }
    return result;
  }

  /** Returns the scaled objective and writes the scaled residuals c(w). */
  double evaluate(double[] w, double[] residuals) {
    System.arraycopy(w, 0, x, 0, variableCount);
    Arrays.fill(residuals, 0);
    double objective = program.evaluate(x, residuals);
    double[] targets = layout.constraints.lower;
    for (int i = 0; i < constraintCount; i++) {
      residuals[i] =
          slack[i] < 0
              ? rowScale[i] * (residuals[i] - targets[i])
              : rowScale[i] * residuals[i] - w[slack[i]];
    }
    return objectiveScale * objective;
  }

  /** Updates the gradient and the Jacobian, which leaves out the slacks' entries of −1. */
  void differentiate(double[] w) {
    System.arraycopy(w, 0, x, 0, variableCount);
    differentiate(x, objectiveScale);
  }

  private void differentiate(double[] point, double scale) {
    Arrays.fill(gradient, 0);
    jacobian.count = 0;
    program.differentiate(point, gradient, jacobian);
    for (int j = 0; j < variableCount; j++) {
      gradient[j] *= scale * mobility[j];
    }
    for (int e = 0; e < jacobian.count; e++) {
      jacobian.values[e] *= rowScale[jacobian.rows[e]] * mobility[jacobian.columns[e]];
    }
  }

  void updateHessian(double[] w, double[] multipliers) {
    System.arraycopy(w, 0, x, 0, variableCount);
    for (int i = 0; i < constraintCount; i++) {
      weights[i] = rowScale[i] * multipliers[i];
    }
    hessian.count = 0;
    program.addHessian(x, objectiveScale, weights, hessian);
    for (int e = 0; e < hessian.count; e++) {
      hessian.values[e] *= mobility[hessian.rows[e]] * mobility[hessian.columns[e]];
    }
  }

  /** Writes ∇f + Jᵀ·y at the point last differentiated. */
  void lagrangianGradient(double[] multipliers, double[] result) {
    System.arraycopy(gradient, 0, result, 0, size);
    for (int e = 0; e < jacobian.count; e++) {
      result[jacobian.columns[e]] += jacobian.values[e] * multipliers[jacobian.rows[e]];
    }
    for (int i = 0; i < constraintCount; i++) {
      if (slack[i] >= 0) {
        result[slack[i]] = -multipliers[i];
      }
    }
  }

  /** The largest residual, in the program's own units. */
  double unscaledViolation(double[] residuals) {
    double largest = 0;
    for (int i = 0; i < constraintCount; i++) {
      largest = Math.max(largest, Math.abs(residuals[i]) / rowScale[i]);
    }
    return largest;
  }

  /** The multipliers of the constraints, in the program's own units. */
  double[] unscaledMultipliers(double[] multipliers) {
    double[] result = new double[constraintCount];
    Arrays.setAll(result, i -> multipliers[i] * rowScale[i] / objectiveScale);
    return result;
  }

  /** The multipliers of the variables' bounds. That of a fixed variable is its reduced cost. */
  double[] unscaledBoundMultipliers(double[] point, double[] unscaled, double[] duals) {
    double[] result = new double[variableCount];
    Triplets entries = new Triplets();
    program.differentiate(point, result, entries);
    for (int e = 0; e < entries.count; e++) {
      result[entries.columns[e]] += entries.values[e] * unscaled[entries.rows[e]];
    }
    Arrays.setAll(result, j -> mobility[j] == 0 ? -result[j] : 0);
    for (int k = 0; k < bounded.length && bounded[k] < variableCount; k++) {
      result[bounded[k]] -= sign[k] * duals[k] / objectiveScale;
    }
    return result;
  }
}

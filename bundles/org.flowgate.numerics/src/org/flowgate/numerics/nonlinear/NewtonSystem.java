package org.flowgate.numerics.nonlinear;

import java.util.Arrays;
import org.flowgate.numerics.ldl.Inertia;
import org.flowgate.numerics.ldl.SparseLdl;

/**
 * The linearised optimality conditions, with the slacks and the bounds' duals eliminated:
 *
 * <pre>
 * | H + Σx + δw   Jᵀ                | | Δx |
 * | J             −δc − 1/(Σs + δw) | | Δy |
 * </pre>
 *
 * <p>Σ is dual over gap, summed over a variable's bounds. δw is raised until the matrix has one
 * negative eigenvalue for each constraint, which makes the step one of descent; δc covers
 * constraints that depend on each other.
 */
final class NewtonSystem {
  private static final double ACCURATE = 1e-10;
  private static final double USABLE = 1e-5;

  /** The curvature of a slack that has no bound or is very far from it. */
  private static final double LEAST_CURVATURE = 1e-20;

  /**
   * Twin parts of a program stay alike to the last bit, even on a saddle between two optima, whose
   * curvature then holds δw up and every step short. So a shifted step is pushed aside by this
   * much.
   */
  private static final double SIDESTEP = 1e-4;

  private final StandardForm form;
  private final SparseLdl ldl;
  private final double[] values;
  private final double[] curvature;
  private final double[] force;
  private final double[] rightSide;
  private final double[] solution;
  private double primalShift;
  private double lastPrimalShift;
  private double dualShift;

  /** Takes the pattern from the derivatives that the form now holds. */
  NewtonSystem(StandardForm form) {
    this.form = form;
    int n = form.variableCount;
    int order = n + form.constraintCount;
    Triplets jacobian = form.jacobian;
    Triplets hessian = form.hessian;
    int count = order + jacobian.count + hessian.count;
    int[] rows = new int[count];
    int[] columns = new int[count];
    for (int i = 0; i < order; i++) {
      rows[i] = i;
      columns[i] = i;
    }
    for (int e = 0; e < jacobian.count; e++) {
      rows[order + e] = n + jacobian.rows[e];
    }
    System.arraycopy(jacobian.columns, 0, columns, order, jacobian.count);
    System.arraycopy(hessian.rows, 0, rows, order + jacobian.count, hessian.count);
    System.arraycopy(hessian.columns, 0, columns, order + jacobian.count, hessian.count);
    Layout layout = form.program.layout();
    int[] groups = Arrays.copyOf(layout.variables.group, order);
    System.arraycopy(layout.constraints.group, 0, groups, n, form.constraintCount);
    ldl = new SparseLdl(rows, columns, groups);
    values = new double[count];
    curvature = new double[form.size];
    force = new double[form.size];
    rightSide = new double[order];
    solution = new double[order];
  }

  /** Factorises at a point; false if no shift gives the right inertia. */
  boolean factorize(double[] gaps, double[] duals, double mu) {
    int order = solution.length;
    if (order + form.jacobian.count + form.hessian.count != values.length) {
      throw new IllegalStateException("The pattern of the derivatives has changed");
    }
    System.arraycopy(form.jacobian.values, 0, values, order, form.jacobian.count);
    System.arraycopy(
        form.hessian.values, 0, values, order + form.jacobian.count, form.hessian.count);
    Arrays.fill(curvature, LEAST_CURVATURE);
    for (int k = 0; k < gaps.length; k++) {
      curvature[form.bounded[k]] += duals[k] / gaps[k];
    }
    if (primalShift > 0) {
      lastPrimalShift = primalShift;
    }
    primalShift = 0;
    dualShift = 0;
    return correctInertia(mu);
  }

  private boolean correctInertia(double mu) {
    while (primalShift < 1e20) {
      Inertia inertia = factorizeShifted();
      if (inertia.zero() == 0 && inertia.negative() == form.constraintCount) {
        return true;
      }
      shiftMore(inertia.negative() <= form.constraintCount, mu);
    }
    return false;
  }

  private void shiftMore(boolean singular, double mu) {
    if (singular && dualShift == 0) {
      dualShift = 1e-8 * Math.pow(mu, 0.25);
    } else if (primalShift == 0) {
      primalShift = lastPrimalShift == 0 ? 1e-4 : Math.max(1e-12, lastPrimalShift / 3);
    } else {
      primalShift *= lastPrimalShift == 0 || primalShift > 1e3 * lastPrimalShift ? 100 : 8;
    }
  }

  private Inertia factorizeShifted() {
    int n = form.variableCount;
    for (int j = 0; j < n; j++) {
      values[j] = form.mobility[j] == 0 ? 1 : curvature[j] + primalShift;
    }
    for (int i = 0; i < form.constraintCount; i++) {
      int slack = form.slack[i];
      values[n + i] = -dualShift - (slack < 0 ? 0 : 1 / (curvature[slack] + primalShift));
    }
    return ldl.factorize(values);
  }

  /**
   * Finds the step that zeroes the linearised residuals and the Lagrangian's gradient, and brings
   * each gap times its dual to a target.
   *
   * @return false if the system could not be solved accurately
   */
  boolean solve(Newton request, NewtonDirection step, double mu) {
    for (int attempt = 0; attempt < 8; attempt++) {
      setRightSide(request);
      double error = ldl.solve(rightSide, solution, ACCURATE);
      if (error <= USABLE * 1e-2 || attempt > 0 && error <= USABLE) {
        expand(request, step);
        return true;
      }
      if (!ldl.tightenPivoting()) {
        shiftMore(true, mu);
      }
      if (!correctInertia(mu)) {
        break;
      }
    }
    return false;
  }

  private void setRightSide(Newton request) {
    int n = form.variableCount;
    double[] lagrangian = request.lagrangian();
    double[] targets = request.targets();
    double[] gaps = request.gaps();
    double[] residuals = request.residuals();
    for (int j = 0; j < force.length; j++) {
      force[j] = -lagrangian[j];
    }
    for (int k = 0; k < gaps.length; k++) {
      force[form.bounded[k]] += form.sign[k] * targets[k] / gaps[k];
    }
    for (int j = 0; j < n && primalShift > 0; j++) {
      // Any irregular sequence would do; this one runs through −0.5 to 0.5 by the golden ratio.
      force[j] += primalShift * SIDESTEP * form.mobility[j] * (j * 0.6180339887 % 1 - 0.5);
    }
    System.arraycopy(force, 0, rightSide, 0, n);
    for (int i = 0; i < residuals.length; i++) {
      int slack = form.slack[i];
      rightSide[n + i] =
          (slack < 0 ? 0 : force[slack] / (curvature[slack] + primalShift)) - residuals[i];
    }
  }

  private void expand(Newton request, NewtonDirection step) {
    int n = form.variableCount;
    System.arraycopy(solution, 0, step.w, 0, n);
    System.arraycopy(solution, n, step.multipliers, 0, form.constraintCount);
    for (int i = 0; i < form.constraintCount; i++) {
      int slack = form.slack[i];
      if (slack >= 0) {
        step.w[slack] = (force[slack] + solution[n + i]) / (curvature[slack] + primalShift);
      }
    }
    double[] targets = request.targets();
    double[] gaps = request.gaps();
    double[] duals = request.duals();
    for (int k = 0; k < gaps.length; k++) {
      step.gaps[k] = form.sign[k] * step.w[form.bounded[k]];
      step.duals[k] = (targets[k] - duals[k] * step.gaps[k]) / gaps[k] - duals[k];
    }
  }

  /** The right-hand side of one step. The Lagrangian's gradient leaves out the bounds' duals. */
  record Newton(
      double[] lagrangian, double[] residuals, double[] gaps, double[] duals, double[] targets) {}
}

package org.flowgate.numerics.nonlinear;

import java.util.Arrays;
import org.flowgate.numerics.nonlinear.NewtonSystem.Newton;

/**
 * One run of the primal-dual barrier method: Newton steps on the optimality conditions, in which
 * each gap times its dual is held at μ, while μ falls to zero.
 */
final class BarrierMethod {
  private static final double TOLERANCE = 1e-8;
  private static final double FEASIBLE = 1e-8;
  private static final double LEAST_MU = TOLERANCE / 10;

  /**
   * Where the optimum is not unique the steps can drift along a valley floor for ever. An error
   * that stays below this for some steps is taken to be as small as it will get.
   */
  private static final double PLATEAU = 5e-5;

  private static final int PLATEAU_STEPS = 6;
  private static final int MAX_BACKTRACKS = 20;
  private static final int MAX_CORRECTIONS = 2;

  final StandardForm form;
  final double[] multipliers;
  final double[] duals;
  PrimalPoint point;
  int iterations;
  private PrimalPoint trial;
  private final NewtonSystem system;
  private final Filter filter;
  private NewtonDirection step;
  private NewtonDirection otherStep;
  private final double[] lagrangian;
  private final double[] stationarity;
  private final double[] targets;
  private final double[] corrected;
  private double mu;
  private double lastLength = 1;
  private int shortSteps;
  private int plateauSteps;

  /**
   * Prepares a run.
   *
   * @param firstMu the first barrier weight, for an objective whose steepest slope is 100
   * @param push the share of its range by which the start keeps off each bound
   */
  BarrierMethod(NonlinearProgram program, double[] start, double firstMu, double push) {
    form = new StandardForm(program, start);
    mu = firstMu;
    point = new PrimalPoint(form);
    trial = new PrimalPoint(form);
    form.startInside(point.w, push);
    point.evaluate();
    multipliers = new double[form.constraintCount];
    duals = new double[point.gaps.length];
    Arrays.setAll(duals, k -> mu / point.gaps[k]);

    form.updateHessian(point.w, multipliers);
    system = new NewtonSystem(form);
    filter = new Filter(point.violation);
    step = new NewtonDirection(form);
    otherStep = new NewtonDirection(form);
    lagrangian = new double[form.size];
    stationarity = new double[form.size];
    targets = new double[duals.length];
    corrected = new double[form.constraintCount];
  }

  double[] x() {
    return Arrays.copyOf(point.w, form.variableCount);
  }

  boolean isFeasible() {
    return form.unscaledViolation(point.residuals) <= FEASIBLE;
  }

  /** Takes one step; false if the run has converged or can make no more progress. */
  boolean advance() {
    form.differentiate(point.w);
    form.lagrangianGradient(multipliers, lagrangian);
    double error = Math.max(dualError(), VectorMath.maxNorm(point.residuals));
    if (!Double.isFinite(error) || Math.max(error, centringError(0)) <= TOLERANCE && isFeasible()) {
      return false;
    }
    plateauSteps = Math.max(error, centringError(mu)) <= PLATEAU ? plateauSteps + 1 : 0;
    if (plateauSteps > PLATEAU_STEPS) {
      if (mu > LEAST_MU) {
        lowerMu();
      } else if (isFeasible() || plateauSteps > 4 * PLATEAU_STEPS) {
        return false;
      }
    }
    while (mu > LEAST_MU && Math.max(error, centringError(mu)) <= 10 * mu) {
      lowerMu();
    }
    form.updateHessian(point.w, multipliers);
    Arrays.fill(targets, mu);
    iterations++;
    if (!system.factorize(point.gaps, duals, mu) || !solve(point.residuals, step) || !search()) {
      return false;
    }
    shortSteps = lastLength < 1e-3 ? shortSteps + 1 : 0;
    return shortSteps < 15 && VectorMath.maxNorm(multipliers) < 1e14;
  }

  private void lowerMu() {
    mu = Math.max(LEAST_MU, Math.min(mu / 5, mu * Math.sqrt(mu)));
    plateauSteps = 0;
    filter.clear();
  }

  private boolean solve(double[] residuals, NewtonDirection result) {
    return system.solve(new Newton(lagrangian, residuals, point.gaps, duals, targets), result, mu);
  }

  /** The gradient of the Lagrangian, relative to the multipliers where those are large. */
  private double dualError() {
    System.arraycopy(lagrangian, 0, stationarity, 0, lagrangian.length);
    for (int k = 0; k < duals.length; k++) {
      stationarity[form.bounded[k]] -= form.sign[k] * duals[k];
    }
    double mean =
        (VectorMath.sumNorm(multipliers) + VectorMath.sumNorm(duals))
            / Math.max(1, multipliers.length + duals.length);
    return VectorMath.maxNorm(stationarity) / Math.max(1, mean / 100);
  }

  private double centringError(double target) {
    double largest = 0;
    for (int k = 0; k < duals.length; k++) {
      largest = Math.max(largest, Math.abs(point.gaps[k] * duals[k] - target));
    }
    return largest;
  }

  private double boundaryShare() {
    return Math.max(0.99, 1 - mu);
  }

  /** Shortens the step until the filter accepts it. */
  private boolean search() {
    double slope = VectorMath.dot(form.gradient, step.w);
    for (int k = 0; k < duals.length; k++) {
      slope -= mu * step.gaps[k] / point.gaps[k];
    }
    double length = VectorMath.stepToBoundary(point.gaps, step.gaps, boundaryShare());
    for (int backtrack = 0; backtrack < MAX_BACKTRACKS; backtrack++) {
      tryStep(step, length);
      if (filter.accepts(point, trial, mu, slope, length) || isNegligible()) {
        accept(step, length);
        return true;
      }
      if (backtrack == 0 && trial.violation >= point.violation && correct(slope, length)) {
        return true;
      }
      if (backtrack == 3) {
        // Old corners can block every step of useful length.
        filter.clear();
      }
      length /= 2;
    }
    return false;
  }

  /** Whether the trial differs from the point by too little for the filter to judge. */
  private boolean isNegligible() {
    return VectorMath.maxNorm(trial.residuals) <= FEASIBLE / 10
        && trial.barrier(mu) - point.barrier(mu) <= 1e-10 * (1 + Math.abs(point.barrier(mu)));
  }

  /** Second-order correction: bends a rejected step to follow the curvature of the constraints. */
  private boolean correct(double slope, double firstLength) {
    VectorMath.combine(corrected, trial.residuals, firstLength, point.residuals);
    for (int round = 0; round < MAX_CORRECTIONS && solve(corrected, otherStep); round++) {
      double before = trial.violation;
      double length = VectorMath.stepToBoundary(point.gaps, otherStep.gaps, boundaryShare());
      tryStep(otherStep, length);
      if (filter.accepts(point, trial, mu, slope, firstLength)) {
        accept(otherStep, length);
        return true;
      }
      if (!(trial.violation < 0.99 * before)) {
        break;
      }
      VectorMath.combine(corrected, trial.residuals, length, corrected);
    }
    return false;
  }

  private void tryStep(NewtonDirection direction, double length) {
    VectorMath.combine(trial.w, point.w, length, direction.w);
    trial.evaluate();
  }

  private void accept(NewtonDirection direction, double length) {
    PrimalPoint left = point;
    point = trial;
    trial = left;
    lastLength = length;
    VectorMath.combine(multipliers, multipliers, length, direction.multipliers);
    double dualLength = VectorMath.stepToBoundary(duals, direction.duals, boundaryShare());
    for (int k = 0; k < duals.length; k++) {
      double central = mu / point.gaps[k];
      double dual = duals[k] + dualLength * direction.duals[k];
      duals[k] = Math.max(central * 1e-10, Math.min(central * 1e10, dual));
    }
  }
}

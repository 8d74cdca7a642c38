package org.flowgate.numerics.program;

import java.util.Arrays;
import java.util.BitSet;
import org.flowgate.numerics.program.Solution.Status;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;

/**
 * A second opinion from ojAlgo on small programs. It does not always return multipliers, so they
 * are found as the solution of the optimality conditions at its point, a second linear program.
 */
final class OjAlgoSolver {
  private static final long MAX_ENTRIES = 50_000;
  private static final long MAX_MILLISECONDS = 10_000;
  private static final double AT_BOUND = 1e-6;

  static {
    // Otherwise ojAlgo prints a note about hardware profiles on standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private OjAlgoSolver() {}

  static boolean suits(Program program) {
    return (long) program.size() * program.rows().count() <= MAX_ENTRIES;
  }

  /** Returns ojAlgo's answer, unchecked. It has no multipliers if none fit its point. */
  static Solution solve(Program program) {
    while (suits(program)) {
      double[][] matrix = matrix(program);
      Optimisation.Result result = primal(program, matrix).minimise();
      if (result.getState() == Optimisation.State.INFEASIBLE) {
        return Solution.without(Status.INFEASIBLE, 0);
      }
      if (!result.getState().isOptimal()) {
        break;
      }
      double[] x = values(result, program.size());
      if (!program.rows().reveal(x)) {
        Optimisation.Result dual = conditions(program, matrix, x).minimise();
        double[] y = values(dual, dual.getState().isFeasible() ? matrix.length : 0);
        return new Solution(Status.OPTIMAL, x, y, new BitSet(), 0);
      }
    }
    return Solution.without(Status.NOT_CONVERGED, 0);
  }

  private static double[][] matrix(Program program) {
    double[][] matrix = new double[program.rows().count()][program.size()];
    for (int i = 0; i < matrix.length; i++) {
      program.rows().combine(new int[] {i}, new double[] {1}, 1, matrix[i]);
    }
    return matrix;
  }

  private static ExpressionsBasedModel primal(Program program, double[][] matrix) {
    ExpressionsBasedModel model = newModel();
    Expression cost = model.addExpression().weight(1);
    for (int j = 0; j < program.size(); j++) {
      bound(model.addVariable(), program.lower(j), program.upper(j));
      cost.set(j, program.objective().cost(j));
      if (program.objective().curvature(j) > 0) {
        cost.set(j, j, program.objective().curvature(j) / 2);
      }
    }
    Rows rows = program.rows();
    for (int i = 0; i < matrix.length; i++) {
      Expression row = model.addExpression();
      bound(row, rows.lower(i), rows.upper(i));
      for (int j = 0; j < program.size(); j++) {
        row.set(j, matrix[i][j]);
      }
      for (int sign = -1; sign <= 1 && Double.isFinite(rows.penalty(i)); sign += 2) {
        row.set(model.addVariable().lower(0).weight(rows.penalty(i)), sign);
      }
    }
    return model;
  }

  private static ExpressionsBasedModel conditions(Program program, double[][] matrix, double[] x) {
    ExpressionsBasedModel model = newModel();
    Rows rows = program.rows();
    for (int i = 0; i < matrix.length; i++) {
      double activity = Vectors.dot(matrix[i], x, x.length);
      double below = rows.lower(i) - activity;
      double above = activity - rows.upper(i);
      double penalty = rows.penalty(i);
      bound(
          model.addVariable(),
          -OptimalityCheck.greatestMultiplier(above, below, penalty),
          OptimalityCheck.greatestMultiplier(below, above, penalty));
    }
    for (int j = 0; j < x.length; j++) {
      double slope = program.objective().cost(j) + program.objective().curvature(j) * x[j];
      Expression price = model.addExpression();
      bound(
          price,
          x[j] < program.lower(j) + AT_BOUND ? Double.NEGATIVE_INFINITY : slope,
          x[j] > program.upper(j) - AT_BOUND ? Double.POSITIVE_INFINITY : slope);
      for (int i = 0; i < matrix.length; i++) {
        price.set(i, matrix[i][j]);
      }
      price.set(model.addVariable().lower(0).weight(1), 1);
      price.set(model.addVariable().lower(0).weight(1), -1);
    }
    return model;
  }

  private static ExpressionsBasedModel newModel() {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    model.options.time_abort = MAX_MILLISECONDS;
    return model;
  }

  private static void bound(ModelEntity<?> entity, double lower, double upper) {
    if (Double.isFinite(lower)) {
      entity.lower(lower);
    }
    if (Double.isFinite(upper)) {
      entity.upper(upper);
    }
  }

  private static double[] values(Optimisation.Result result, int size) {
    double[] values = new double[size];
    Arrays.setAll(values, result::doubleValue);
    return values;
  }
}

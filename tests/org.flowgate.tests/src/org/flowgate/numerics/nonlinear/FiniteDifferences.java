package org.flowgate.numerics.nonlinear;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;

/** Checks a program's derivatives against central differences, at a random point near its start. */
public final class FiniteDifferences {
  private static final double STEP = 1e-6;
  private static final double OBJECTIVE_WEIGHT = 0.7;

  private FiniteDifferences() {}

  /** Asserts that every entry of the gradient, the Jacobian and the Hessian is right. */
  public static void assertDerivatives(NonlinearProgram program, long seed) {
    Random random = new Random(seed);
    double[] x = program.layout().start();
    int n = x.length;
    int m = program.layout().constraintCount();
    for (int j = 0; j < n; j++) {
      x[j] += 0.05 * random.nextGaussian();
    }
    double[] y = random.doubles(m, -1, 1).toArray();
    double[] gradient = new double[n];
    Triplets entries = new Triplets();
    program.differentiate(x, gradient, entries);
    double[][] jacobian = dense(entries, m, n);
    entries = new Triplets();
    program.addHessian(x, OBJECTIVE_WEIGHT, y, entries);
    double[][] hessian = dense(entries, n, n);
    for (int j = 0; j < n; j++) {
      double[] up = x.clone();
      double[] down = x.clone();
      up[j] += STEP;
      down[j] -= STEP;
      double[] above = new double[m];
      double[] below = new double[m];
      assertSlope(program.evaluate(up, above), program.evaluate(down, below), gradient[j], "f", j);
      for (int i = 0; i < m; i++) {
        assertSlope(above[i], below[i], jacobian[i][j], "g" + i, j);
      }
      above = lagrangianGradient(program, up, y);
      below = lagrangianGradient(program, down, y);
      for (int i = 0; i < n; i++) {
        assertSlope(above[i], below[i], hessian[i][j] + (i == j ? 0 : hessian[j][i]), "L" + i, j);
      }
    }
  }

  private static void assertSlope(double above, double below, double exact, String what, int by) {
    double tolerance = 1e-6 * (1 + Math.abs(exact)) + 1e-14 * Math.abs(above) / STEP;
    assertEquals((above - below) / (2 * STEP), exact, tolerance, () -> what + " by x" + by);
  }

  private static double[] lagrangianGradient(NonlinearProgram program, double[] x, double[] y) {
    double[] gradient = new double[x.length];
    Triplets jacobian = new Triplets();
    program.differentiate(x, gradient, jacobian);
    for (int j = 0; j < x.length; j++) {
      gradient[j] *= OBJECTIVE_WEIGHT;
    }
    for (int e = 0; e < jacobian.count; e++) {
      gradient[jacobian.columns[e]] += jacobian.values[e] * y[jacobian.rows[e]];
    }
    return gradient;
  }

  private static double[][] dense(Triplets entries, int rows, int columns) {
    double[][] matrix = new double[rows][columns];
    for (int e = 0; e < entries.count; e++) {
      matrix[entries.rows[e]][entries.columns[e]] += entries.values[e];
    }
    return matrix;
  }
}

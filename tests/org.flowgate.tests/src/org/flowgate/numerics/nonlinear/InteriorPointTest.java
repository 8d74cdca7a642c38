package org.flowgate.numerics.nonlinear;

import static org.flowgate.numerics.nonlinear.Polynomials.OBJECTIVE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.concurrent.CancellationException;
import org.flowgate.numerics.nonlinear.NonlinearSolution.Status;
import org.junit.jupiter.api.Test;

class InteriorPointTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  private final Polynomials program = new Polynomials();
  private final Layout layout = program.layout();

  private NonlinearSolution solve(Status expected) {
    NonlinearSolution solution = new InteriorPoint(program, step -> {}).solve();
    assertEquals(expected, solution.status());
    return solution;
  }

  private void hockSchittkowski71(double scale) {
    int product = layout.addConstraint(25, INF);
    int sphere = layout.addConstraint(40, 40);
    for (double start : new double[] {1, 5, 5, 1}) {
      int j = layout.addVariable(1, 5, start);
      program.add(sphere, 1, j, j);
    }
    program.add(product, 1, 0, 1, 2, 3).add(OBJECTIVE, scale, 2).add(OBJECTIVE, scale, 0, 3, 0);
    program.add(OBJECTIVE, scale, 0, 3, 1).add(OBJECTIVE, scale, 0, 3, 2);
  }

  @Test
  void reachesThePublishedOptimumOfHockSchittkowski71() {
    hockSchittkowski71(1);
    NonlinearSolution solution = solve(Status.OPTIMAL);
    assertEquals(17.0140173, solution.objective(), 1e-6);
    assertArrayEquals(new double[] {1, 4.7429994, 3.8211503, 1.3794082}, solution.x(), 1e-6);
    FiniteDifferences.assertDerivatives(program, 1);
    FiniteDifferences.assertDerivatives(new ElasticProgram(program, layout.start(), 0.3), 2);
  }

  @Test
  void theUnitOfTheObjectiveDoesNotMatter() {
    hockSchittkowski71(1e9);
    assertEquals(17.0140173, solve(Status.OPTIMAL).objective() / 1e9, 1e-6);
  }

  @Test
  void followsRosenbrocksValley() {
    layout.addVariable(-INF, INF, -1.2);
    layout.addVariable(-INF, INF, 1);
    program.add(OBJECTIVE, 100, 1, 1).add(OBJECTIVE, -200, 1, 0, 0).add(OBJECTIVE, 100, 0, 0, 0, 0);
    program.add(OBJECTIVE, -2, 0).add(OBJECTIVE, 1, 0, 0);
    assertArrayEquals(new double[] {1, 1}, solve(Status.OPTIMAL).x(), 1e-6);
  }

  /** x⁴ − 2x² + y² has no slope in x anywhere on the way from (0, 1) to its saddle. */
  @Test
  void stepsOffASymmetricSaddle() {
    layout.addVariable(-INF, INF, 0);
    layout.addVariable(-INF, INF, 1);
    program.add(OBJECTIVE, 1, 0, 0, 0, 0).add(OBJECTIVE, -2, 0, 0).add(OBJECTIVE, 1, 1, 1);
    assertEquals(-1, solve(Status.OPTIMAL).objective(), 1e-9);
  }

  /** Wächter and Biegler (2000): from this start every plain line-search barrier method jams. */
  @Test
  void recoversFromTheCounterexampleOfWaechterAndBiegler() {
    layout.addVariable(-INF, INF, -2);
    layout.addVariable(0, INF, 3);
    layout.addVariable(0, INF, 1);
    program.add(OBJECTIVE, 1, 0);
    program.add(layout.addConstraint(-1, -1), 1, 0, 0).add(0, -1, 1);
    program.add(layout.addConstraint(1, 1), 1, 0).add(1, -1, 2);
    assertArrayEquals(new double[] {1, 2, 0}, solve(Status.OPTIMAL).x(), 1e-6);
  }

  @Test
  void multipliersAreTheSavingOfRaisingABound() {
    // Cheap is capped at 3, one is fixed at 1, and dear covers the rest of 10.
    program.add(OBJECTIVE, 2, layout.addVariable(0, 3, 0));
    program.add(OBJECTIVE, 9, layout.addVariable(1, 1, 0));
    program.add(OBJECTIVE, 5, layout.addVariable(0, INF, 0));
    int balance = layout.addConstraint(10, 10);
    program.add(balance, 1, 0).add(balance, 1, 1).add(balance, 1, 2);
    NonlinearSolution solution = solve(Status.OPTIMAL);
    assertArrayEquals(new double[] {3, 1, 6}, solution.x(), 1e-7);
    assertEquals(-5, solution.multipliers()[balance], 1e-7);
    assertArrayEquals(new double[] {3, -4, 0}, solution.boundMultipliers(), 1e-7);
    double[] wrongSign = {5};
    assertFalse(
        Optimality.of(program, solution.x(), wrongSign, solution.boundMultipliers())
            .isWithin(InteriorPoint.TOLERANCE));
  }

  @Test
  void copesWithRepeatedAndEmptyEquations() {
    layout.addVariable(-INF, INF, 3);
    layout.addVariable(-INF, INF, 0);
    program.add(OBJECTIVE, 1, 0, 0).add(OBJECTIVE, 1, 1, 1);
    for (int copy = 0; copy < 2; copy++) {
      program.add(layout.addConstraint(2, 2), 1, 0).add(copy, 1, 1);
    }
    layout.addConstraint(0, 0);
    assertArrayEquals(new double[] {1, 1}, solve(Status.OPTIMAL).x(), 1e-7);
  }

  @Test
  void infeasibilityComesWithTheLeastViolation() {
    layout.addVariable(2, 5, 3);
    program.add(OBJECTIVE, 1, 0).add(layout.addConstraint(-INF, 1), 1, 0, 0);
    NonlinearSolution solution = solve(Status.INFEASIBLE);
    assertEquals(3, solution.excess()[0], 1e-6);
    assertEquals(-4, solution.boundMultipliers()[0], 1e-6);
  }

  @Test
  void anUnboundedProgramIsNotCalledInfeasible() {
    program.add(OBJECTIVE, -1, layout.addVariable(0, INF, 1));
    solve(Status.NOT_CONVERGED);
  }

  @Test
  void theListenerCancels() {
    hockSchittkowski71(1);
    InteriorPoint solver =
        new InteriorPoint(
            program,
            step -> {
              if (step == 2) {
                throw new CancellationException();
              }
            });
    assertThrows(CancellationException.class, solver::solve);
  }

  @Test
  void crossedBoundsAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> layout.addVariable(1, 0, 0));
    assertThrows(IllegalArgumentException.class, () -> layout.addConstraint(Double.NaN, 0));
  }

  @Test
  void randomConvexProgramsDoAtLeastAsWellAsAPlantedPoint() {
    Random random = new Random(3);
    for (int round = 0; round < 60; round++) {
      Polynomials convex = new Polynomials();
      double[] planted = random.doubles(3 + random.nextInt(12), -1, 1).toArray();
      for (int j = 0; j < planted.length; j++) {
        convex.layout().addVariable(-2, 2, 4 * random.nextGaussian());
        convex.add(OBJECTIVE, random.nextGaussian(), j).add(OBJECTIVE, random.nextInt(2), j, j);
      }
      for (int i = 0; i < planted.length - 1; i++) {
        int j = random.nextInt(planted.length);
        double a = random.nextGaussian();
        if (i % 2 == 0) {
          double value = a * planted[i] + planted[j];
          convex.add(convex.layout().addConstraint(value, value), a, i).add(i, 1, j);
        } else {
          double value = a * planted[i] + planted[j] * planted[j];
          convex.add(convex.layout().addConstraint(-INF, value + 0.1), a, i).add(i, 1, j, j);
        }
      }
      NonlinearSolution solution = new InteriorPoint(convex, step -> {}).solve();
      assertEquals(Status.OPTIMAL, solution.status());
      double atPlanted = convex.evaluate(planted, new double[planted.length]);
      assertTrue(solution.objective() <= atPlanted + 1e-7);
    }
  }
}

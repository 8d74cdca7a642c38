package org.flowgate.numerics.program;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.flowgate.numerics.program.Solution.Status;
import org.junit.jupiter.api.Test;

class ProgramSolverTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Precautions USUAL = new Precautions(1e6, 1e-9);
  private final ProgramSolver solver = new ProgramSolver();

  private static double[] of(double... values) {
    return values;
  }

  /** Two sellers meet a demand of 100, and the first can deliver only 60. */
  private static Program twoSellers(Objective objective, double penalty) {
    DenseRows rows = new DenseRows();
    rows.add(of(1, 1), 100, 100);
    rows.add(of(1, 0), -60, 60, penalty);
    return new Program(of(0, 0), of(INFINITY, INFINITY), objective, rows);
  }

  @Test
  void linearProgramByHand() {
    Solution solution = solver.solve(twoSellers(Objective.linear(of(10, 30)), INFINITY));
    assertArrayEquals(of(60, 40), solution.values(), 1e-12);
    assertArrayEquals(of(30, -20), solution.multipliers(), 1e-12);
    assertTrue(solution.tied().isEmpty());
  }

  @Test
  void quadraticProgramByHand() {
    Program program = twoSellers(Objective.quadratic(of(10, 30), of(0.1, 0.2)), INFINITY);
    for (Solution solution : new Solution[] {solver.solve(program), OjAlgoSolver.solve(program)}) {
      assertArrayEquals(of(60, 40), solution.values(), 1e-9);
      assertArrayEquals(of(38, -22), solution.multipliers(), 1e-9);
    }
  }

  @Test
  void rowGivesWayWhenItsPenaltyIsLessThanItsWorth() {
    Solution solution = solver.solve(twoSellers(Objective.linear(of(10, 30)), 5));
    assertArrayEquals(of(100, 0), solution.values(), 1e-12);
    assertArrayEquals(of(15, -5), solution.multipliers(), 1e-12);
  }

  @Test
  void tieBreakersChooseAmongOptimaAndKeepTheMultipliers() {
    Program tied = twoSellers(Objective.linear(of(10, 10)), INFINITY);
    Solution shared = solver.solve(tied.thenMinimising(Objective.quadratic(of(0, 0), of(3, 1))));
    assertArrayEquals(of(25, 75), shared.values(), 1e-9);
    assertArrayEquals(of(10, 0), shared.multipliers(), 1e-12);
    Solution first = solver.solve(tied.thenMinimising(Objective.linear(of(0, 1))));
    assertArrayEquals(of(60, 40), first.values(), 1e-9);
  }

  @Test
  void tellsInfeasibleFromUnbounded() {
    DenseRows rows = new DenseRows();
    rows.add(of(1, -1), 5, 5);
    Objective falling = Objective.linear(of(-1, 0));
    Program open = new Program(of(0, 0), of(INFINITY, INFINITY), falling, rows);
    assertEquals(Status.UNBOUNDED, solver.solve(open).status());
    Program closed = new Program(of(0, 0), of(4, INFINITY), falling, rows);
    assertEquals(Status.INFEASIBLE, solver.solve(closed).status());
  }

  @Test
  void infeasibilityCheckRefusesFalseProofs() {
    DenseRows rows = new DenseRows();
    rows.add(of(1, 1), 100, 100);
    rows.add(of(1, 0), -60, 60);
    rows.add(of(1, 0), 0, 0, 5);
    Objective none = Objective.linear(of(0, 0));
    Program tight = new Program(of(0, 0), of(INFINITY, 30), none, rows);
    Program loose = new Program(of(0, 0), of(INFINITY, 45), none, rows);
    assertEquals(10, Ray.violation(tight, new int[] {0, 1}, of(2, -2), 2), 1e-12);
    assertEquals(-5, Ray.violation(loose, new int[] {0, 1}, of(2, -2), 2), 1e-12);
    // A row that may give proves nothing.
    assertTrue(Ray.violation(loose, new int[] {0, 2}, of(1, -1), 2) < 0);
  }

  @Test
  void checkpointCancels() {
    ProgramSolver cancelled =
        new ProgramSolver(
            () -> {
              throw new CancellationException();
            });
    Program program = twoSellers(Objective.linear(of(10, 30)), INFINITY);
    assertThrows(CancellationException.class, () -> cancelled.solve(program));
  }

  @Test
  void optimalityCheckRefusesWrongAnswers() {
    Program program = twoSellers(Objective.linear(of(10, 30)), INFINITY);
    assertTrue(OptimalityCheck.of(program, of(60, 40), of(30, -20)).holds());
    assertFalse(OptimalityCheck.of(program, of(50, 50), of(30, -20)).holds());
    assertFalse(OptimalityCheck.of(program, of(60, 40), of(30, -19)).holds());
    assertFalse(OptimalityCheck.of(program, of(100, 0), of(10, 0)).holds());
    assertFalse(OptimalityCheck.of(program, of(Double.NaN, 40), of(30, -20)).holds());
  }

  @Test
  void agreesWithOjAlgoOnRandomLinearPrograms() {
    int compared = 0;
    for (int seed = 0; seed < 300; seed++) {
      Program program = RandomPrograms.of(seed, 10, 0);
      Solution ours = solver.solve(program);
      Solution theirs = OjAlgoSolver.solve(program);
      assertEquals(
          theirs.status() == Status.OPTIMAL, ours.status() == Status.OPTIMAL, "seed " + seed);
      if (ours.status() == Status.OPTIMAL) {
        assertEquals(
            program.costAt(theirs.values()), program.costAt(ours.values()), 1e-6, "seed " + seed);
        compared++;
      }
    }
    assertTrue(compared > 150);
  }

  @Test
  void activeSetMethodAloneSettlesRandomProgramsFromAnyStart() {
    for (int seed = 0; seed < Integer.getInteger("flowgate.seeds", 1500); seed++) {
      Program program = RandomPrograms.of(seed, seed % 10 == 0 ? 60 : 12, seed % 3 / 2.0);
      Solution cold = new DualActiveSet(program, USUAL, () -> {}).solve(new double[0]);
      double[] guess = new Random(seed).doubles(program.rows().count(), -20, 20).toArray();
      Solution warm = new DualActiveSet(program, USUAL, () -> {}).solve(guess);
      assertNotEquals(Status.NOT_CONVERGED, cold.status(), "seed " + seed);
      assertEquals(cold.status(), warm.status(), "seed " + seed);
      if (cold.status() == Status.OPTIMAL) {
        assertTrue(
            OptimalityCheck.of(program, cold.values(), cold.multipliers()).holds(), "" + seed);
        assertTrue(
            OptimalityCheck.of(program, warm.values(), cold.multipliers()).holds(), "" + seed);
      } else {
        Program bare = program.withoutCosts();
        boolean infeasible = solver.solve(bare).status() == Status.INFEASIBLE;
        assertEquals(infeasible, cold.status() == Status.INFEASIBLE, "seed " + seed);
      }
    }
  }

  @Test
  void strictlyConvexTieBreakerMakesTheAnswerIndependentOfTheStart() {
    for (int seed = 0; seed < Integer.getInteger("flowgate.seeds", 600); seed++) {
      Program plain = RandomPrograms.of(seed, 15, seed % 2 / 4.0);
      double[] ones = new double[plain.size()];
      Arrays.fill(ones, 1);
      Program program = plain.thenMinimising(Objective.quadratic(ones, ones));
      double[] guess = new Random(seed).doubles(program.rows().count(), -5, 5).toArray();
      assertArrayEquals(
          solver.solve(program).values(),
          solver.solve(program, guess).values(),
          1e-5,
          "seed " + seed);
    }
  }
}

package org.flowgate.numerics.program;

import java.util.Arrays;
import org.flowgate.numerics.program.Solution.Status;

/** Solves programs. Equal input gives equal output, and every optimum is checked. */
public final class ProgramSolver {
  private static final double[] COLD = {};

  /** Each further attempt refuses larger pivots, since tiny ones are what spoils a basis. */
  private static final double[] NOISE_LEVELS = {1e-9, 1e-7, 1e-5};

  /** Optima may be too thin a set to survive rounding; then their rows get a little room. */
  private static final double FACE_SLACK = 2e-6;

  private final Runnable checkpoint;

  /** Creates a solver that cannot be cancelled. */
  public ProgramSolver() {
    this(() -> {});
  }

  /** Creates a solver that runs a checkpoint before each step; throw from it to cancel. */
  public ProgramSolver(Runnable checkpoint) {
    this.checkpoint = checkpoint;
  }

  /** Solves a program. */
  public Solution solve(Program program) {
    return solve(program, COLD);
  }

  /**
   * Solves a program from a guess of the multipliers of its first rows, such as those of a similar
   * program. A poor guess costs only time.
   */
  public Solution solve(Program program, double[] startMultipliers) {
    Solution solution = solveFirstObjective(program, startMultipliers);

    if (solution.status() == Status.NOT_CONVERGED) {
      solution = recover(program, solution);
    }
    return solution.status() == Status.OPTIMAL ? breakTies(program, solution) : solution;
  }

  private Solution solveFirstObjective(Program program, double[] start) {
    double far = far(program);
    Solution solution = attempt(program, new Precautions(far, NOISE_LEVELS[0]), start);
    if (solution.status() == Status.UNBOUNDED) {
      // The optimum may merely lie beyond the first stand-in for infinity.
      far *= 1e4;
      solution = attempt(program, new Precautions(far, NOISE_LEVELS[0]), COLD);
    }
    for (int level = 1;
        level < NOISE_LEVELS.length && solution.status() == Status.NOT_CONVERGED;
        level++) {
      solution = attempt(program, new Precautions(far, NOISE_LEVELS[level]), COLD);
    }
    return solution;
  }

  private Solution attempt(Program program, Precautions precautions, double[] start) {
    return checked(program, new DualActiveSet(program, precautions, checkpoint).solve(start));
  }

  private static Solution checked(Program program, Solution solution) {
    if (solution.status() == Status.OPTIMAL
        && !OptimalityCheck.of(program, solution.values(), solution.multipliers()).holds()) {
      return Solution.without(Status.NOT_CONVERGED, solution.iterations());
    }
    return solution;
  }

  /** Tests feasibility alone, which keeps multipliers small, and then asks ojAlgo. */
  private Solution recover(Program program, Solution failed) {
    Solution feasible = solveFirstObjective(program.withoutCosts(), COLD);
    if (feasible.status() == Status.INFEASIBLE) {
      return feasible;
    }
    Solution second = checked(program, OjAlgoSolver.solve(program));
    return second.status() == Status.OPTIMAL ? second : failed;
  }

  /** A tie-breaker that fails leaves the optimum found before it. */
  Solution breakTies(Program program, Solution first) {
    Solution best = first;
    Program face = program;
    Solution onFace = first;
    for (Objective next : program.tieBreakers()) {
      if (onFace.tied().isEmpty()) {
        break;
      }
      Program exact = OptimalFace.of(face, onFace, next, 0);
      Solution onExact = attempt(exact, new Precautions(far(exact), NOISE_LEVELS[0]), COLD);
      boolean solved = onExact.status() == Status.OPTIMAL;
      face = solved ? exact : OptimalFace.of(face, onFace, next, FACE_SLACK);
      onFace = solved ? onExact : solveFirstObjective(face, COLD);
      if (onFace.status() != Status.OPTIMAL
          || !OptimalityCheck.of(program, onFace.values(), first.multipliers()).holds()) {
        break;
      }
      best = best.withValues(onFace.values(), onFace.iterations());
    }
    double[] multipliers = Arrays.copyOf(first.multipliers(), program.rows().count());
    return new Solution(
        Status.OPTIMAL, best.values(), multipliers, first.tied(), best.iterations());
  }

  /** A stand-in for infinity, well beyond every finite bound. */
  private static double far(Program program) {
    double largest = 1e3;
    for (int j = 0; j < program.size(); j++) {
      largest = Math.max(largest, finiteSize(program.lower(j), program.upper(j)));
    }
    Rows rows = program.rows();
    for (int i = 0; i < rows.count(); i++) {
      largest = Math.max(largest, finiteSize(rows.lower(i), rows.upper(i)));
    }
    return 1e3 * largest;
  }

  private static double finiteSize(double lower, double upper) {
    return Math.max(
        Double.isFinite(lower) ? Math.abs(lower) : 0, Double.isFinite(upper) ? Math.abs(upper) : 0);
  }
}

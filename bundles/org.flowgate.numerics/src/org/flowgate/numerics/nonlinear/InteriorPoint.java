package org.flowgate.numerics.nonlinear;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.flowgate.numerics.nonlinear.NonlinearSolution.Status;

/**
 * Solves sparse nonlinear programs by a primal-dual interior-point method with exact second
 * derivatives and a filter line search.
 *
 * <p>An answer is called optimal only after the optimality conditions have been measured on the
 * program itself. If the first attempt fails, the solver minimises the violation of the
 * constraints. That gives either a feasible point to start again from, or evidence that there is
 * none.
 */
public final class InteriorPoint {
  /** An optimal answer meets every measure of {@link Optimality} within this. */
  public static final double TOLERANCE = 1e-6;

  /** A least violation above this is evidence of infeasibility; a smaller one may be rounding. */
  private static final double CLEAR_VIOLATION = 1e-5;

  private static final int MAX_ITERATIONS = 400;

  private final NonlinearProgram program;
  private final IntConsumer listener;
  private int iterations;

  /**
   * Prepares to solve a program.
   *
   * @param listener told the number of steps so far before each step. It cancels the solve by
   *     throwing an exception, which reaches the caller.
   */
  public InteriorPoint(NonlinearProgram program, IntConsumer listener) {
    this.program = program;
    this.listener = listener;
  }

  /** Solves the program, with further attempts if the first fails. */
  public NonlinearSolution solve() {
    NonlinearSolution first = solveOnce();
    if (first.isOptimal()) {
      return first;
    }
    double[] start = program.layout().start();
    NonlinearSolution least = leastViolation(start);
    if (least.status() != Status.FEASIBLE && Double.isFinite(first.optimality().violation())) {
      NonlinearSolution other = leastViolation(first.x());
      if (isBetter(other, least)) {
        least = other;
      }
    }
    if (least.status() == Status.INFEASIBLE && first.optimality().violation() > CLEAR_VIOLATION) {
      return withStatus(least, Status.INFEASIBLE);
    }
    return restart(least.status() == Status.FEASIBLE ? least.x() : start);
  }

  /** Makes only the first attempt, whose answer is optimal or not converged. */
  public NonlinearSolution solveOnce() {
    return run(program, program.layout().start(), 1, 0.01);
  }

  /**
   * Looks for any point that meets the constraints, near a start that almost does.
   *
   * @return the first such point, or an answer that is not converged
   */
  public NonlinearSolution findFeasible(int maxIterations) {
    BarrierMethod method = new BarrierMethod(program, program.layout().start(), 1, 0.01);
    boolean moving = true;
    while (moving && !method.isFeasible() && method.iterations < maxIterations) {
      listener.accept(iterations++);
      moving = method.advance();
    }
    return withStatus(answer(method), method.isFeasible() ? Status.FEASIBLE : Status.NOT_CONVERGED);
  }

  private static boolean isBetter(NonlinearSolution one, NonlinearSolution other) {
    if (one.status() != other.status()) {
      return one.status().compareTo(other.status()) < 0;
    }
    return VectorMath.sumNorm(one.excess()) < VectorMath.sumNorm(other.excess());
  }

  private NonlinearSolution restart(double[] start) {
    NonlinearSolution direct = run(program, start, 0.1, 1e-3);
    if (direct.isOptimal()) {
      return direct;
    }
    // An exact penalty has the same optimum, but bounded multipliers and always an interior.
    double[] gradient = new double[start.length];
    program.differentiate(start, gradient, new Triplets());
    double slope = Math.max(1e-8, VectorMath.maxNorm(gradient));
    for (double penalty = 1e2; penalty <= 1e6; penalty *= 100) {
      double weight = 1 / (penalty * slope);
      NonlinearSolution answer = solveElastic(start, weight);
      NonlinearSolution original =
          measure(
              program,
              Arrays.copyOf(answer.x(), start.length),
              divide(answer.multipliers(), answer.multipliers().length, weight),
              divide(answer.boundMultipliers(), start.length, weight));
      if (original.isOptimal()) {
        return original;
      }
      NonlinearSolution polished = run(program, original.x(), 1e-4, 1e-6);
      if (polished.isOptimal()) {
        return polished;
      }
    }
    return withStatus(direct, Status.NOT_CONVERGED);
  }

  private static double[] divide(double[] values, int count, double divisor) {
    return Arrays.stream(values, 0, count).map(value -> value / divisor).toArray();
  }

  private NonlinearSolution solveElastic(double[] start, double weight) {
    NonlinearProgram elastic = new ElasticProgram(program, start, weight);
    return run(elastic, elastic.layout().start(), 1, 0.01);
  }

  private NonlinearSolution leastViolation(double[] start) {
    NonlinearSolution answer = solveElastic(start, 0);
    NonlinearSolution original =
        measure(
            program,
            Arrays.copyOf(answer.x(), start.length),
            answer.multipliers(),
            Arrays.copyOf(answer.boundMultipliers(), start.length));
    if (original.optimality().violation() <= CLEAR_VIOLATION) {
      return withStatus(original, Status.FEASIBLE);
    }
    // The larger the least violation, the less exactly it needs to be known.
    double tolerance = Math.max(TOLERANCE, Math.min(1e-5, original.optimality().violation() / 100));
    boolean verified = answer.optimality().isWithin(tolerance);
    return withStatus(original, verified ? Status.INFEASIBLE : Status.NOT_CONVERGED);
  }

  private NonlinearSolution run(NonlinearProgram solved, double[] start, double mu, double push) {
    BarrierMethod method = new BarrierMethod(solved, start, mu, push);
    do {
      listener.accept(iterations++);
    } while (method.advance() && method.iterations < MAX_ITERATIONS);
    iterations--;
    return answer(method);
  }

  private NonlinearSolution answer(BarrierMethod method) {
    StandardForm form = method.form;
    double[] x = method.x();
    double[] multipliers = form.unscaledMultipliers(method.multipliers);
    double[] boundMultipliers = form.unscaledBoundMultipliers(x, multipliers, method.duals);
    return measure(form.program, x, multipliers, boundMultipliers);
  }

  private NonlinearSolution measure(
      NonlinearProgram solved, double[] x, double[] multipliers, double[] boundMultipliers) {
    double[] excess = new double[multipliers.length];
    double objective = solved.evaluate(x, excess);
    Arrays.setAll(excess, i -> solved.layout().constraints.excess(i, excess[i]));
    Optimality optimality = Optimality.of(solved, x, multipliers, boundMultipliers);
    Status status = optimality.isWithin(TOLERANCE) ? Status.OPTIMAL : Status.NOT_CONVERGED;
    return new NonlinearSolution(
        status, x, objective, excess, multipliers, boundMultipliers, optimality, iterations);
  }

  private NonlinearSolution withStatus(NonlinearSolution answer, Status status) {
    return new NonlinearSolution(
        status,
        answer.x(),
        answer.objective(),
        answer.excess(),
        answer.multipliers(),
        answer.boundMultipliers(),
        answer.optimality(),
        iterations);
  }
}

package org.flowgate.schemes.opf.internal.stability;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.flowgate.numerics.nonlinear.NonlinearSolution.Status;
import org.flowgate.schemes.opf.internal.program.MarketSolver;
import org.flowgate.schemes.opf.internal.program.Outcome;
import org.flowgate.schemes.opf.internal.program.Problem;
import org.flowgate.schemes.opf.internal.program.Start;

/**
 * Finds the outages that a schedule does not withstand at a margin. Nothing is estimated: an outage
 * passes only when a state that meets the AC equations and every limit has been found for it.
 */
final class Screening {
  /** A margin counts as reached within this. */
  static final double TOLERANCE = 1e-5;

  /** Most outages are a few Newton steps from the intact stressed point. */
  private static final int QUICK_STEPS = 10;

  /** An outage and the margin that it does reach; minus infinity if none was found. */
  record Shortfall(int outage, double margin) {}

  private final MarketSolver solver;

  Screening(MarketSolver solver) {
    this.solver = solver;
  }

  /** The outages that fall short of the schedule's own margin, the worst first. */
  List<Shortfall> shortfalls(List<Integer> outages, Start schedule) {
    return outages.parallelStream()
        .flatMap(outage -> check(outage, schedule).stream())
        .sorted(Comparator.comparingDouble(Shortfall::margin))
        .toList();
  }

  private Optional<Shortfall> check(int outage, Start schedule) {
    double needed = schedule.margin() - TOLERANCE;
    Outcome quick = solver.findFeasible(Problem.scheduleAt(outage, needed), schedule, QUICK_STEPS);
    if (quick.status() == Status.FEASIBLE) {
      return Optional.empty();
    }
    Outcome best = solver.attempt(Problem.marginOfSchedule(outage, schedule.margin()), schedule);
    double reached = best.isOptimal() ? best.margin() : Double.NEGATIVE_INFINITY;
    return reached >= needed ? Optional.empty() : Optional.of(new Shortfall(outage, reached));
  }
}

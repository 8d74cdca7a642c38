package org.flowgate.schemes.opf.internal.stability;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flowgate.numerics.nonlinear.NonlinearSolution.Status;
import org.flowgate.schemes.opf.internal.program.MarketSolver;
import org.flowgate.schemes.opf.internal.program.OpfProblem;
import org.flowgate.schemes.opf.internal.program.OpfSolution;
import org.flowgate.schemes.opf.internal.program.Start;
import org.flowgate.schemes.opf.internal.program.StatePoint;

/**
 * Finds the outages that a schedule does not withstand at a margin. Nothing is estimated: an outage
 * passes only when a state that meets the AC equations and every limit has been found for it.
 */
final class Screening {
  /** A margin counts as reached within this. */
  static final double TOLERANCE = 1e-5;

  /** Most outages are a few Newton steps from the intact stressed point. */
  private static final int QUICK_STEPS = 10;

  /** So many outages are checked in parallel, against the same margin. */
  private static final int BATCH = 16;

  private static final int FIRST_BATCH_PER_WANTED = 4;

  /** An outage and the margin that it does reach; minus infinity if none was found. */
  record Shortfall(int outage, double margin) {}

  private final MarketSolver solver;

  Screening(MarketSolver solver) {
    this.solver = solver;
  }

  /** The outages that fall short of the schedule's own margin, the worst first. */
  List<Shortfall> shortfalls(List<Integer> outages, Start schedule) {
    return shortfalls(outages, schedule, new HeldVoltages(solver.circuit(), schedule));
  }

  private List<Shortfall> shortfalls(List<Integer> outages, Start schedule, HeldVoltages held) {
    return outages.parallelStream()
        .filter(outage -> !held.withstands(outage))
        .flatMap(outage -> check(outage, schedule).stream())
        .sorted(Comparator.comparingDouble(Shortfall::margin))
        .toList();
  }

  /**
   * The few worst of the {@link #shortfalls}. Measuring a shortfall is slow, so once enough are
   * known, the other outages only have to show that they reach as far as the mildest of them.
   */
  List<Shortfall> worst(int count, List<Integer> outages, Start schedule) {
    List<Shortfall> worst = List.of();
    if (outages.isEmpty()) {
      return worst;
    }
    Start bar = schedule;
    HeldVoltages held = new HeldVoltages(solver.circuit(), withIntactPoint(bar));
    int from = 0;
    while (from < outages.size()) {
      // The first batches are small, since the bar falls fastest at first.
      int size = Math.min(BATCH, Math.max(FIRST_BATCH_PER_WANTED * count, from));
      List<Integer> batch = outages.subList(from, Math.min(outages.size(), from + size));
      from += size;
      List<Shortfall> found = shortfalls(batch, bar, held);
      worst =
          Stream.concat(worst.stream(), found.stream())
              .sorted(Comparator.comparingDouble(Shortfall::margin))
              .limit(count)
              .toList();
      if (worst.size() == count && !found.isEmpty()) {
        double mildest = worst.get(count - 1).margin();
        if (Double.isInfinite(mildest)) {
          break;
        }
        OpfSolution lower = solver.attempt(OpfProblem.scheduleAt(StatePoint.INTACT, mildest), bar);
        if (lower.isOptimal()) {
          bar = lower.asStart();
          held = new HeldVoltages(solver.circuit(), bar);
        }
      }
    }
    return worst;
  }

  /**
   * A market with no margin has no intact stressed point. The voltages of its operating point lie
   * on their limits and prove few outages safe, so a point well within the limits is sought.
   */
  private Start withIntactPoint(Start schedule) {
    if (schedule.nearest(StatePoint.INTACT).state() == StatePoint.INTACT) {
      return schedule;
    }
    OpfSolution centred =
        solver.attempt(OpfProblem.scheduleAt(StatePoint.INTACT, schedule.margin()), schedule);
    return centred.isOptimal() ? centred.asStart() : schedule;
  }

  private Optional<Shortfall> check(int outage, Start schedule) {
    double needed = schedule.margin() - TOLERANCE;
    OpfSolution quick =
        solver.findFeasible(OpfProblem.scheduleAt(outage, needed), schedule, QUICK_STEPS);
    if (quick.status() == Status.FEASIBLE) {
      return Optional.empty();
    }
    OpfSolution best =
        solver.attempt(OpfProblem.marginOfSchedule(outage, schedule.margin()), schedule);
    double reached = best.isOptimal() ? best.margin() : Double.NEGATIVE_INFINITY;
    return reached >= needed ? Optional.empty() : Optional.of(new Shortfall(outage, reached));
  }
}

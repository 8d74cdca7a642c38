package org.flowgate.schemes.opf.internal.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flowgate.numerics.nonlinear.NonlinearSolution.Status;
import org.flowgate.schemes.opf.internal.program.FirstStart;
import org.flowgate.schemes.opf.internal.program.MarketSolver;
import org.flowgate.schemes.opf.internal.program.OpfProblem;
import org.flowgate.schemes.opf.internal.program.OpfSolution;
import org.flowgate.schemes.opf.internal.program.Start;
import org.flowgate.schemes.opf.internal.program.StatePoint;
import org.flowgate.schemes.opf.internal.stability.Screening.Shortfall;

/**
 * The market with one stressed point for the intact network and one for each outage. Only a few
 * outages ever bind, so a program holds just those that screening has caught. The answer is that of
 * the whole program, because it is optimal for a part and feasible for the rest.
 */
final class SecureMarket {
  private static final int ADDED_PER_ROUND = 4;

  /**
   * An outage that no bids can secure.
   *
   * @param best the largest margin, or else the least violation
   * @param alone whether it rules the margin out by itself, or only together with other outages
   */
  record Unsecurable(int outage, OpfSolution best, boolean alone) {
    /** NaN if the limits are broken at every loading. */
    double margin() {
      return best.isOptimal() ? best.margin() : Double.NaN;
    }
  }

  private final MarketSolver solver;
  private final Screening screening;
  private final List<Integer> outages;
  private final List<Integer> stressed = new ArrayList<>(List.of(StatePoint.INTACT));

  SecureMarket(MarketSolver solver, List<Integer> outages) {
    this.solver = solver;
    this.outages = new ArrayList<>(outages);
    screening = new Screening(solver);
  }

  /** The number of outages that the market must withstand. */
  int outageCount() {
    return outages.size();
  }

  /** The copies of the network that a program now holds, the operating point included. */
  int stateCount() {
    return 1 + stressed.size();
  }

  void leaveOut(int outage) {
    outages.remove(Integer.valueOf(outage));
    stressed.remove(Integer.valueOf(outage));
  }

  /** Clears the market at a margin. */
  OpfSolution clear(double margin, Start start) {
    // With no margin the intact stressed point repeats the operating point, and would take an
    // arbitrary share of its multipliers, and so of the prices.
    int first = margin == 0 ? 1 : 0;
    return solveForAll(
        states -> OpfProblem.clearing(states.subList(first, states.size()), margin), start);
  }

  /**
   * The largest margin that any bids allow. An optimum is only local, so one that falls short of
   * what is needed is sought again from another start.
   */
  OpfSolution largestMargin(Start start, double needed) {
    Function<List<Integer>, OpfProblem> problem =
        states -> OpfProblem.largestMargin(states, StabilityOptions.MARGIN_CAP);
    OpfSolution first = solveForAll(problem, start);
    if (first.isOptimal() && first.margin() >= needed) {
      return first;
    }
    OpfSolution second = solver.attempt(problem.apply(stressed), FirstStart.of(solver.circuit()));
    if (isBetter(second, first)) {
      second = solveForAll(problem, second.asStart());
    }
    return isBetter(second, first) ? second : first;
  }

  private static boolean isBetter(OpfSolution one, OpfSolution other) {
    return one.isOptimal()
        && (!other.isOptimal() || one.margin() > other.margin() + Screening.TOLERANCE);
  }

  private OpfSolution solveForAll(Function<List<Integer>, OpfProblem> problem, Start start) {
    OpfSolution outcome = solver.solve(problem.apply(stressed), start);
    while (outcome.isOptimal() && catchOutages(outcome)) {
      outcome = solver.solve(problem.apply(stressed), outcome.asStart());
    }
    return outcome;
  }

  /** Gives stressed points to the worst outages that an outcome fails; false if it fails none. */
  private boolean catchOutages(OpfSolution outcome) {
    List<Integer> others = outages.stream().filter(k -> !stressed.contains(k)).toList();
    List<Shortfall> caught = screening.worst(ADDED_PER_ROUND, others, outcome.asStart());
    caught.forEach(worst -> stressed.add(worst.outage()));
    return !caught.isEmpty();
  }

  /**
   * Leaves out outages until the rest can be secured together, each time the one that weighs most
   * on the largest margin. It leaves out none if the intact network falls short by itself.
   */
  List<Unsecurable> leaveOutConflicts(double margin, Start start) {
    List<Unsecurable> leftOut = new ArrayList<>();
    OpfSolution outcome = intactReach(margin, start);
    if (outcome.margin() < margin) {
      return leftOut;
    }
    while (fallsShort(outcome, margin) || outcome.isOptimal() && catchOutages(outcome)) {
      if (fallsShort(outcome, margin)) {
        if (stressed.size() == 1) {
          break;
        }
        int outage = heaviestOutage(outcome);
        leftOut.add(new Unsecurable(outage, outcome, false));
        leaveOut(outage);
      }
      outcome = solver.solve(OpfProblem.largestMargin(stressed, margin), outcome.asStart());
    }
    return leftOut;
  }

  private static boolean fallsShort(OpfSolution outcome, double margin) {
    return outcome.status() == Status.INFEASIBLE
        || outcome.isOptimal() && outcome.margin() < margin;
  }

  private static int heaviestOutage(OpfSolution outcome) {
    return outcome.points().stream()
        .filter(point -> point.state() >= 0)
        .max(
            Comparator.comparingDouble(
                point ->
                    Arrays.stream(point.price()).filter(Double::isFinite).map(Math::abs).sum()))
        .orElseThrow()
        .state();
  }

  private OpfSolution intactReach(double cap, Start start) {
    return solver.solve(OpfProblem.largestMargin(List.of(StatePoint.INTACT), cap), start);
  }

  /** The margin of a schedule in its worst state; NaN if some state has none that was found. */
  double marginOf(Start schedule) {
    OpfSolution intact =
        solver.solve(
            OpfProblem.marginOfSchedule(StatePoint.INTACT, StabilityOptions.MARGIN_CAP), schedule);
    if (!intact.isOptimal()) {
      return Double.NaN;
    }
    // The outages already caught are the likely worst; they lower the bar for all the others.
    List<Integer> ordered =
        Stream.concat(stressed.stream().skip(1), outages.stream()).distinct().toList();
    List<Shortfall> worst = screening.worst(1, ordered, intact.asStart());
    double margin = worst.isEmpty() ? intact.margin() : worst.get(0).margin();
    return Double.isFinite(margin) ? margin : Double.NaN;
  }

  /**
   * The outages that, each by itself, keep every schedule short of a margin, the worst first. Where
   * the intact network reaches less, that is the bar.
   */
  List<Unsecurable> unsecurable(double margin, Start start) {
    OpfSolution intact = intactReach(margin, start);
    if (!intact.isOptimal()) {
      return List.of();
    }
    double bar = intact.margin();
    return screening.shortfalls(outages, intact.asStart()).parallelStream()
        .map(Shortfall::outage)
        .map(
            outage ->
                new Unsecurable(
                    outage,
                    solver.solve(OpfProblem.largestMargin(List.of(outage), bar), intact.asStart()),
                    true))
        .filter(
            found ->
                found.best().status() == Status.INFEASIBLE
                    || found.margin() < bar - Screening.TOLERANCE)
        .sorted(Comparator.comparingDouble(found -> found.best().isOptimal() ? found.margin() : -2))
        .toList();
  }

  /** Gives an outage its stressed point now, because it is known to bind. */
  void watch(int outage) {
    if (!stressed.contains(outage)) {
      stressed.add(outage);
    }
  }
}

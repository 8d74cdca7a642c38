package org.flowgate.market.clearing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.flowgate.numerics.program.Objective;
import org.flowgate.numerics.program.Program;
import org.flowgate.numerics.program.ProgramSolver;
import org.flowgate.numerics.program.Solution;
import org.flowgate.numerics.program.Solution.Status;

/** The small program that cures one outage of one dispatch as far as it can be cured. */
final class CureProgram {
  /** The cost of a MW beyond a rating, where a MW or a degree moved costs 1. */
  private static final double DEAR = 1e4;

  private static final double NEGLIGIBLE = 1e-9;

  private final MarketOutages outages;
  private final List<Lever> levers;
  private final OutageEffect effect;
  private final double[] potentials;
  private final CureRows rows;
  private final double[] lower;
  private final double[] upper;
  private final ProgramSolver solver = new ProgramSolver();

  /**
   * Moves, by lever, with the flows that they leave.
   *
   * @param excessMw the sum over edges of the flow beyond the normal rating
   */
  record Plan(double[] moves, double[] flows, double excessMw) {}

  CureProgram(MarketOutages outages, Levers all, int number, double[] potentials, double[] flows) {
    this.outages = outages;
    this.potentials = potentials;
    levers = all.list;
    effect = outages.effect(number);
    rows = new CureRows(outages, all, effect, effect.flowsAfter(flows, potentials));
    lower = new double[2 * levers.size()];
    upper = new double[lower.length];
    for (int j = 0; j < levers.size(); j++) {
      if (!levers.get(j).isLostIn(effect.outage)) {
        upper[2 * j] = levers.get(j).furthest(1, potentials);
        lower[2 * j + 1] = levers.get(j).furthest(-1, potentials);
      }
    }
  }

  /**
   * Returns a limit on the dispatch that it breaks by its least excess, if that is more than is
   * allowed. By duality, the ratings and the bounds of the moves, weighted by this program's
   * multipliers, add up to no more than the least excess of any dispatch (a Benders cut).
   */
  Optional<CureCut> cut(int number, double allowedMw) {
    // Small moves overload little else, so they settle most outages with few rows.
    Solution frugal = solve(DEAR, size(lever -> true), List.of());
    if (planOf(frugal).excessMw() <= allowedMw) {
      return Optional.empty();
    }
    rows.penalty = 1;
    double[] start =
        Arrays.stream(frugal.multipliers()).map(multiplier -> multiplier / DEAR).toArray();
    Solution exact = solver.solve(new Program(lower, upper, size(lever -> false), rows), start);
    return exact.status() == Status.OPTIMAL
        ? Optional.of(cutFrom(number, exact.multipliers()))
            .filter(cut -> cut.excessMw(potentials) > allowedMw)
        : Optional.empty();
  }

  private CureCut cutFrom(int number, double[] multipliers) {
    FlowSum sum = outages.newSum();
    Map<Integer, Double> weights = new TreeMap<>();
    double ratingsMw = 0;
    for (int row = 0; row < multipliers.length; row++) {
      int edge = rows.edge(row);
      if (edge >= 0 && Math.abs(multipliers[row]) > NEGLIGIBLE) {
        weights.put(edge, -multipliers[row]);
        effect.addFlow(sum, edge, -multipliers[row]);
        ratingsMw += Math.abs(multipliers[row]) * outages.ratingMw(edge, true);
      }
    }
    double[] relief = new double[lower.length];
    rows.combine(
        IntStream.range(0, multipliers.length).toArray(), multipliers, multipliers.length, relief);
    for (int j = 0; j < levers.size(); j++) {
      // A move without bounds has no relief left to give at an optimum, but for rounding.
      boolean bounded = Double.isFinite(relief[2 * j] > 0 ? upper[2 * j] : lower[2 * j + 1]);
      if (Math.abs(relief[2 * j]) > NEGLIGIBLE
          && bounded
          && !levers.get(j).isLostIn(effect.outage)) {
        levers.get(j).addFurthest(sum, -relief[2 * j], relief[2 * j] > 0 ? 1 : -1, potentials);
      }
    }
    return new CureCut(outages, number, weights, sum, ratingsMw);
  }

  /** The cure with the fewest MW, and then the fewest degrees, on taps where that cures as well. */
  Plan plan(double allowedMw) {
    Plan free = smallest(allowedMw);
    boolean rounded = false;
    for (int j = 0; j < levers.size(); j++) {
      double step = levers.get(j).step();
      if (step > 0) {
        double taps = Math.abs(free.moves()[j]) / step;
        double most = (free.moves()[j] > 0 ? upper[2 * j] : -lower[2 * j + 1]) / step;
        double whole = Math.min(Math.ceil(taps - NEGLIGIBLE), Math.floor(most + NEGLIGIBLE));
        rounded |= Math.abs(whole - taps) > NEGLIGIBLE;
        hold(j, Math.copySign(whole * step, free.moves()[j]));
      }
    }
    Plan onTaps = rounded ? smallest(allowedMw) : free;
    return onTaps.excessMw() <= Math.max(allowedMw, free.excessMw()) ? onTaps : free;
  }

  private void hold(int lever, double move) {
    lower[2 * lever] = move;
    upper[2 * lever] = move;
    lower[2 * lever + 1] = 0;
    upper[2 * lever + 1] = 0;
  }

  private Plan smallest(double allowedMw) {
    Objective megawatts = size(lever -> lever.kind() != Lever.Kind.SHIFTER);
    Objective degrees = size(lever -> lever.kind() == Lever.Kind.SHIFTER);
    Plan frugal = planOf(solve(DEAR, megawatts, List.of(degrees)));
    if (frugal.excessMw() <= allowedMw) {
      return frugal;
    }
    Plan exact = planOf(solve(1, size(lever -> false), List.of(megawatts, degrees)));
    return exact.excessMw() < frugal.excessMw() ? exact : frugal;
  }

  private Solution solve(double penalty, Objective first, List<Objective> tieBreakers) {
    rows.penalty = penalty;
    Program program = new Program(lower, upper, first, rows);
    for (Objective next : tieBreakers) {
      program = program.thenMinimising(next);
    }
    return solver.solve(program);
  }

  /** The sum of the sizes of some levers' moves. */
  private Objective size(Predicate<Lever> counted) {
    double[] costs = new double[lower.length];
    Arrays.setAll(costs, v -> !counted.test(levers.get(v / 2)) ? 0 : v % 2 == 0 ? 1 : -1);
    return Objective.linear(costs);
  }

  /** A solve that fails moves nothing. The audit then reports what stays overloaded. */
  private Plan planOf(Solution solution) {
    double[] moves =
        CureRows.moves(
            solution.status() == Status.OPTIMAL ? solution.values() : new double[lower.length]);
    Arrays.setAll(moves, j -> Math.abs(moves[j]) < NEGLIGIBLE ? 0 : moves[j]);
    double[] flows = rows.flows(moves);
    double excessMw = 0;
    for (int edge = 0; edge < flows.length; edge++) {
      excessMw += Math.max(0, Math.abs(flows[edge]) - outages.ratingMw(edge, true));
    }
    return new Plan(moves, flows, excessMw);
  }
}

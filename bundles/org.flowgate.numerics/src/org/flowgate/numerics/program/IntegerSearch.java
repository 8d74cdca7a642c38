package org.flowgate.numerics.program;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.flowgate.numerics.program.Highs.Point;
import org.flowgate.numerics.program.Highs.Search;
import org.flowgate.numerics.program.Solution.Status;

/**
 * Chooses the binaries of a program. The relaxation gives a bound and settles most of them, so a
 * search among the rest often comes within the gap. If not, the binaries of a few blocks at a time
 * are searched again. A search of the whole program takes many times as long, and mostly raises the
 * bound without finding a better choice, so it is kept for a gap that is still more than twice that
 * asked for. Every search ends at a gap or at a count of nodes, never at a time, so results repeat.
 */
final class IntegerSearch {
  /** So few binaries are searched to the optimum whatever the gap, since that is quick. */
  private static final int FEW = 200;

  /** The nodes of a whole search times its binaries, since a node's cost grows with those. */
  private static final int WORK = 400_000;

  private static final int NODES_OF_A_PART = 50;
  private static final int NODES_OF_A_SLICE = 10;
  private static final int BINARIES_OF_A_SLICE = 900;
  private static final int LEAST_SLICES = 4;
  private static final double WHOLE = 1e-6;

  private final BlockProgram program;
  private final LoadedProgram loaded;
  private final Highs highs;
  private final double gap;
  private final int[] variables;
  private final int[] columns;
  private double[] relaxed = {};
  private double bound;
  private double bestCost = Double.POSITIVE_INFINITY;
  private double[] bestValues = {};
  private double[] bestChoice = {};

  IntegerSearch(BlockProgram program, LoadedProgram loaded, double gap) {
    this.program = program;
    this.loaded = loaded;
    highs = loaded.highs;
    variables = program.integers.stream().toArray();
    columns = Arrays.stream(variables).map(loaded::column).toArray();
    this.gap = columns.length <= FEW ? 0 : gap;
    // Measured on RTS-GMLC: restarts and strong branching cost more than they save.
    highs.set("mip_allow_restart", false);
    highs.set("mip_pscost_minreliable", 0);
    highs.set("mip_heuristic_run_feasibility_jump", false);
    highs.set("mip_heuristic_run_root_reduced_cost", false);
  }

  IntegerChoice run(Optional<BitSet> guess) {
    Status status = loaded.solve();
    if (status != Status.OPTIMAL) {
      return IntegerChoice.without(status);
    }
    Point point = highs.point();
    bound = point.cost();
    relaxed = Arrays.stream(columns).mapToDouble(column -> point.values()[column]).toArray();
    guess.ifPresent(
        ones ->
            tryChoice(Arrays.stream(variables).mapToDouble(j -> ones.get(j) ? 1 : 0).toArray()));
    if (Arrays.stream(relaxed).allMatch(value -> Math.abs(value - Math.rint(value)) < WHOLE)
        && !isWithin(gap)) {
      tryChoice(Arrays.stream(relaxed).map(Math::rint).toArray());
    }
    if (gap > 0 && !isWithin(gap)) {
      searchNearRelaxation();
      searchSlices(0);
      if (!isWithin(2 * gap)) {
        searchSlices(0.5);
      }
    }
    for (boolean rowsWereMissing = true; rowsWereMissing && !isWithin(2 * gap); ) {
      setBounds(new double[columns.length], i -> true);
      setEffort(-Double.MAX_VALUE, true);
      Search search =
          highs.search(
              columns,
              bestChoice,
              gap,
              Math.max(NODES_OF_A_PART, WORK / Math.max(1, columns.length)));
      bound = Math.max(bound, search.bound());
      rowsWereMissing = adopt(search);
    }
    if (Double.isInfinite(bestCost)) {
      return IntegerChoice.without(
          bound == Double.POSITIVE_INFINITY ? Status.INFEASIBLE : Status.NOT_CONVERGED);
    }
    return new IntegerChoice(Status.OPTIMAL, bestValues, isWithin(0) ? 0 : reached());
  }

  private double reached() {
    return Math.max(0, bestCost - bound) / Math.max(1, Math.abs(bestCost));
  }

  private boolean isWithin(double share) {
    return Double.isFinite(bestCost) && reached() <= Math.max(share, 1e-9);
  }

  /**
   * Searches among the binaries that the relaxation leaves open, or sets unlike the best choice.
   */
  private void searchNearRelaxation() {
    double[] known =
        bestChoice.length == 0 ? Arrays.stream(relaxed).map(Math::rint).toArray() : bestChoice;
    searchPart(known, i -> Math.abs(relaxed[i] - known[i]) > WHOLE, gap / 2, true);
  }

  /**
   * Searches slices of neighbouring blocks, first those in which the best choice departs most from
   * the relaxation. Within twice the gap, it ends with the first slice that saves little.
   *
   * @param offset moves the cuts by this share of a slice
   */
  private void searchSlices(double offset) {
    if (Double.isInfinite(bestCost)) {
      return;
    }
    int count = Math.max(LEAST_SLICES, columns.length / BINARIES_OF_A_SLICE);
    int[] slice =
        program.blockOfInteger.stream()
            .mapToInt(block -> (int) ((double) block * count / program.blocks.size() + offset))
            .toArray();
    double[] departure = new double[count + 1];
    for (int i = 0; i < slice.length; i++) {
      departure[slice[i]] +=
          Math.abs((bestChoice[i] - relaxed[i]) * program.variables.get(variables[i]).cost());
    }
    for (int chosen :
        IntStream.rangeClosed(0, count)
            .boxed()
            .sorted(Comparator.comparingDouble(s -> -departure[s]))
            .toList()) {
      if (departure[chosen] < WHOLE || isWithin(gap)) {
        return;
      }
      double before = reached();
      searchPart(bestChoice, i -> slice[i] == chosen, gap, false);
      if (isWithin(2 * gap) && before - reached() < gap / 10) {
        return;
      }
    }
  }

  /**
   * Searches some binaries. A choice that breaks rows which were not loaded yet may be a poor one,
   * so it is sought again.
   *
   * @param enough a gap to the bound of the whole program at which to stop
   * @param thorough whether HiGHS may make searches of its own within this one
   */
  private void searchPart(double[] others, IntPredicate open, double enough, boolean thorough) {
    for (boolean again = true; again; ) {
      setBounds(others, open);
      setEffort(bound + enough * Math.abs(bound), thorough);
      Search search =
          highs.search(columns, bestChoice, gap / 4, thorough ? NODES_OF_A_PART : NODES_OF_A_SLICE);
      again =
          adopt(search)
              && !isWithin(gap)
              && bestCost - search.best().orElseThrow().cost() > gap / 4 * Math.abs(bound);
    }
  }

  private void setEffort(double goodEnough, boolean thorough) {
    highs.set("objective_target", goodEnough);
    highs.set("mip_heuristic_run_rins", thorough);
    highs.set("mip_heuristic_run_rens", thorough);
  }

  private void setBounds(double[] others, IntPredicate open) {
    double[] lower = new double[columns.length];
    double[] upper = new double[columns.length];
    Arrays.setAll(lower, i -> open.test(i) ? 0 : others[i]);
    Arrays.setAll(upper, i -> open.test(i) ? 1 : others[i]);
    highs.setBounds(columns, lower, upper);
  }

  /** Takes the choice of a search if it is better, and returns whether it broke hidden rows. */
  private boolean adopt(Search search) {
    if (search.best().isEmpty()
        || search.best().get().cost() >= bestCost - 1e-9 * Math.abs(bound)) {
      return false;
    }
    Point found = search.best().get();
    boolean broken = loaded.loadBrokenRows(loaded.values(found));
    tryChoice(
        Arrays.stream(columns).mapToDouble(column -> Math.rint(found.values()[column])).toArray());
    return broken;
  }

  private void tryChoice(double[] choice) {
    highs.setBounds(columns, choice, choice);
    if (loaded.solve() == Status.OPTIMAL) {
      Point point = highs.point();
      if (point.cost() < bestCost) {
        bestCost = point.cost();
        bestValues = loaded.values(point);
        bestChoice = choice;
      }
    }
  }
}

package org.flowgate.numerics.program;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.flowgate.numerics.program.Highs.Point;
import org.flowgate.numerics.program.Highs.Search;
import org.flowgate.numerics.program.Solution.Status;

/**
 * Chooses the binaries of a program. The relaxation gives a bound and settles most of them, so a
 * search among the rest often comes within the gap. Only otherwise is the whole program searched.
 * Every search ends at the gap or at a count of nodes, never at a time, so that results repeat.
 */
final class IntegerSearch {
  private static final int NODES = 2000;

  /** So few binaries are searched to the optimum whatever the gap, since that is quick. */
  private static final int FEW = 200;

  private static final double WHOLE = 1e-6;

  private final LoadedProgram loaded;
  private final Highs highs;
  private final double gap;
  private final int[] variables;
  private final int[] columns;
  private double bound;
  private double bestCost = Double.POSITIVE_INFINITY;
  private double[] bestValues = {};
  private double[] bestChoice = {};

  IntegerSearch(BlockProgram program, LoadedProgram loaded, double gap) {
    this.loaded = loaded;
    this.gap = program.integers.cardinality() <= FEW ? 0 : gap;
    highs = loaded.highs;
    variables = program.integers.stream().toArray();
    columns = Arrays.stream(variables).map(loaded::column).toArray();
  }

  IntegerChoice run(Optional<BitSet> guess) {
    Status status = loaded.solve();
    if (status != Status.OPTIMAL) {
      return IntegerChoice.without(status);
    }
    Point relaxed = highs.point();
    bound = relaxed.cost();
    guess.ifPresent(
        ones ->
            tryChoice(Arrays.stream(variables).mapToDouble(j -> ones.get(j) ? 1 : 0).toArray()));
    if (!isCloseEnough()) {
      searchNear(relaxed);
    }
    boolean rowsWereMissing = true;
    while (rowsWereMissing && !isCloseEnough()) {
      release();
      Search search = highs.search(columns, bestChoice, gap, NODES);
      bound = Math.max(bound, search.bound());
      rowsWereMissing = adopt(search);
    }
    if (Double.isInfinite(bestCost)) {
      return IntegerChoice.without(
          bound == Double.POSITIVE_INFINITY ? Status.INFEASIBLE : Status.NOT_CONVERGED);
    }
    return new IntegerChoice(Status.OPTIMAL, bestValues, reached());
  }

  private double reached() {
    return Math.max(0, bestCost - bound) / Math.max(1, Math.abs(bestCost));
  }

  private boolean isCloseEnough() {
    return Double.isFinite(bestCost) && reached() <= Math.max(gap, 1e-9);
  }

  /**
   * Searches among the binaries that the relaxation leaves open, or sets unlike the best choice.
   */
  private void searchNear(Point relaxed) {
    double[] lower = new double[columns.length];
    double[] upper = new double[columns.length];
    for (int i = 0; i < columns.length; i++) {
      double value = relaxed.values()[columns[i]];
      double known = bestChoice.length == 0 ? value : bestChoice[i];
      lower[i] = Math.min(value, known) > 1 - WHOLE ? 1 : 0;
      upper[i] = Math.max(value, known) < WHOLE ? 0 : 1;
    }
    highs.setBounds(columns, lower, upper);
    adopt(highs.search(columns, bestChoice, gap / 4, NODES / 10));
  }

  /** Takes the choice of a search if it is better, and returns whether it broke hidden rows. */
  private boolean adopt(Search search) {
    if (search.best().isEmpty()) {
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

  private void release() {
    double[] ones = new double[columns.length];
    Arrays.fill(ones, 1);
    highs.setBounds(columns, new double[columns.length], ones);
  }
}

package org.flowgate.numerics.program;

import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.flowgate.numerics.program.Solution.Status;

/** One model in HiGHS. It runs on the calling thread alone, so that its results repeat. */
final class Highs implements AutoCloseable {
  /** Smaller coefficients are the rounding of a network solve. */
  static final double SMALLEST_WEIGHT = 1e-11;

  private static final int ERROR = -1;
  private static final int SIMPLEX_INTERRUPT = 1;
  private static final int MIP_INTERRUPT = 6;
  private static final int FEASIBLE = 2;
  private static final int EMPTY = 6;
  private static final int OPTIMAL = 7;
  private static final int INFEASIBLE = 8;
  private static final int UNBOUNDED_OR_INFEASIBLE = 9;
  private static final int UNBOUNDED = 10;

  private final Pointer model = HighsLibrary.create();
  private final Runnable checkpoint;

  /** Kept, since HiGHS holds it only weakly. */
  private final HighsLibrary.Interrupt interrupt =
      (type, text, state, reply, user) -> reply.setInt(0, mustStop() ? 1 : 0);

  private final Batch newColumns = new Batch();
  private final Batch newRows = new Batch();
  private Optional<RuntimeException> stop = Optional.empty();
  private int columnCount;
  private int rowCount;

  /** A column or a row. A row has no cost. */
  private record Line(double cost, double lower, double upper, LinearSum terms) {}

  /** The optimum of a linear program, or the best point of a search, whose duals mean nothing. */
  record Point(
      double cost,
      double[] values,
      double[] reducedCosts,
      double[] activities,
      double[] multipliers) {}

  /** Columns or rows that wait to be passed in one call. */
  private final class Batch {
    private final List<Line> lines = new ArrayList<>();

    void pass(boolean columns) {
      int count = lines.size();
      if (count == 0) {
        return;
      }
      int size = lines.stream().mapToInt(line -> line.terms().size()).sum();
      int[] starts = new int[count];
      int[] indices = new int[size];
      double[] weights = new double[size];
      for (int i = 0, at = 0; i < count; i++) {
        starts[i] = at;
        LinearSum terms = lines.get(i).terms();
        for (int term = 0; term < terms.size(); term++, at++) {
          indices[at] = terms.variable(term);
          weights[at] = terms.weight(term);
        }
      }
      double[] costs = lines.stream().mapToDouble(Line::cost).toArray();
      double[] lower = lines.stream().mapToDouble(Line::lower).toArray();
      double[] upper = lines.stream().mapToDouble(Line::upper).toArray();
      lines.clear();
      check(
          columns
              ? HighsLibrary.addCols(
                  model, count, costs, lower, upper, size, starts, indices, weights)
              : HighsLibrary.addRows(model, count, lower, upper, size, starts, indices, weights));
    }
  }

  /** The checkpoint is run now and then during a solve, and throws to cancel it. */
  Highs(Runnable checkpoint) {
    this.checkpoint = checkpoint;
    set("output_flag", false);
    set("threads", 1);
    set("small_matrix_value", SMALLEST_WEIGHT / 10);
    check(HighsLibrary.setCallback(model, interrupt, null));
    check(HighsLibrary.startCallback(model, SIMPLEX_INTERRUPT));
    check(HighsLibrary.startCallback(model, MIP_INTERRUPT));
  }

  /** An exception must not unwind through native code, so it is kept until the solve returns. */
  private boolean mustStop() {
    try {
      checkpoint.run();
    } catch (RuntimeException e) {
      stop = Optional.of(e);
    }
    return stop.isPresent();
  }

  void set(String option, Object value) {
    check(HighsLibrary.setStringOptionValue(model, option, value.toString()));
  }

  void setConstant(double cost) {
    check(HighsLibrary.changeObjectiveOffset(model, cost));
  }

  /** Adds a column with its weights in existing rows, and returns its index. */
  int addColumn(double cost, double lower, double upper, LinearSum byRow) {
    if (!byRow.isConstant()) {
      flushRows();
    }
    newColumns.lines.add(new Line(cost, lower, upper, byRow));
    return columnCount++;
  }

  /** Adds a row that has each of its columns once, and returns its index. */
  int addRow(double lower, double upper, LinearSum byColumn) {
    newRows.lines.add(new Line(0, lower, upper, byColumn));
    return rowCount++;
  }

  private void flushRows() {
    if (!newRows.lines.isEmpty()) {
      flush();
    }
  }

  private void flush() {
    newColumns.pass(true);
    newRows.pass(false);
  }

  int columnCount() {
    return columnCount;
  }

  /** The columns must be in rising order, here and below. */
  void setBounds(int[] columns, double[] lower, double[] upper) {
    flush();
    check(HighsLibrary.changeColsBoundsBySet(model, columns.length, columns, lower, upper));
  }

  void fixRows(int[] rows, double[] activities) {
    flush();
    check(HighsLibrary.changeRowsBoundsBySet(model, rows.length, rows, activities, activities));
  }

  void setCosts(double[] byColumn) {
    flush();
    check(HighsLibrary.changeColsCostByRange(model, 0, columnCount - 1, byColumn));
  }

  /** Solves the linear program, from the last basis if there is one. */
  Status solve() {
    int status = run();
    if (status != OPTIMAL && status != INFEASIBLE && status != UNBOUNDED && status != EMPTY) {
      // A spoilt basis, or a presolve that cannot tell which of two verdicts holds.
      check(HighsLibrary.clearSolver(model));
      set("presolve", status == UNBOUNDED_OR_INFEASIBLE ? "off" : "on");
      status = run();
      set("presolve", "choose");
    }
    return switch (status) {
      case OPTIMAL, EMPTY -> Status.OPTIMAL;
      case INFEASIBLE -> Status.INFEASIBLE;
      case UNBOUNDED -> Status.UNBOUNDED;
      default -> Status.NOT_CONVERGED;
    };
  }

  /**
   * How a search ended.
   *
   * @param bound no point costs less; infinite if there is none at all
   */
  record Search(Optional<Point> best, double bound) {}

  /**
   * Searches for whole values of some columns.
   *
   * @param start a value for each of them, or nothing
   */
  Search search(int[] columns, double[] start, double gap, int nodes) {
    flush();
    int[] integer = new int[columns.length];
    Arrays.fill(integer, 1);
    check(HighsLibrary.clearSolver(model));
    check(HighsLibrary.changeColsIntegralityBySet(model, columns.length, columns, integer));
    set("mip_rel_gap", gap);
    set("mip_max_nodes", nodes);
    if (start.length > 0) {
      check(HighsLibrary.setSparseSolution(model, columns.length, columns, start));
    }
    int status = run();
    int[] found = {0};
    double[] bound = {Double.NEGATIVE_INFINITY};
    HighsLibrary.getIntInfoValue(model, "primal_solution_status", found);
    HighsLibrary.getDoubleInfoValue(model, "mip_dual_bound", bound);
    Search search =
        status == INFEASIBLE || status == UNBOUNDED_OR_INFEASIBLE
            ? new Search(Optional.empty(), Double.POSITIVE_INFINITY)
            : new Search(found[0] == FEASIBLE ? Optional.of(point()) : Optional.empty(), bound[0]);
    check(HighsLibrary.clearIntegrality(model));
    check(HighsLibrary.clearSolver(model));
    return search;
  }

  private int run() {
    flush();
    checkpoint.run();
    HighsLibrary.run(model);
    if (stop.isPresent()) {
      throw stop.get();
    }
    return HighsLibrary.getModelStatus(model);
  }

  /** The point that the last solve ended at. */
  Point point() {
    Point point =
        new Point(
            HighsLibrary.getObjectiveValue(model),
            new double[columnCount],
            new double[columnCount],
            new double[rowCount],
            new double[rowCount]);
    check(
        HighsLibrary.getSolution(
            model, point.values(), point.reducedCosts(), point.activities(), point.multipliers()));
    return point;
  }

  private static void check(int status) {
    if (status == ERROR) {
      throw new IllegalStateException("HiGHS refused the program. Look for extreme bids or limits");
    }
  }

  @Override
  public void close() {
    HighsLibrary.destroy(model);
  }
}

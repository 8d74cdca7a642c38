package org.flowgate.drawing.internal.layout;

import java.util.Arrays;
import java.util.Random;

/**
 * Moves and swaps bars on a lattice to shorten lines, untangle them and keep them off other bars.
 */
final class Annealer {
  private static final double HOT = 5;
  private static final double COLD = 0.08;

  /** A line between bars of one row must loop round, which reads worse than a line to the next. */
  private static final double SAME_ROW = 1.3;

  private static final double SLANTED = 0.35;

  /** For each square of the rows by which a bar leaves the page, whose shape suits a screen. */
  private static final double OFF_PAGE = 2.5;

  private final Graph graph;
  private final Lattice lattice;
  private final Conflicts conflicts;
  private final Random random;
  private final double middleRow;
  private final double halfPage;

  Annealer(Graph graph, Lattice lattice, Random random) {
    this.graph = graph;
    this.lattice = lattice;
    this.random = random;
    conflicts = new Conflicts(graph, lattice);
    var rows = Arrays.stream(lattice.row).summaryStatistics();
    middleRow = (rows.getMin() + rows.getMax()) / 2.0;
    halfPage = Math.max(1, (rows.getMax() - rows.getMin()) / 2.0);
  }

  /** Tries so many moves for each node, and returns the cost of the result. */
  double run(int sweeps, Runnable checkpoint) {
    for (int sweep = 0; sweep < sweeps; sweep++) {
      checkpoint.run();
      double temperature = HOT * StrictMath.pow(COLD / HOT, (double) sweep / sweeps);
      for (int node = 0; node < graph.size(); node++) {
        propose(node, -temperature * StrictMath.log(1 - random.nextDouble()));
      }
    }
    double cost = 0;
    for (int node = 0; node < graph.size(); node++) {
      cost += lengths(node) + conflicts.cost(node, Double.POSITIVE_INFINITY);
    }
    return cost;
  }

  /** Tries a place near the node or near one of its neighbours. */
  private void propose(int node, double tolerance) {
    int[] neighbours = graph.neighbours()[node];
    int anchor = random.nextBoolean() ? node : neighbours[random.nextInt(neighbours.length)];
    int spread = anchor == node ? 2 : 3 + lattice.reach[anchor];
    int column = lattice.column[anchor] + random.nextInt(2 * spread + 1) - spread;
    int row = lattice.row[anchor] + random.nextInt(3) - 1;
    if (!lattice.isInside(column, row)) {
      return;
    }
    int other = lattice.owner(column, row);
    if (other == Lattice.FREE || other == node) {
      attempt(node, Lattice.FREE, column, row, tolerance);
    } else {
      attempt(node, other, lattice.column[other], lattice.row[other], tolerance);
    }
  }

  /** Moves a node, and the other one if any to its old place, unless that costs too much more. */
  private void attempt(int node, int other, int column, int row, double tolerance) {
    int oldColumn = lattice.column[node];
    int oldRow = lattice.row[node];
    double budget = tolerance + lengths(node) + lengths(other);
    if (!place(node, other, column, row)) {
      return;
    }
    budget -= lengths(node) + lengths(other);
    place(node, other, oldColumn, oldRow);
    budget += conflicts(node, other, Double.POSITIVE_INFINITY);
    if (budget < 0) {
      return;
    }
    move(node, other, column, row);
    if (conflicts(node, other, budget) > budget) {
      move(node, other, oldColumn, oldRow);
    }
  }

  private void move(int node, int other, int column, int row) {
    index(node, other, false);
    place(node, other, column, row);
    index(node, other, true);
  }

  private void index(int node, int other, boolean add) {
    conflicts.index(node, Lattice.FREE, add);
    if (other != Lattice.FREE) {
      conflicts.index(other, node, add);
    }
  }

  private boolean place(int node, int other, int column, int row) {
    int oldColumn = lattice.column[node];
    int oldRow = lattice.row[node];
    lattice.lift(node);
    if (other != Lattice.FREE) {
      lattice.lift(other);
    }
    boolean fits =
        lattice.fits(node, column, row)
            && (other == Lattice.FREE || lattice.fits(other, oldColumn, oldRow));
    lattice.put(node, fits ? column : oldColumn, fits ? row : oldRow);
    if (other != Lattice.FREE) {
      lattice.put(other, fits ? oldColumn : column, fits ? oldRow : row);
    }
    return fits;
  }

  private double conflicts(int node, int other, double limit) {
    double cost = conflicts.cost(node, limit);
    return other == Lattice.FREE || cost > limit
        ? cost
        : cost + conflicts.cost(other, limit - cost);
  }

  private double lengths(int node) {
    if (node == Lattice.FREE) {
      return 0;
    }
    double beyond = Math.max(0, Math.abs(lattice.row[node] - middleRow) - halfPage);
    double cost = OFF_PAGE * beyond * beyond;
    for (int next : graph.neighbours()[node]) {
      int columns = Math.abs(lattice.column[next] - lattice.column[node]);
      int rows = lattice.row[next] - lattice.row[node];
      // Sideways distance counts for less, which makes the picture wider than it is tall.
      double square = columns * columns / 16.0 + rows * rows;
      cost += Math.sqrt(square) + 0.25 * square;
      cost +=
          rows == 0
              ? SAME_ROW * Math.max(1, square)
              : columns >= lattice.reach[node] + lattice.reach[next] ? SLANTED : 0;
    }
    return cost;
  }
}

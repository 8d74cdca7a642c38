package org.flowgate.numerics.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.flowgate.numerics.program.BlockProgram.Block;
import org.flowgate.numerics.program.BlockProgram.Coupling;
import org.flowgate.numerics.program.BlockProgram.Variable;
import org.flowgate.numerics.program.Highs.Point;
import org.flowgate.numerics.program.Solution.Status;

/**
 * As much of a {@link BlockProgram} as HiGHS needs to see. A block's rows are dense, so one is
 * loaded only once a solution breaks it. In a large block most variables never leave the bound at
 * which the block's own optimum has them, so one is loaded only once moving it would pay.
 */
final class LoadedProgram implements AutoCloseable {
  /** A reduced cost or a multiplier below this is rounding. */
  static final double DUAL_TOLERANCE = 1e-7;

  private static final double PRIMAL_TOLERANCE = 5e-7;
  private static final int LEAST_SIZE_TO_SIFT = 300;

  /** Of each block in one round. Mending the worst rows mends most others. */
  private static final int ROWS_AT_ONCE = 12;

  private static final int COLUMNS_AT_ONCE = 60;

  /** A curved cost is bounded from below by this many tangents, over at most this range. */
  private static final int TANGENTS = 12;

  private static final double WIDEST_RANGE = 1e4;

  final Highs highs;
  private final BlockProgram program;
  private final Runnable checkpoint;
  private final List<Part> parts = new ArrayList<>();

  /** By variable; -1 while it is not loaded. */
  private final int[] columns;

  /** By variable, the value from which its column counts, and which it has while not loaded. */
  private final double[] rest;

  private final int[] rowOfCoupling;

  /** Whether costs have given way to tie costs, after which no further variable may move. */
  private boolean breakingTies;

  /** A row of a block, with its weight for each variable of the block if some are not loaded. */
  private record LoadedRow(int inBlock, int inHighs, double[] weights) {}

  /** One block. */
  private static final class Part {
    final Block block;
    final Rows rows;
    final List<LoadedRow> loaded = new ArrayList<>();
    final BitSet isLoaded = new BitSet();
    boolean sifted;

    Part(Block block) {
      this.block = block;
      rows = block.program().rows();
    }

    double[] of(double[] byVariable) {
      return Arrays.copyOfRange(byVariable, block.first(), block.end());
    }
  }

  LoadedProgram(BlockProgram program, Runnable checkpoint) {
    this.program = program;
    this.checkpoint = checkpoint;
    highs = new Highs(checkpoint);
    columns = new int[program.size()];
    rest = new double[program.size()];
    rowOfCoupling = new int[program.couplings.size()];
    Arrays.fill(columns, -1);
    program.blocks.forEach(block -> parts.add(new Part(block)));
  }

  /** Loads the couplings, and of each block what is likely to matter. */
  void load() {
    BitSet resting = new BitSet();
    List<int[]> firstRows = parts.stream().map(part -> prepare(part, resting)).toList();
    double constant = program.constant;
    for (int j = 0; j < columns.length; j++) {
      constant += program.variables.get(j).cost() * rest[j];
      if (!resting.get(j)) {
        loadColumn(j, new LinearSum());
      }
    }
    highs.setConstant(constant);
    for (int i = 0; i < rowOfCoupling.length; i++) {
      Coupling row = program.couplings.get(i);
      LinearSum byColumn = new LinearSum();
      for (int term = 0; term < row.sum().size(); term++) {
        byColumn.plus(row.sum().weight(term), columns[row.sum().variable(term)]);
      }
      rowOfCoupling[i] = addRow(row.lower(), byColumn, row.upper(), row.penalty());
    }
    for (int b = 0; b < parts.size(); b++) {
      for (int row : firstRows.get(b)) {
        loadRow(parts.get(b), row);
      }
    }
  }

  /** Marks the variables of a block that start unloaded, and returns the rows to start with. */
  private int[] prepare(Part part, BitSet resting) {
    Block block = part.block;
    BitSet coupled = program.coupled.get(block.first(), block.end());
    int size = block.program().size();
    if (program.integers.isEmpty()
        && size >= LEAST_SIZE_TO_SIFT
        && 4 * coupled.cardinality() < size) {
      BitSet held = new BitSet();
      double[] at = new double[size];
      program
          .expected
          .subMap(block.first(), block.end())
          .forEach(
              (j, value) -> {
                held.set(j - block.first());
                at[j - block.first()] = value;
              });
      Solution alone =
          new ProgramSolver(checkpoint)
              .solve(block.program().withoutTieBreakers().holding(held, at), block.start());
      if (alone.status() == Status.OPTIMAL) {
        double[] x = alone.values();
        double[] multipliers = alone.multipliers();
        for (int j = 0; j < size; j++) {
          boolean inside = block.program().lower(j) < x[j] && x[j] < block.program().upper(j);
          if (!coupled.get(j) && !inside) {
            resting.set(block.first() + j);
            rest[block.first() + j] = x[j];
          }
        }
        part.sifted = true;
        return IntStream.range(0, multipliers.length)
            .filter(row -> multipliers[row] != 0 || row < block.start().length)
            .toArray();
      }
    }
    return IntStream.range(0, part.rows.count()).toArray();
  }

  private void loadColumn(int j, LinearSum byRow) {
    Variable variable = program.variables.get(j);
    columns[j] =
        highs.addColumn(
            variable.cost(), variable.lower() - rest[j], variable.upper() - rest[j], byRow);
    if (variable.curvature() > 0) {
      int curved = highs.addColumn(1, 0, Double.POSITIVE_INFINITY, new LinearSum());
      double from = Math.max(variable.lower(), -WIDEST_RANGE);
      double step = (Math.min(variable.upper(), WIDEST_RANGE) - from) / TANGENTS;
      for (int i = 0; i <= TANGENTS; i++) {
        double at = from + i * step;
        double slope = variable.curvature() * at;
        highs.addRow(
            -slope * at / 2,
            Double.POSITIVE_INFINITY,
            LinearSum.of(curved).plus(-slope, columns[j]));
      }
    }
  }

  private int addRow(double lower, LinearSum byColumn, double upper, double penalty) {
    // A row that had slack in the optimum has none to give to a tie.
    if (Double.isFinite(penalty) && !breakingTies) {
      for (int sign = -1; sign <= 1; sign += 2) {
        byColumn.plus(sign, highs.addColumn(penalty, 0, Double.POSITIVE_INFINITY, new LinearSum()));
      }
    }
    return highs.addRow(lower, upper, byColumn);
  }

  private void loadRow(Part part, int row) {
    int first = part.block.first();
    double[] weights = new double[part.block.program().size()];
    part.rows.combine(new int[] {row}, new double[] {1}, 1, weights);
    LinearSum byColumn = new LinearSum();
    double atRest = 0;
    for (int j = 0; j < weights.length; j++) {
      atRest += weights[j] * rest[first + j];
      if (columns[first + j] >= 0 && Math.abs(weights[j]) > Highs.SMALLEST_WEIGHT) {
        byColumn.plus(weights[j], columns[first + j]);
      }
    }
    int inHighs =
        addRow(
            part.rows.lower(row) - atRest,
            byColumn,
            part.rows.upper(row) - atRest,
            part.rows.penalty(row));
    part.loaded.add(new LoadedRow(row, inHighs, part.sifted ? weights : new double[0]));
    part.isLoaded.set(row);
  }

  int column(int variable) {
    return columns[variable];
  }

  /** Solves without integers, loading rows and variables until the whole program agrees. */
  Status solve() {
    while (true) {
      Status status = highs.solve();
      if (status == Status.OPTIMAL) {
        Point point = highs.point();
        boolean grown = !breakingTies && loadColumns(point, -DUAL_TOLERANCE, COLUMNS_AT_ONCE);
        if (!loadBrokenRows(values(point)) && !grown) {
          return status;
        }
      } else if (status == Status.UNBOUNDED
          ? !loadRowsAgainstRay()
          : breakingTies || !loadAllColumns()) {
        return status;
      }
    }
  }

  /** Without its hidden rows a program may seem unbounded. A far point on the ray shows them. */
  private boolean loadRowsAgainstRay() {
    int[] open =
        IntStream.range(0, columns.length)
            .filter(j -> columns[j] >= 0)
            .boxed()
            .sorted(Comparator.comparingInt(j -> columns[j]))
            .mapToInt(j -> j)
            .toArray();
    setBounds(open, WIDEST_RANGE * WIDEST_RANGE);
    boolean solved = highs.solve() == Status.OPTIMAL;
    double[] x = solved ? values(highs.point()) : rest;
    setBounds(open, Double.POSITIVE_INFINITY);
    return solved && loadBrokenRows(x);
  }

  private void setBounds(int[] variables, double far) {
    highs.setBounds(
        Arrays.stream(variables).map(j -> columns[j]).toArray(),
        Arrays.stream(variables)
            .mapToDouble(j -> Math.max(-far, program.variables.get(j).lower() - rest[j]))
            .toArray(),
        Arrays.stream(variables)
            .mapToDouble(j -> Math.min(far, program.variables.get(j).upper() - rest[j]))
            .toArray());
  }

  /** By variable. Those that were loaded after the point was found are at rest. */
  double[] values(Point point) {
    double[] x = rest.clone();
    for (int j = 0; j < x.length; j++) {
      if (columns[j] >= 0 && columns[j] < point.values().length) {
        Variable variable = program.variables.get(j);
        x[j] =
            Vectors.clamp(rest[j] + point.values()[columns[j]], variable.lower(), variable.upper());
      }
    }
    return x;
  }

  /** Returns whether the values break any row that was not loaded. */
  boolean loadBrokenRows(double[] x) {
    boolean any = false;
    for (Part part : parts) {
      checkpoint.run();
      double[] own = part.of(x);
      part.rows.reveal(own);
      double[] excess = new double[part.rows.count()];
      part.rows.multiply(own, excess);
      Arrays.setAll(
          excess,
          row -> Math.max(part.rows.lower(row) - excess[row], excess[row] - part.rows.upper(row)));
      List<Integer> broken =
          IntStream.range(0, excess.length)
              .filter(row -> !part.isLoaded.get(row) && excess[row] > PRIMAL_TOLERANCE)
              .boxed()
              .sorted(Comparator.comparingDouble(row -> -excess[row]))
              .limit(Math.max(ROWS_AT_ONCE, part.loaded.size()))
              .toList();
      broken.forEach(row -> loadRow(part, row));
      any |= !broken.isEmpty();
    }
    return any;
  }

  /** Loads the variables of each block whose cost of leaving their rest is least, below a limit. */
  private boolean loadColumns(Point point, double limit, int most) {
    boolean any = false;
    for (Part part : parts) {
      if (part.sifted) {
        Program block = part.block.program();
        int first = part.block.first();
        double[] loss = reducedCosts(block, multipliers(part, point));
        Arrays.setAll(loss, j -> rest[first + j] < block.upper(j) ? loss[j] : -loss[j]);
        List<Integer> paying =
            IntStream.range(0, loss.length)
                .filter(j -> columns[first + j] < 0 && loss[j] < limit)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> loss[j]))
                .limit(most)
                .toList();
        paying.forEach(j -> loadColumn(part, j));
        any |= !paying.isEmpty();
      }
    }
    return any;
  }

  private boolean loadAllColumns() {
    int before = highs.columnCount();
    for (Part part : parts) {
      for (int j = part.block.first(); j < part.block.end(); j++) {
        if (columns[j] < 0) {
          loadColumn(part, j - part.block.first());
        }
      }
    }
    return highs.columnCount() > before;
  }

  private void loadColumn(Part part, int inBlock) {
    LinearSum byRow = new LinearSum();
    for (LoadedRow row : part.loaded) {
      if (Math.abs(row.weights()[inBlock]) > Highs.SMALLEST_WEIGHT) {
        byRow.plus(row.weights()[inBlock], row.inHighs());
      }
    }
    loadColumn(part.block.first() + inBlock, byRow);
  }

  /** The cost of each variable of a block less what the block's own rows pay for it. */
  static double[] reducedCosts(Program block, double[] multipliers) {
    double[] reduced = new double[block.size()];
    block
        .rows()
        .combine(
            IntStream.range(0, multipliers.length).toArray(),
            multipliers,
            multipliers.length,
            reduced);
    Arrays.setAll(reduced, j -> block.objective().cost(j) - reduced[j]);
    return reduced;
  }

  private static double[] multipliers(Part part, Point point) {
    double[] multipliers = new double[part.rows.count()];
    for (LoadedRow row : part.loaded) {
      if (row.inHighs() < point.multipliers().length) {
        multipliers[row.inBlock()] =
            cleaned(point.multipliers()[row.inHighs()], part.rows.penalty(row.inBlock()));
      }
    }
    return multipliers;
  }

  /** Exactly zero for a slack row, and exactly the penalty for a broken one. */
  private static double cleaned(double multiplier, double penalty) {
    double size = Math.abs(multiplier);
    return size < DUAL_TOLERANCE / 100
        ? 0
        : size > penalty - DUAL_TOLERANCE / 100 ? Math.copySign(penalty, multiplier) : multiplier;
  }

  double[][] blockMultipliers(Point point) {
    return parts.stream().map(part -> multipliers(part, point)).toArray(double[][]::new);
  }

  double[] couplingMultipliers(Point point) {
    return Arrays.stream(rowOfCoupling)
        .mapToDouble(row -> cleaned(point.multipliers()[row], Double.POSITIVE_INFINITY))
        .toArray();
  }

  /** Returns the values with the least tie cost among the optima, of which a point is one. */
  double[] breakTies(Point optimum) {
    double[] x = values(optimum);
    if (program.variables.stream().allMatch(variable -> variable.tieCost() == 0)) {
      return x;
    }
    loadColumns(optimum, DUAL_TOLERANCE, Integer.MAX_VALUE);
    breakingTies = true;
    int[] held = priced(optimum.reducedCosts());
    double[] at = Arrays.stream(held).mapToDouble(column -> optimum.values()[column]).toArray();
    highs.setBounds(held, at, at);
    int[] binding = priced(optimum.multipliers());
    highs.fixRows(
        binding, Arrays.stream(binding).mapToDouble(row -> optimum.activities()[row]).toArray());
    double[] costs = new double[highs.columnCount()];
    for (int j = 0; j < columns.length; j++) {
      if (columns[j] >= 0) {
        costs[columns[j]] = program.variables.get(j).tieCost();
      }
    }
    highs.setCosts(costs);
    return solve() == Status.OPTIMAL ? values(highs.point()) : x;
  }

  private static int[] priced(double[] duals) {
    return IntStream.range(0, duals.length)
        .filter(i -> Math.abs(duals[i]) > DUAL_TOLERANCE)
        .toArray();
  }

  @Override
  public void close() {
    highs.close();
  }
}

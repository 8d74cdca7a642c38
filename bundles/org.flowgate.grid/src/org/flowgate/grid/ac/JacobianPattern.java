package org.flowgate.grid.ac;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Island;
import org.flowgate.grid.Network;
import org.flowgate.numerics.sparse.MinimumDegree;
import org.flowgate.numerics.sparse.SingularMatrixException;
import org.flowgate.numerics.sparse.SparseBuilder;
import org.flowgate.numerics.sparse.SparseLu;

/**
 * The bus admittance matrix of a network and the pattern of its Jacobian, analysed once.
 *
 * <p>The pattern is the same for every outage, slack, loading direction and set of buses at their
 * reactive limits, so that each Newton step is only a numeric refactorisation. Bus i has rows 2i
 * (active balance) and 2i + 1 (reactive balance, or its held voltage), and columns 2i (angle) and
 * 2i + 1 (magnitude). The angle of a reference bus is known, so its column holds the island's slack
 * instead. The last column is the loading, and the last row is a {@link Condition}.
 */
final class JacobianPattern {
  final int busCount;

  /** The admittance matrix, by column. */
  final int[] columnStart;

  final int[] rows;

  /** For each reference bus, the buses of its island; empty for the other buses. */
  final int[][] slackRows;

  final int[] referenceOf;

  /** The mismatch in per unit at which the equations count as solved. */
  final double tolerance;

  private final List<BranchAdmittance> branches;
  private final double[] conductance;
  private final double[] susceptance;

  /** The places in the admittance matrix of each branch's four terms. */
  private final int[] slots;

  private final DMatrixSparseCSC identity;
  private final SparseLu analysis;

  private JacobianPattern(Network network) {
    busCount = network.buses().size();
    branches = Admittances.of(network).branches();
    SparseBuilder builder = new SparseBuilder(busCount, busCount, 4 * branches.size() + busCount);
    for (BranchAdmittance branch : branches) {
      for (BranchAdmittance.End end : List.of(branch.from(), branch.to())) {
        builder.add(end.near(), end.near(), 0);
        builder.add(end.near(), end.far(), 0);
      }
    }
    network.buses().forEach(bus -> builder.add(bus.index(), bus.index(), 0));
    DMatrixSparseCSC admittance = builder.build();
    columnStart = admittance.col_idx;
    rows = admittance.nz_rows;
    slots = builder.slots();
    conductance = new double[rows.length];
    susceptance = new double[rows.length];
    for (int branch = 0; branch < branches.size(); branch++) {
      addBranch(branch, 1, conductance, susceptance);
    }
    for (GridBus bus : network.buses()) {
      int slot = slots[4 * branches.size() + bus.index()];
      conductance[slot] += bus.shuntMw() / network.baseMva();
      susceptance[slot] += bus.shuntMvar() / network.baseMva();
    }
    // Next to a near-zero impedance, rounding alone leaves a mismatch of this size.
    tolerance = Math.max(1e-8, 1e-14 * Arrays.stream(susceptance).map(Math::abs).max().orElse(0));
    slackRows = new int[busCount][0];
    referenceOf = new int[busCount];
    for (Island island : network.islands()) {
      slackRows[island.reference()] = island.buses().stream().mapToInt(bus -> bus).toArray();
      island.buses().forEach(bus -> referenceOf[bus] = island.reference());
    }
    identity = identityInPattern();
    analysis = analyse(MinimumDegree.order(admittance));
  }

  static JacobianPattern of(Network network) {
    return network.derived(JacobianPattern.class, JacobianPattern::new);
  }

  /** The admittance matrix's values, as conductances and susceptances, with one branch out. */
  double[][] admittanceWithout(int outage) {
    if (outage == Admittances.NO_OUTAGE) {
      return new double[][] {conductance, susceptance};
    }
    double[][] values = {conductance.clone(), susceptance.clone()};
    addBranch(outage, -1, values[0], values[1]);
    return values;
  }

  /** A matrix with its own values and the shared pattern. */
  DMatrixSparseCSC newMatrix() {
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(0, 0, 0);
    matrix.numRows = identity.numRows;
    matrix.numCols = identity.numCols;
    matrix.col_idx = identity.col_idx;
    matrix.nz_rows = identity.nz_rows;
    matrix.nz_length = identity.nz_length;
    matrix.nz_values = new double[identity.nz_length];
    return matrix;
  }

  /** Factors with diagonal pivots, ready to be refactored. */
  SparseLu newFactors() {
    return analysis.copy();
  }

  private void addBranch(int branch, int sign, double[] g, double[] b) {
    int at = 4 * branch;
    for (BranchAdmittance.End end :
        List.of(branches.get(branch).from(), branches.get(branch).to())) {
      g[slots[at]] += sign * end.gSelf();
      b[slots[at++]] += sign * end.bSelf();
      g[slots[at]] += sign * end.gMutual();
      b[slots[at++]] += sign * end.bMutual();
    }
  }

  private DMatrixSparseCSC identityInPattern() {
    int last = 2 * busCount;
    DMatrixSparseCSC matrix =
        new DMatrixSparseCSC(last + 1, last + 1, 4 * rows.length + 5 * busCount + 1);
    for (int column = 0; column <= last; column++) {
      int bus = column / 2;
      if (column == last) {
        for (int row = 0; row < last; row++) {
          append(matrix, row, column);
        }
      } else if (column % 2 == 0 && referenceOf[bus] == bus) {
        for (int member : slackRows[bus]) {
          append(matrix, 2 * member, column);
        }
      } else {
        for (int at = columnStart[bus]; at < columnStart[bus + 1]; at++) {
          append(matrix, 2 * rows[at], column);
          append(matrix, 2 * rows[at] + 1, column);
        }
      }
      append(matrix, last, column);
      matrix.col_idx[column + 1] = matrix.nz_length;
    }
    return matrix;
  }

  private static void append(DMatrixSparseCSC matrix, int row, int column) {
    matrix.nz_rows[matrix.nz_length] = row;
    matrix.nz_values[matrix.nz_length++] = row == column ? 1 : 0;
  }

  /** Keeps each bus's two columns together, and puts the dense slack and loading columns last. */
  private SparseLu analyse(int[] busOrder) {
    int[] order = new int[2 * busCount + 1];
    int front = 0;
    int back = 2 * busCount;
    order[back] = back;
    for (int bus : busOrder) {
      order[referenceOf[bus] == bus ? --back : front++] = 2 * bus;
      order[front++] = 2 * bus + 1;
    }
    try {
      SparseLu factors = SparseLu.factor(identity, order);
      // The first refactoring studies the pattern, which the copies then need not do.
      factors.refactor(identity);
      return factors;
    } catch (SingularMatrixException e) {
      throw new IllegalStateException("An identity matrix cannot be singular", e);
    }
  }
}

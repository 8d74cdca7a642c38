package org.flowgate.numerics.ldl;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.flowgate.numerics.sparse.MinimumDegree;

/**
 * Factorises symmetric, possibly indefinite matrices of one pattern as L·D·Lᵀ, by the multifrontal
 * method with 1×1 and 2×2 threshold pivots. The pattern is ordered once. A row that gives no stable
 * pivot waits for a later front, so the matrix is never perturbed and the inertia is its own.
 *
 * <p>An instance serves one thread.
 */
public final class SparseLdl {
  private static final double FIRST_THRESHOLD = 1e-8;
  private static final double LAST_THRESHOLD = 1e-2;
  private static final int MAX_REFINEMENTS = 6;

  private final AssemblyTree tree;
  private final Factor factor;
  private final Front front;
  private final Contributions contributions;
  private final double[] slots;
  private final double[] residual;
  private double threshold = FIRST_THRESHOLD;

  /**
   * Analyses a pattern. Each off-diagonal entry is given once, in either triangle; repeated entries
   * add up.
   *
   * @param rows the row of each entry
   * @param columns the column of each entry
   * @param groups for each row of the matrix, a number that is not negative. Rows with the same
   *     number are eliminated together: put a row whose diagonal is zero with one that it can pair
   *     with. The groups affect only the speed.
   */
  public SparseLdl(int[] rows, int[] columns, int[] groups) {
    int size = groups.length;
    int[] node = new int[size];
    int nodeCount = numberGroups(groups, node);
    int[] order = orderNodes(rows, columns, node, nodeCount);
    int[] stepOfNode = new int[nodeCount];
    for (int step = 0; step < nodeCount; step++) {
      stepOfNode[order[step]] = step;
    }
    Arrays.setAll(node, row -> stepOfNode[node[row]]);
    tree = new AssemblyTree(rows, columns, node, nodeCount);
    factor = new Factor(size);
    front = new Front(factor);
    contributions = new Contributions(tree.rows.length, size);
    slots = new double[tree.slotCount()];
    residual = new double[size];
  }

  /** Analyses a pattern in which each row is a group of its own. */
  public SparseLdl(int size, int[] rows, int[] columns) {
    this(rows, columns, IntStream.range(0, size).toArray());
  }

  private static int numberGroups(int[] groups, int[] node) {
    int[] numberPlusOne = new int[Arrays.stream(groups).max().orElse(0) + 1];
    int count = 0;
    for (int row = 0; row < groups.length; row++) {
      if (numberPlusOne[groups[row]] == 0) {
        numberPlusOne[groups[row]] = ++count;
      }
      node[row] = numberPlusOne[groups[row]] - 1;
    }
    return count;
  }

  private static int[] orderNodes(int[] rows, int[] columns, int[] node, int nodeCount) {
    int[] owner = new int[rows.length];
    for (int e = 0; e < rows.length; e++) {
      owner[e] = Math.min(node[rows[e]], node[columns[e]]);
    }
    Buckets entries = new Buckets(owner, nodeCount);
    int[] start = new int[nodeCount + 1];
    int[] neighbours = owner;
    int[] seenBy = new int[nodeCount];
    Arrays.fill(seenBy, -1);
    int count = 0;
    for (int i = 0; i < nodeCount; i++) {
      for (int p = entries.start[i]; p < entries.start[i + 1]; p++) {
        int other = Math.max(node[rows[entries.items[p]]], node[columns[entries.items[p]]]);
        if (seenBy[other] != i) {
          seenBy[other] = i;
          neighbours[count++] = other;
        }
      }
      start[i + 1] = count;
    }
    return MinimumDegree.order(nodeCount, start, neighbours);
  }

  /** Factorises the matrix that has these values, one for each entry of the pattern. */
  public Inertia factorize(double[] values) {
    Arrays.fill(slots, 0);
    int[] slotOfEntry = tree.slotOfEntry;
    for (int e = 0; e < slotOfEntry.length; e++) {
      slots[slotOfEntry[e]] += values[e];
    }
    factor.clear();
    contributions.clear();
    for (int f = 0; f < tree.rows.length; f++) {
      eliminate(f);
    }
    return factor.inertia();
  }

  private void eliminate(int f) {
    int[] rows = tree.rows[f];
    int delayed = contributions.delayedIn(tree.childCount[f]);
    int candidates = delayed + tree.pivotCount[f];
    front.reset(delayed + rows.length, candidates);
    System.arraycopy(rows, 0, front.rows, delayed, rows.length);
    double[][] entries = front.entries;
    for (int s = tree.slotStart[f]; s < tree.slotStart[f + 1]; s++) {
      entries[delayed + tree.slotRowInFront[s]][delayed + tree.slotColumnInFront[s]] = slots[s];
    }
    contributions.popInto(front, tree.childCount[f], delayed);
    front.eliminate(threshold);
    contributions.push(front, candidates);
  }

  /**
   * Makes later factorisations more accurate, at the price of more fill.
   *
   * @return false if they are already as accurate as they can be
   */
  public boolean tightenPivoting() {
    if (threshold >= LAST_THRESHOLD) {
      return false;
    }
    threshold = Math.min(LAST_THRESHOLD, threshold * 101);
    return true;
  }

  /** Overwrites a right-hand side with the solution, without refinement. */
  public void solve(double[] x) {
    factor.solve(x);
  }

  /**
   * Solves A·x = b, and refines x until the error is within the tolerance or stops falling.
   *
   * @return the error that remains: ‖b − A·x‖ / (‖x‖ + ‖b‖) in the maximum norm
   */
  public double solve(double[] b, double[] x, double tolerance) {
    System.arraycopy(b, 0, x, 0, residual.length);
    factor.solve(x);
    double error = error(b, x);
    for (int round = 0; round < MAX_REFINEMENTS && error > tolerance; round++) {
      factor.solve(residual);
      for (int i = 0; i < residual.length; i++) {
        x[i] += residual[i];
      }
      double previous = error;
      error = error(b, x);
      if (error > previous / 2) {
        break;
      }
    }
    return error;
  }

  private double error(double[] b, double[] x) {
    System.arraycopy(b, 0, residual, 0, residual.length);
    for (int s = 0; s < slots.length; s++) {
      int row = tree.slotRow[s];
      int column = tree.slotColumn[s];
      residual[row] -= slots[s] * x[column];
      if (row != column) {
        residual[column] -= slots[s] * x[row];
      }
    }
    double sizeOfB = norm(b);
    // The cap keeps the huge solution of a singular system from passing as accurate.
    double scale = Math.min(norm(x), 1e6 * sizeOfB) + sizeOfB;
    return scale == 0 ? 0 : norm(residual) / scale;
  }

  private double norm(double[] vector) {
    double largest = 0;
    for (int i = 0; i < residual.length; i++) {
      largest = Math.max(largest, Math.abs(vector[i]));
    }
    return largest;
  }
}

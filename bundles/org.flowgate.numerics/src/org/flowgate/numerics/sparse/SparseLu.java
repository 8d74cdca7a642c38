package org.flowgate.numerics.sparse;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.ejml.data.DMatrixSparseCSC;

/**
 * The LU factors of a sparse square matrix, with row scaling and threshold partial pivoting. It
 * suits matrices whose pattern is nearly symmetric; they need not be definite.
 *
 * <p>The solves work in place, allocate nothing and change nothing here, so any number of threads
 * may solve at once. {@link #refactor} does change the factors: give each thread that needs it its
 * own {@link #copy()}.
 */
public final class SparseLu {
  /** A pivot below this share of its column's largest entry is taken for rounding error. */
  static final double SINGULAR_PIVOT = 1e-13;

  private final LuPattern pattern;
  private final double[] rowScale;
  private Triangle lower = new Triangle(0, 0);
  private Triangle upper = new Triangle(0, 0);
  private double[] inversePivots = {};
  private int[] columnOfRow = {};

  /** Pairs of indices whose exchange, in turn, moves each row to its pivot's column. */
  private int[] exchanges = {};

  /** Empty until the first refactoring with the present pivots. */
  private boolean[] leadsTwins = {};

  private @Nullable Refactoring refactoring;
  private boolean usable;

  private SparseLu(LuPattern pattern) {
    this.pattern = pattern;
    rowScale = new double[pattern.order.length];
  }

  /** Factors a matrix in {@link MinimumDegree} order. The matrix is neither changed nor kept. */
  public static SparseLu factor(DMatrixSparseCSC matrix) throws SingularMatrixException {
    return factor(matrix, MinimumDegree.order(matrix));
  }

  /** Factors a matrix, eliminating its columns in the given order. */
  public static SparseLu factor(DMatrixSparseCSC matrix, int[] order)
      throws SingularMatrixException {
    SparseLu factors = new SparseLu(new LuPattern(matrix, order));
    factors.scaleRows(matrix);
    factors.factorWithPivoting(matrix);
    return factors;
  }

  /**
   * Replaces the factors with those of a matrix of the same pattern. This reuses the pivots and the
   * pattern of the factors, and chooses new pivots only if the old ones have become too small.
   *
   * @throws SingularMatrixException after which nothing can be solved until a refactoring succeeds
   */
  public void refactor(DMatrixSparseCSC matrix) throws SingularMatrixException {
    if (!pattern.matches(matrix)) {
      throw new IllegalArgumentException("The matrix has another pattern than the one factored");
    }
    usable = false;
    scaleRows(matrix);
    Refactoring prepared = refactoring;
    if (prepared == null) {
      prepared = prepareRefactoring();
    }
    usable = prepared.run(matrix, rowScale);
    refactoring = usable ? prepared : null;
    if (!usable) {
      factorWithPivoting(matrix);
    }
  }

  private Refactoring prepareRefactoring() {
    if (leadsTwins.length == 0) {
      lower = lower.sortedPattern(pattern);
      upper = upper.sortedPattern(pattern);
      leadsTwins = Refactoring.findTwins(pattern.order, lower, upper);
    }
    return new Refactoring(pattern, lower, upper, columnOfRow, inversePivots, leadsTwins);
  }

  /** Returns equal factors that can be refactored without affecting these. */
  public SparseLu copy() {
    SparseLu copy = new SparseLu(pattern);
    System.arraycopy(rowScale, 0, copy.rowScale, 0, size());
    copy.lower = new Triangle(lower);
    copy.upper = new Triangle(upper);
    copy.inversePivots = inversePivots.clone();
    copy.columnOfRow = columnOfRow;
    copy.exchanges = exchanges;
    copy.leadsTwins = leadsTwins;
    copy.usable = usable;
    return copy;
  }

  /** Returns the number of rows and of columns. */
  public int size() {
    return rowScale.length;
  }

  /**
   * Returns the number of entries in both factors, to which the cost of a solve is proportional.
   */
  public int entryCount() {
    return lower.size + upper.size + size();
  }

  /** Returns the sign of the matrix's determinant, 1 or -1. */
  public int determinantSign() {
    requireUsable();
    int turns = exchanges.length / 2;
    for (double inverse : inversePivots) {
      turns += inverse < 0 ? 1 : 0;
    }
    return turns % 2 == 0 ? 1 : -1;
  }

  /** Solves A x = b in place: the first {@link #size()} values hold b before and x after. */
  public void solve(double[] vector) {
    requireUsable();
    int[] order = pattern.order;
    for (int row = 0; row < order.length; row++) {
      vector[row] *= rowScale[row];
    }
    for (int at = 0; at < exchanges.length; at += 2) {
      exchange(vector, at);
    }
    for (int step = 0; step < order.length; step++) {
      double value = vector[order[step]];
      if (value != 0) {
        lower.subtractColumn(step, value, vector);
      }
    }
    for (int step = order.length - 1; step >= 0; step--) {
      double value = vector[order[step]] * inversePivots[step];
      vector[order[step]] = value;
      upper.subtractColumn(step, value, vector);
    }
  }

  /** Solves Aᵀ x = b in place: the first {@link #size()} values hold b before and x after. */
  public void solveTransposed(double[] vector) {
    requireUsable();
    int[] order = pattern.order;
    for (int step = 0; step < order.length; step++) {
      int column = order[step];
      vector[column] = (vector[column] - upper.dotColumn(step, vector)) * inversePivots[step];
    }
    for (int step = order.length - 1; step >= 0; step--) {
      vector[order[step]] -= lower.dotColumn(step, vector);
    }
    for (int at = exchanges.length - 2; at >= 0; at -= 2) {
      exchange(vector, at);
    }
    for (int row = 0; row < order.length; row++) {
      vector[row] *= rowScale[row];
    }
  }

  /** Returns the present factors in a form that pays off over many solves. */
  public Substitution substitution() {
    requireUsable();
    return Substitution.of(pattern.order, rowScale, exchanges, lower, upper, inversePivots);
  }

  private void requireUsable() {
    if (!usable) {
      throw new IllegalStateException("The last matrix was singular, so there are no factors");
    }
  }

  private void exchange(double[] vector, int at) {
    double value = vector[exchanges[at]];
    vector[exchanges[at]] = vector[exchanges[at + 1]];
    vector[exchanges[at + 1]] = value;
  }

  /**
   * Scales by powers of two, which adds no rounding error, so that each row adds up to about 1. The
   * sum makes a dense row a poor pivot, which is as well, since it would fill the factors.
   */
  private void scaleRows(DMatrixSparseCSC matrix) throws SingularMatrixException {
    Arrays.fill(rowScale, 0);
    for (int column = 0; column < size(); column++) {
      for (int at = matrix.col_idx[column]; at < matrix.col_idx[column + 1]; at++) {
        double size = Math.abs(matrix.nz_values[at]);
        if (!Double.isFinite(size)) {
          throw new SingularMatrixException(column);
        }
        rowScale[matrix.nz_rows[at]] += size;
      }
    }
    for (int row = 0; row < size(); row++) {
      rowScale[row] = rowScale[row] == 0 ? 1 : inversePowerOfTwo(rowScale[row]);
    }
  }

  /** As {@code Math.scalb(1.0, -Math.getExponent(value))}, which is several times slower. */
  private static double inversePowerOfTwo(double value) {
    long biased = Math.max(1, Double.MAX_EXPONENT - Math.getExponent(value));
    return Double.longBitsToDouble(biased << 52);
  }

  private void factorWithPivoting(DMatrixSparseCSC matrix) throws SingularMatrixException {
    PivotingElimination elimination = new PivotingElimination(matrix, pattern.order, rowScale);
    lower = elimination.lower;
    upper = elimination.upper;
    inversePivots = elimination.inversePivots;
    columnOfRow = elimination.columnOfRow;
    exchanges = exchangesOf(columnOfRow);
    leadsTwins = new boolean[0];
    usable = true;
  }

  private static int[] exchangesOf(int[] permutation) {
    int[] target = permutation.clone();
    int[] pairs = new int[2 * target.length];
    int length = 0;
    for (int place = 0; place < target.length; place++) {
      while (target[place] != place) {
        int other = target[place];
        pairs[length++] = place;
        pairs[length++] = other;
        target[place] = target[other];
        target[other] = other;
      }
    }
    return Arrays.copyOf(pairs, length);
  }
}

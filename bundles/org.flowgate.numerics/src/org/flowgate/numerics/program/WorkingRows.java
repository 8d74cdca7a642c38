package org.flowgate.numerics.program;

import java.util.Arrays;

/**
 * The rows during a solve. Working rows are held at a bound and have a slot each. Any other row has
 * the multiplier zero or, while it is violated and paid for, plus or minus its penalty.
 */
final class WorkingRows {
  /** Dense sums are vectorised, so they beat a sparse product of a few times fewer operations. */
  private static final int DENSE_ADVANTAGE = 4;

  final Rows source;

  // By row.
  int count;
  double[] lower = {};
  double[] upper = {};
  double[] penalty = {};
  double[] activity = {};
  double[] multiplier = {};
  boolean[] working = {};

  // By slot.
  int size;
  int[] row = new int[16];
  private boolean[] atLower = new boolean[16];
  private double[][] coefficients = new double[16][];

  private final int variableCount;
  private double[] product = {};

  /** The point up to which changes were tracked, and the activities there. */
  private final double[] trackedPoint;

  private double[] trackedActivity = {};

  WorkingRows(Rows source, int variableCount) {
    this.source = source;
    this.variableCount = variableCount;
    trackedPoint = new double[variableCount];
    readNewRows();
  }

  void readNewRows() {
    int known = count;
    count = source.count();
    lower = Arrays.copyOf(lower, count);
    upper = Arrays.copyOf(upper, count);
    penalty = Arrays.copyOf(penalty, count);
    activity = Arrays.copyOf(activity, count);
    multiplier = Arrays.copyOf(multiplier, count);
    working = Arrays.copyOf(working, count);
    product = new double[count];
    for (int i = known; i < count; i++) {
      lower[i] = source.lower(i);
      upper[i] = source.upper(i);
      penalty[i] = source.penalty(i);
      if (!(upper[i] - lower[i] >= 0 && penalty[i] > 0)) {
        throw new IllegalArgumentException("Row " + i + " has invalid bounds or no penalty");
      }
    }
  }

  /** Computes all activities afresh. */
  void recompute(double[] x) {
    Arrays.fill(trackedPoint, 0);
    trackedActivity = new double[count];
    track(x);
  }

  /**
   * Updates all activities by the product with the change of the point. Its rounding errors shrink
   * with the change, so that refinement converges even where a full product is noisy.
   */
  void track(double[] x) {
    for (int j = 0; j < variableCount; j++) {
      trackedPoint[j] = x[j] - trackedPoint[j];
    }
    source.multiply(trackedPoint, product);
    System.arraycopy(x, 0, trackedPoint, 0, variableCount);
    Vectors.addScaled(trackedActivity, 1, product, count);
    System.arraycopy(trackedActivity, 0, activity, 0, count);
  }

  /** How far a row that is not working must rise (positive) or fall to suit its multiplier. */
  double shortfall(int i) {
    double least = multiplier[i] == 0 ? lower[i] : multiplier[i] < 0 ? upper[i] : -Double.MAX_VALUE;
    double most = multiplier[i] == 0 ? upper[i] : multiplier[i] > 0 ? lower[i] : Double.MAX_VALUE;
    return Vectors.clamp(activity[i], least, most) - activity[i];
  }

  /** Makes a row working, in the last slot, and returns its coefficients. */
  double[] add(int i, boolean holdAtLower) {
    if (size == row.length) {
      row = Arrays.copyOf(row, 2 * size);
      atLower = Arrays.copyOf(atLower, 2 * size);
      coefficients = Arrays.copyOf(coefficients, 2 * size);
    }
    if (coefficients[size] == null) {
      coefficients[size] = new double[variableCount];
    }
    source.combine(new int[] {i}, new double[] {1}, 1, coefficients[size]);
    row[size] = i;
    atLower[size] = holdAtLower;
    working[i] = true;
    return coefficients[size++];
  }

  /** Frees a slot by moving the last one into it. */
  void remove(int slot) {
    working[row[slot]] = false;
    size--;
    final double[] spare = coefficients[slot];
    row[slot] = row[size];
    atLower[slot] = atLower[size];
    coefficients[slot] = coefficients[size];
    coefficients[size] = spare;
  }

  boolean isEquality(int slot) {
    return lower[row[slot]] == upper[row[slot]];
  }

  double leastMultiplier(int slot) {
    return atLower[slot] && !isEquality(slot) ? 0 : -penalty[row[slot]];
  }

  double greatestMultiplier(int slot) {
    return atLower[slot] || isEquality(slot) ? penalty[row[slot]] : 0;
  }

  /** Mends a multiplier of the wrong sign: by the row's other bound if it has one. */
  void mendSign(int slot, double tolerance) {
    int i = row[slot];
    double wrong = atLower[slot] ? -multiplier[i] : multiplier[i];
    if (wrong > tolerance && Double.isFinite(upper[i] - lower[i])) {
      atLower[slot] = !atLower[slot];
    }
    multiplier[i] = Vectors.clamp(multiplier[i], leastMultiplier(slot), greatestMultiplier(slot));
  }

  /** Returns bound less activity, by slot. */
  double[] residual() {
    double[] residual = new double[size];
    for (int slot = 0; slot < size; slot++) {
      int i = row[slot];
      residual[slot] = (atLower[slot] ? lower[i] : upper[i]) - activity[i];
    }
    return residual;
  }

  double[] column(int variable) {
    double[] column = new double[size];
    for (int slot = 0; slot < size; slot++) {
      column[slot] = coefficients[slot][variable];
    }
    return column;
  }

  /** Updates the activity of the working rows alone for a change of one variable. */
  void shift(int variable, double change) {
    for (int slot = 0; slot < size; slot++) {
      activity[row[slot]] += coefficients[slot][variable] * change;
    }
  }

  /** Returns the product of the working rows with a vector, by slot. */
  double[] times(double[] x) {
    double[] result = new double[size];
    boolean dense = (long) size * variableCount < source.productCost();
    if (!dense) {
      source.multiply(x, product);
    }
    for (int slot = 0; slot < size; slot++) {
      result[slot] = dense ? Vectors.dot(coefficients[slot], x, x.length) : product[row[slot]];
    }
    return result;
  }

  /** Overwrites {@code sum} with the working rows weighted by slot. */
  void combine(double[] weights, double[] sum) {
    long used = 0;
    for (int slot = 0; slot < size; slot++) {
      used += weights[slot] == 0 ? 0 : 1;
    }
    if (used * variableCount > DENSE_ADVANTAGE * source.productCost()) {
      source.combine(row, weights, size, sum);
      return;
    }
    Arrays.fill(sum, 0);
    for (int slot = 0; slot < size; slot++) {
      Vectors.addScaled(sum, weights[slot], coefficients[slot], variableCount);
    }
  }

  /** Computes {@code Aᵀ y} afresh. */
  void prices(double[] price) {
    int[] all = new int[count];
    Arrays.setAll(all, i -> i);
    source.combine(all, multiplier, count, price);
  }
}

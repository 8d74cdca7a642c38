package org.flowgate.numerics.program;

import java.util.Arrays;

/**
 * One direction in the space of the working rows' multipliers for each working row.
 *
 * <p>Each pinned variable has a direction that raises its price by one and no other pinned price.
 * In a linear program these are the rows of the inverse basis matrix, and there are no others.
 *
 * <p>The remaining, conjugate, directions {@code Z} change no pinned price and satisfy {@code Zᵀ M
 * Z = I}, where {@code M = Σ a aᵀ / curvature} over the columns of the following variables is the
 * Hessian of the dual. {@code Z Zᵀ} is thus its reduced inverse, kept in square-root form.
 */
final class Basis {
  /** Below this share of curvature left, a direction counts as flat. */
  private static final double FLAT = 1e-6;

  /** Multiples of a direction below this are rounding; skipping them keeps zeros exact. */
  private static final double NEGLIGIBLE = 1e-14;

  int pinnedCount;
  int[] pinned = new int[16];

  /** The directions of the pinned variables, by slot and then position, which vectorises solves. */
  private double[][] inverse = new double[16][16];

  private int conjugateCount;
  private double[][] conjugates = new double[16][];
  private int size;
  private int capacity = 16;

  boolean hasConjugates() {
    return conjugateCount > 0;
  }

  double[] direction(int position) {
    double[] direction = newDirection();
    for (int slot = 0; slot < size; slot++) {
      direction[slot] = inverse[slot][position];
    }
    return direction;
  }

  /** Returns the sum of the pinned variables' directions, weighted by position. */
  double[] combine(double[] weights) {
    int[] used = new int[pinnedCount];
    int usedCount = Vectors.nonzeros(weights, NEGLIGIBLE, used);
    double[] sum = newDirection();
    for (int slot = 0; slot < size; slot++) {
      sum[slot] =
          2 * usedCount > pinnedCount
              ? Vectors.dot(inverse[slot], weights, pinnedCount)
              : Vectors.dot(inverse[slot], weights, used, usedCount);
    }
    return sum;
  }

  double[] newDirection() {
    return new double[capacity];
  }

  /** Adds a slot and returns the direction that raises its multiplier and no pinned price. */
  double[] addSlot(double[] coefficients) {
    if (size == capacity) {
      grow();
    }
    double[] weights = new double[pinnedCount];
    Arrays.setAll(weights, p -> -significant(coefficients[pinned[p]]));
    double[] direction = combine(weights);
    Arrays.fill(inverse[size], 0, pinnedCount, 0);
    direction[size++] = 1;
    return direction;
  }

  private static double significant(double multiple) {
    return Math.abs(multiple) > NEGLIGIBLE ? multiple : 0;
  }

  private void grow() {
    capacity += capacity / 2;
    pinned = Arrays.copyOf(pinned, capacity);
    inverse = Arrays.copyOf(inverse, capacity);
    for (int slot = 0; slot < capacity; slot++) {
      inverse[slot] = slot < size ? Arrays.copyOf(inverse[slot], capacity) : newDirection();
    }
    conjugates = Arrays.copyOf(conjugates, capacity);
    for (int c = 0; c < conjugateCount; c++) {
      conjugates[c] = Arrays.copyOf(conjugates[c], capacity);
    }
  }

  /** Drops a slot that no direction uses by moving the last one into it. */
  void removeSlot(int slot) {
    size--;
    double[] spare = inverse[slot];
    inverse[slot] = inverse[size];
    inverse[size] = spare;
    for (int c = 0; c < conjugateCount; c++) {
      conjugates[c][slot] = conjugates[c][size];
      conjugates[c][size] = 0;
    }
  }

  void pin(int variable, double[] direction) {
    for (int slot = 0; slot < size; slot++) {
      inverse[slot][pinnedCount] = direction[slot];
    }
    pinned[pinnedCount++] = variable;
  }

  /** Takes a direction out; the last pinned variable takes its position. */
  double[] unpin(int position) {
    final double[] direction = direction(position);
    pinnedCount--;
    pinned[position] = pinned[pinnedCount];
    for (int slot = 0; slot < size; slot++) {
      inverse[slot][position] = inverse[slot][pinnedCount];
    }
    return direction;
  }

  /** Returns, by position, the changes of the pinned variables that add a vector to the rows. */
  double[] solve(double[] vector) {
    int[] used = new int[size];
    int usedCount = Vectors.nonzeros(vector, NEGLIGIBLE, used);
    double[] result = new double[pinnedCount];
    Vectors.addRows(result, inverse, vector, used, usedCount);
    return result;
  }

  /**
   * Makes all directions orthogonal to a column by subtracting multiples of one that was taken out.
   *
   * @param pivot a direction, conjugate to the others, whose product with the column is one
   * @param solved the result of {@link #solve} for the column
   * @param curvature {@code pivotᵀ M pivot}
   */
  void eliminate(double[] pivot, double[] column, double[] solved, double curvature) {
    double[] multiples = new double[pinnedCount];
    Arrays.setAll(multiples, p -> significant(solved[p]));
    for (int slot = 0; slot < size; slot++) {
      Vectors.addScaled(inverse[slot], -pivot[slot], multiples, pinnedCount);
    }
    double[] shares = project(column);
    for (int c = 0; c < conjugateCount; c++) {
      Vectors.addScaled(conjugates[c], -shares[c], pivot, size);
    }
    rescale(shares, curvature);
  }

  /** Returns {@code Z Zᵀ vector}: the Newton step if the vector is the gradient of the dual. */
  double[] newton(double[] vector) {
    return expand(project(vector));
  }

  void addConjugate(double[] direction) {
    conjugates[conjugateCount++] = direction;
  }

  /**
   * Follows the change of {@code M} by {@code weight · column · columnᵀ}.
   *
   * @return false, with nothing changed, if a direction would be left without curvature
   */
  boolean reweigh(double[] column, double weight) {
    return rescale(project(column), weight);
  }

  /**
   * Takes out the one conjugate direction that a column sees, scaled to a product of one with it. A
   * Householder reflection leaves the others orthogonal to the column and conjugate.
   */
  double[] extract(double[] column) {
    double[] shares = project(column);
    double squared = Vectors.dot(shares, shares, conjugateCount);
    double[] direction = expand(shares);
    Vectors.scale(direction, 1 / squared, size);
    int last = conjugateCount - 1;
    shares[last] += Math.copySign(Math.sqrt(squared), shares[last]);
    double factor = -2 / Vectors.dot(shares, shares, conjugateCount);
    double[] mirror = expand(shares);
    conjugateCount--;
    for (int c = 0; c < conjugateCount; c++) {
      Vectors.addScaled(conjugates[c], factor * shares[c], mirror, size);
    }
    return direction;
  }

  /** Multiplies {@code Z} by {@code (I + weight · shares · sharesᵀ)^(-1/2)}. */
  private boolean rescale(double[] shares, double weight) {
    double stretch = 1 + weight * Vectors.dot(shares, shares, conjugateCount);
    if (stretch < FLAT) {
      return false;
    }
    if (stretch != 1) {
      double factor = -weight / (stretch + Math.sqrt(stretch));
      double[] along = expand(shares);
      for (int c = 0; c < conjugateCount; c++) {
        Vectors.addScaled(conjugates[c], factor * shares[c], along, size);
      }
    }
    return true;
  }

  private double[] project(double[] vector) {
    double[] shares = new double[conjugateCount];
    for (int c = 0; c < conjugateCount; c++) {
      shares[c] = Vectors.dot(conjugates[c], vector, size);
    }
    return shares;
  }

  private double[] expand(double[] shares) {
    double[] sum = newDirection();
    for (int c = 0; c < conjugateCount; c++) {
      Vectors.addScaled(sum, shares[c], conjugates[c], size);
    }
    return sum;
  }

  void clear() {
    pinnedCount = 0;
    conjugateCount = 0;
    size = 0;
  }
}

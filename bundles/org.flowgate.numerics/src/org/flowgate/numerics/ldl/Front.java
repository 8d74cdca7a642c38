package org.flowgate.numerics.ldl;

import java.util.Arrays;

/**
 * A dense symmetric work matrix, of which the upper triangle is kept. Its leading rows are
 * eliminated by 1×1 and 2×2 pivots, as far as the pivot threshold allows.
 */
final class Front {
  /** A pivot is preferred if it is at least this share of what the other candidates offer. */
  private static final double GOOD_PIVOT = 0.05;

  /** A row whose entries are all smaller than this counts as a zero eigenvalue. */
  private static final double NEGLIGIBLE = 1e-20;

  double[][] entries = new double[0][];
  int[] rows = new int[0];
  int size;

  /** How many leading rows have been eliminated. */
  int done;

  /** Row k holds column k of L, that is, row k of the entries divided by its pivot. */
  private double[][] multipliers = new double[0][];

  private int candidates;
  private final Factor factor;

  Front(Factor factor) {
    this.factor = factor;
  }

  /** Makes this a zero matrix whose first rows may be pivots. */
  void reset(int newSize, int newCandidates) {
    if (newSize > rows.length) {
      int capacity = newSize + newSize / 2;
      entries = new double[capacity][capacity];
      multipliers = new double[capacity][capacity];
      rows = new int[capacity];
    }
    size = newSize;
    candidates = newCandidates;
    done = 0;
    for (int i = 0; i < size; i++) {
      Arrays.fill(entries[i], i, size, 0);
    }
  }

  /** Eliminates the candidates that make stable pivots; the others are left to the parent. */
  void eliminate(double threshold) {
    int next = 0;
    while (next < candidates) {
      next = tryPivot(next, threshold) ? done : next + 1;
    }
    // A root has no parent to pass rows to. Only numbers that are not finite get this far.
    while (candidates == size && done < size) {
      pivotSingle(0);
    }
    updateBorder();
    factor.append(rows, size, multipliers, done);
  }

  private boolean tryPivot(int k, double threshold) {
    int partner = -1;
    double inside = 0;
    for (int j = done; j < candidates; j++) {
      double magnitude = Math.abs(at(k, j));
      if (j != k && magnitude > inside) {
        inside = magnitude;
        partner = j;
      }
    }
    double diagonal = Math.abs(entries[k][k]);
    double largest = largestFrom(entries[k], candidates, inside);
    if (diagonal < NEGLIGIBLE && largest < NEGLIGIBLE) {
      swap(done, k);
      pivotSingle(0);
      return true;
    }
    boolean stable = diagonal >= threshold * largest;
    if (partner >= 0 && (!stable || diagonal < GOOD_PIVOT * inside)) {
      if (Math.abs(entries[partner][partner]) * diagonal > 0.5 * inside * inside) {
        // The pair is close to singular or definite, and the partner is the better pivot.
        if (Math.abs(entries[partner][partner]) >= threshold * largestBeside(partner, partner)) {
          swap(done, partner);
          pivotSingle(1 / entries[done][done]);
          return true;
        }
      } else if (isStablePair(k, partner, threshold)) {
        swap(done, Math.min(k, partner));
        swap(done + 1, Math.max(k, partner));
        pivotPair();
        return true;
      }
    }
    if (stable) {
      swap(done, k);
      pivotSingle(1 / entries[done][done]);
    }
    return stable;
  }

  /** The test of Duff and Reid: no multiplier of the pair exceeds 1 / threshold. */
  private boolean isStablePair(int k, int r, double threshold) {
    double a = entries[k][k];
    double b = Math.abs(at(k, r));
    double c = entries[r][r];
    double determinant = Math.abs(a * c - b * b);
    double besideK = largestBeside(k, r);
    double besideR = largestBeside(r, k);
    return determinant > 0
        && threshold * (Math.abs(c) * besideK + b * besideR) <= determinant
        && threshold * (b * besideK + Math.abs(a) * besideR) <= determinant;
  }

  private double largestBeside(int k, int skipped) {
    double largest = 0;
    for (int j = done; j < candidates; j++) {
      double magnitude = Math.abs(at(k, j));
      if (j != k && j != skipped && magnitude > largest) {
        largest = magnitude;
      }
    }
    return largestFrom(entries[k], candidates, largest);
  }

  private double largestFrom(double[] row, int from, double atLeast) {
    double largest = atLeast;
    for (int j = from; j < size; j++) {
      double magnitude = Math.abs(row[j]);
      if (magnitude > largest) {
        largest = magnitude;
      }
    }
    return largest;
  }

  private double at(int i, int j) {
    return i <= j ? entries[i][j] : entries[j][i];
  }

  /** Exchanges rows and columns i ≤ j. */
  private void swap(int i, int j) {
    if (i == j) {
      return;
    }
    int row = rows[i];
    rows[i] = rows[j];
    rows[j] = row;
    for (int k = 0; k < done; k++) {
      exchange(multipliers[k], i, multipliers[k], j);
    }
    for (int k = done; k < i; k++) {
      exchange(entries[k], i, entries[k], j);
    }
    exchange(entries[i], i, entries[j], j);
    for (int k = i + 1; k < j; k++) {
      exchange(entries[i], k, entries[k], j);
    }
    for (int k = j + 1; k < size; k++) {
      exchange(entries[i], k, entries[j], k);
    }
  }

  private static void exchange(double[] first, int i, double[] second, int j) {
    double value = first[i];
    first[i] = second[j];
    second[j] = value;
  }

  private void pivotSingle(double inverse) {
    double[] row = entries[done];
    double[] column = multipliers[done];
    for (int j = done + 1; j < size; j++) {
      column[j] = row[j] * inverse;
    }
    for (int i = done + 1; i < candidates; i++) {
      subtract(entries[i], i, column[i], row);
    }
    factor.addSingle(inverse);
    done++;
  }

  private void pivotPair() {
    double[] first = entries[done];
    double[] second = entries[done + 1];
    double determinant = first[done] * second[done + 1] - first[done + 1] * first[done + 1];
    double a = second[done + 1] / determinant;
    double b = -first[done + 1] / determinant;
    double c = first[done] / determinant;
    double[] firstColumn = multipliers[done];
    double[] secondColumn = multipliers[done + 1];
    firstColumn[done + 1] = 0;
    for (int j = done + 2; j < size; j++) {
      firstColumn[j] = a * first[j] + b * second[j];
      secondColumn[j] = b * first[j] + c * second[j];
    }
    for (int i = done + 2; i < candidates; i++) {
      subtractTwo(i, done);
    }
    factor.addPair(a, b, c);
    done += 2;
  }

  /** The border is updated last, several pivots in one pass, because memory traffic dominates. */
  private void updateBorder() {
    for (int i = candidates; i < size; i++) {
      int k = 0;
      for (; k + 4 <= done; k += 4) {
        subtractFour(i, k);
      }
      for (; k < done; k++) {
        subtract(entries[i], i, multipliers[k][i], entries[k]);
      }
    }
  }

  private void subtract(double[] target, int from, double scale, double[] row) {
    if (scale != 0) {
      for (int j = from; j < size; j++) {
        target[j] -= scale * row[j];
      }
    }
  }

  private void subtractTwo(int i, int k) {
    double[] target = entries[i];
    double[] row0 = entries[k];
    double[] row1 = entries[k + 1];
    double scale0 = multipliers[k][i];
    double scale1 = multipliers[k + 1][i];
    for (int j = i; j < size; j++) {
      target[j] -= scale0 * row0[j] + scale1 * row1[j];
    }
  }

  private void subtractFour(int i, int k) {
    double[] target = entries[i];
    double[] row0 = entries[k];
    double[] row1 = entries[k + 1];
    double[] row2 = entries[k + 2];
    double[] row3 = entries[k + 3];
    double scale0 = multipliers[k][i];
    double scale1 = multipliers[k + 1][i];
    double scale2 = multipliers[k + 2][i];
    double scale3 = multipliers[k + 3][i];
    for (int j = i; j < size; j++) {
      target[j] -= scale0 * row0[j] + scale1 * row1[j] + (scale2 * row2[j] + scale3 * row3[j]);
    }
  }
}

package org.flowgate.numerics.nonlinear;

/** Norms and sums of dense vectors. */
final class VectorMath {
  private VectorMath() {}

  static double maxNorm(double[] vector) {
    double largest = 0;
    for (double value : vector) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  static double sumNorm(double[] vector) {
    double sum = 0;
    for (double value : vector) {
      sum += Math.abs(value);
    }
    return sum;
  }

  static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  /** Sets target to base + scale·step. */
  static void combine(double[] target, double[] base, double scale, double[] step) {
    for (int i = 0; i < target.length; i++) {
      target[i] = base[i] + scale * step[i];
    }
  }

  /** The longest step, at most 1, that uses up no more than a share of any positive value. */
  static double stepToBoundary(double[] values, double[] step, double share) {
    double length = 1;
    for (int i = 0; i < values.length; i++) {
      if (length * step[i] < -share * values[i]) {
        length = -share * values[i] / step[i];
      }
    }
    return length;
  }
}

package org.flowgate.numerics.program;

/** Dense kernels on the first {@code size} entries of arrays. */
final class Vectors {
  private Vectors() {}

  /** Four partial sums, because the compiler may not reorder one. */
  static double dot(double[] a, double[] b, int size) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i < size - 3; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < size; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  static double dot(double[] a, double[] b, int[] places, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += a[places[i]] * b[places[i]];
    }
    return sum;
  }

  /** Lists which of the first {@code places.length} entries exceed a size, and counts them. */
  static int nonzeros(double[] a, double negligible, int[] places) {
    int count = 0;
    for (int i = 0; i < places.length; i++) {
      places[count] = i;
      count += Math.abs(a[i]) > negligible ? 1 : 0;
    }
    return count;
  }

  static void addScaled(double[] target, double factor, double[] source, int size) {
    if (factor != 0) {
      for (int i = 0; i < size; i++) {
        target[i] += factor * source[i];
      }
    }
  }

  /** Adds the chosen rows times their weights, two in each pass over the target. */
  static void addRows(double[] target, double[][] rows, double[] weights, int[] chosen, int count) {
    for (int c = 1; c < count; c += 2) {
      addTwo(
          target, weights[chosen[c - 1]], rows[chosen[c - 1]], weights[chosen[c]], rows[chosen[c]]);
    }
    if (count % 2 != 0) {
      addScaled(target, weights[chosen[count - 1]], rows[chosen[count - 1]], target.length);
    }
  }

  private static void addTwo(double[] target, double a, double[] first, double b, double[] second) {
    for (int i = 0; i < target.length; i++) {
      target[i] += a * first[i] + b * second[i];
    }
  }

  static void scale(double[] target, double factor, int size) {
    for (int i = 0; i < size; i++) {
      target[i] *= factor;
    }
  }

  static double maxAbs(double[] a, int size) {
    double max = 0;
    for (int i = 0; i < size; i++) {
      double magnitude = Math.abs(a[i]);
      if (magnitude > max) {
        max = magnitude;
      }
    }
    return max;
  }

  static double clamp(double value, double lower, double upper) {
    return value < lower ? lower : value > upper ? upper : value;
  }
}

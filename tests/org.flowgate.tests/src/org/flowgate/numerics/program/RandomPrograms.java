package org.flowgate.numerics.program;

import java.util.Random;

/** Seeded programs with ties, repeated rows, infinite bounds, penalties and mixed curvature. */
final class RandomPrograms {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private RandomPrograms() {}

  static Program of(long seed, int maxSize, double quadraticShare) {
    Random random = new Random(seed * 7919);
    int size = 1 + random.nextInt(maxSize);
    boolean whole = random.nextBoolean();
    double[] lower = new double[size];
    double[] upper = new double[size];
    double[] cost = new double[size];
    double[] curvature = new double[size];
    double[] inside = new double[size];
    for (int j = 0; j < size; j++) {
      inside[j] = random.nextInt(20);
      lower[j] = random.nextInt(12) == 0 ? -INFINITY : inside[j] - random.nextInt(10);
      upper[j] = random.nextInt(6) == 0 ? INFINITY : inside[j] + random.nextInt(10);
      cost[j] = whole ? random.nextInt(4) : 50 * random.nextDouble() - 10;
      if (random.nextDouble() < quadraticShare) {
        curvature[j] = whole ? 1 + random.nextInt(2) : Math.pow(10, 1 - 5 * random.nextDouble());
      }
    }
    return new Program(
        lower, upper, Objective.quadratic(cost, curvature), rows(random, inside, whole));
  }

  private static DenseRows rows(Random random, double[] inside, boolean whole) {
    DenseRows rows = new DenseRows();
    boolean tight = random.nextInt(4) == 0;
    double[] row = new double[inside.length];
    for (int i = random.nextInt(2 * inside.length); i >= 0; i--) {
      if (rows.count() == 0 || random.nextInt(8) > 0) {
        for (int j = 0; j < row.length; j++) {
          row[j] = whole ? random.nextInt(3) - 1 : random.nextInt(2) * random.nextGaussian();
        }
      }
      double penalty = random.nextInt(5) == 0 ? 1 + random.nextInt(30) : INFINITY;
      double shift = tight || penalty < INFINITY ? random.nextInt(13) - 6 : 0;
      double middle = Vectors.dot(row, inside, row.length) + shift;
      rows.add(
          row,
          random.nextInt(5) == 0 ? -INFINITY : middle - random.nextInt(4) * 3,
          random.nextInt(5) == 0 ? INFINITY : middle + random.nextInt(4) * 3,
          penalty);
    }
    return rows;
  }
}

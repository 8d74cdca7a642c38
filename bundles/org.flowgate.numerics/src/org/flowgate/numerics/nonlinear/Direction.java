package org.flowgate.numerics.nonlinear;

/** A Newton step for the variables, the multipliers, the gaps to the bounds and their duals. */
final class Direction {
  final double[] w;
  final double[] multipliers;
  final double[] gaps;
  final double[] duals;

  Direction(StandardForm form) {
    w = new double[form.size];
    multipliers = new double[form.constraintCount];
    gaps = new double[form.bounded.length];
    duals = new double[form.bounded.length];
  }
}

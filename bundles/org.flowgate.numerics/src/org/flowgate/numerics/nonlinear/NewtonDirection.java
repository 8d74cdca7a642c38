package org.flowgate.numerics.nonlinear;

/** A Newton step for the variables, the multipliers, the gaps to the bounds and their duals. */
final class NewtonDirection {
  final double[] w;
  final double[] multipliers;
  final double[] gaps;
  final double[] duals;

  NewtonDirection(StandardForm form) {
    w = new double[form.size];
    multipliers = new double[form.constraintCount];
    gaps = new double[form.bounded.length];
    duals = new double[form.bounded.length];
  }
}

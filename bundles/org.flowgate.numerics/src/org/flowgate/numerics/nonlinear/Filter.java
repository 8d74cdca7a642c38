package org.flowgate.numerics.nonlinear;

import java.util.ArrayList;
import java.util.List;

/**
 * Judges trial points by the filter of Wächter and Biegler (2006): a point must lower either the
 * violation or the barrier objective, and not be worse in both than an earlier point.
 */
final class Filter {
  private static final double VIOLATION_MARGIN = 1e-5;
  private static final double BARRIER_MARGIN = 1e-8;
  private static final double ARMIJO = 1e-8;

  private record Corner(double violation, double barrier) {}

  private final List<Corner> corners = new ArrayList<>();
  private final double largestViolation;
  private final double smallViolation;

  Filter(double firstViolation) {
    largestViolation = 1e4 * Math.max(1, firstViolation);
    smallViolation = 1e-4 * Math.max(1, firstViolation);
  }

  void clear() {
    corners.clear();
  }

  /**
   * Whether a trial point is good enough; if so, the filter remembers the point left.
   *
   * @param slope the derivative of the barrier objective along the whole step
   * @param length the share of the step taken
   */
  boolean accepts(PrimalPoint from, PrimalPoint trial, double mu, double slope, double length) {
    double before = from.barrier(mu);
    // A change within the rounding error of the sum counts as no change.
    double after = trial.barrier(mu) - 1e-13 * Math.abs(before);
    if (!Double.isFinite(after) || !(trial.violation <= largestViolation)) {
      return false;
    }
    for (Corner corner : corners) {
      if (trial.violation >= corner.violation() && after >= corner.barrier()) {
        return false;
      }
    }
    boolean promisesDescent =
        slope < 0 && length * Math.pow(-slope, 2.3) > Math.pow(from.violation, 1.1);
    boolean descends = after <= before + ARMIJO * length * slope;
    if (promisesDescent && (descends || from.violation <= smallViolation)) {
      return descends;
    }
    Corner left =
        new Corner(
            (1 - VIOLATION_MARGIN) * from.violation, before - BARRIER_MARGIN * from.violation);
    if (trial.violation > left.violation() && after > left.barrier()) {
      return false;
    }
    corners.add(left);
    return true;
  }
}

package org.flowgate.numerics.program;

import java.util.BitSet;

/** What the solver found. Values and multipliers are meaningful only if the status is optimal. */
public final class Solution {
  /** How a solve ended. */
  public enum Status {
    /** The optimality conditions hold; they were checked apart from the method. */
    OPTIMAL,
    /** No point meets the bounds and rows. */
    INFEASIBLE,
    /** The objective falls without end. */
    UNBOUNDED,
    /** Rounding errors kept the solver from any verdict. */
    NOT_CONVERGED
  }

  private final Status status;
  private final double[] values;
  private final double[] multipliers;
  private final BitSet tied;
  private final int iterations;

  Solution(Status status, double[] values, double[] multipliers, BitSet tied, int iterations) {
    this.status = status;
    this.values = values;
    this.multipliers = multipliers;
    this.tied = tied;
    this.iterations = iterations;
  }

  static Solution without(Status status, int iterations) {
    return new Solution(status, new double[0], new double[0], new BitSet(), iterations);
  }

  /** Returns how the solve ended. */
  public Status status() {
    return status;
  }

  /** Returns the value of each variable. */
  public double[] values() {
    return values.clone();
  }

  /**
   * Returns, for each row, the rise of the optimum per unit by which the row's bounds are raised:
   * positive at a lower bound, negative at an upper one.
   */
  public double[] multipliers() {
    return multipliers.clone();
  }

  /** Returns the variables that may differ between optima of the first objective. */
  public BitSet tied() {
    return (BitSet) tied.clone();
  }

  /** Returns the number of steps taken. */
  public int iterations() {
    return iterations;
  }

  Solution withValues(double[] otherValues, int moreIterations) {
    return new Solution(status, otherValues, multipliers, tied, iterations + moreIterations);
  }
}

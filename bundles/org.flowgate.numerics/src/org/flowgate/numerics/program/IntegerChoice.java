package org.flowgate.numerics.program;

import org.flowgate.numerics.program.Solution.Status;

/** The best point that a search found for a {@link BlockProgram} with integers. */
public final class IntegerChoice {
  private final Status status;
  private final double[] values;
  private final double gap;

  IntegerChoice(Status status, double[] values, double gap) {
    this.status = status;
    this.values = values;
    this.gap = gap;
  }

  static IntegerChoice without(Status status) {
    return new IntegerChoice(status, new double[0], Double.NaN);
  }

  /** Optimal if there is a point, however large its gap. */
  public Status status() {
    return status;
  }

  public double value(LinearSum sum) {
    return sum.valueAt(values);
  }

  /** No point is cheaper by more than this share of the cost. */
  public double gap() {
    return gap;
  }
}

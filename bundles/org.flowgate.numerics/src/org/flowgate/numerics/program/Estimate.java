package org.flowgate.numerics.program;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flowgate.numerics.program.Solution.Status;

/** A guess of an optimum, which the solver confirms or starts from. A poor one costs only time. */
public final class Estimate {
  private static final double PRIMAL_TOLERANCE = DualActiveSet.LOOSEST_PRIMAL_TOLERANCE;

  /** A value this far beyond its bound may be moved onto it without upsetting the rows. */
  private static final double ROUNDING = 1e-7;

  /** A smaller violation may be the error of the guess. */
  private static final double CLEAR_VIOLATION = 1e-2;

  /** Exactly at a bound for the variables that are thought to rest there. */
  final double[] values;

  /** Exactly zero for the rows that are thought to be slack. */
  final double[] multipliers;

  /**
   * The variables that can move while those at their bounds and the binding rows stay, if known.
   */
  private final Optional<BitSet> tied;

  Estimate(double[] values, double[] multipliers, Optional<BitSet> tied) {
    this.values = values;
    this.multipliers = multipliers;
    this.tied = tied;
  }

  /** Returns whether a variable is thought to lie between its bounds. */
  public boolean isInside(Program program, int variable) {
    return program.lower(variable) < values[variable] && values[variable] < program.upper(variable);
  }

  /** Returns the multiplier of a row, signed as in {@link Solution#multipliers}. */
  public double multiplier(int row) {
    return multipliers[row];
  }

  /** Returns the same values with the multipliers of other rows. */
  public Estimate withMultipliers(double[] others) {
    return new Estimate(values, others.clone(), tied);
  }

  /** Returns the solution if this is the optimum, or leads to a proof that there is none. */
  Optional<Solution> verdict(
      Program program, double dualTolerance, int iterations, Runnable checkpoint) {
    if (isOptimal(program, dualTolerance)) {
      double[] clamped = new double[values.length];
      Arrays.setAll(clamped, j -> Vectors.clamp(values[j], program.lower(j), program.upper(j)));
      return Optional.of(
          new Solution(Status.OPTIMAL, clamped, multipliers, tied.orElseThrow(), iterations));
    }
    return isInfeasible(program, checkpoint)
        ? Optional.of(Solution.without(Status.INFEASIBLE, iterations))
        : Optional.empty();
  }

  /** Every bound and row that is held must have a price, or there might be further ties. */
  private boolean isOptimal(Program program, double dualTolerance) {
    return tied.isPresent()
        && variablesAgree(program, dualTolerance)
        && rowsAgree(program.rows(), dualTolerance)
        && !program.rows().reveal(values);
  }

  /** Without costs, the multipliers of the least violation are the weights of Farkas' proof. */
  private boolean isInfeasible(Program program, Runnable checkpoint) {
    if (OptimalityCheck.of(program, values, multipliers).primalError() < CLEAR_VIOLATION) {
      return false;
    }
    Rows rows = program.rows();
    return rows.estimate(program.withoutCosts(), new double[rows.count()], checkpoint)
        .filter(
            least ->
                Ray.violation(program, least.allRows(), least.multipliers, least.multipliers.length)
                    > PRIMAL_TOLERANCE)
        .isPresent();
  }

  private int[] allRows() {
    return IntStream.range(0, multipliers.length).toArray();
  }

  private boolean variablesAgree(Program program, double tolerance) {

    double[] price = new double[values.length];
    program.rows().combine(allRows(), multipliers, multipliers.length, price);
    Objective objective = program.objective();
    for (int j = 0; j < values.length; j++) {
      double reduced = objective.cost(j) + objective.curvature(j) * values[j] - price[j];
      double below = program.lower(j) - values[j];
      double above = values[j] - program.upper(j);
      boolean agrees =
          below == 0 || above == 0
              ? below == 0 && reduced > tolerance || above == 0 && reduced < -tolerance
              : Math.abs(reduced) <= tolerance && Math.max(below, above) < ROUNDING;
      if (!agrees) {
        return false;
      }
    }
    return true;
  }

  private boolean rowsAgree(Rows rows, double dualTolerance) {
    double[] activity = new double[rows.count()];
    rows.multiply(values, activity);
    for (int i = 0; i < activity.length; i++) {
      double below = rows.lower(i) - activity[i];
      double above = activity[i] - rows.upper(i);
      double size = Math.abs(multipliers[i]);
      double excess = multipliers[i] > 0 ? below : above;
      boolean agrees;
      if (size == 0) {
        agrees = Math.max(below, above) <= PRIMAL_TOLERANCE;
      } else if (size == rows.penalty(i)) {
        agrees = excess >= -PRIMAL_TOLERANCE;
      } else {
        boolean priced = size > dualTolerance && size < rows.penalty(i) - dualTolerance;
        agrees = priced && Math.abs(excess) <= PRIMAL_TOLERANCE;
      }
      if (!agrees) {
        return false;
      }
    }
    return true;
  }
}

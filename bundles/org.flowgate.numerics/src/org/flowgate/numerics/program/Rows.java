package org.flowgate.numerics.program;

import java.util.Optional;

/**
 * The constraints {@code lower ≤ A x ≤ upper} of a program. The matrix is given by its products, so
 * that it need never be formed, and rows may be held back until a solution violates them.
 */
public interface Rows {
  /** Returns the number of rows revealed so far. */
  int count();

  /** Returns the least activity of a row, or negative infinity. */
  double lower(int row);

  /** Returns the greatest activity of a row, or infinity. */
  double upper(int row);

  /** Returns the positive cost per unit of violating a row; infinity if the row must hold. */
  default double penalty(int row) {
    return Double.POSITIVE_INFINITY;
  }

  /** Writes {@code A x} into the first {@link #count()} places of {@code activity}. */
  void multiply(double[] x, double[] activity);

  /** Overwrites {@code sum} with the weighted sum of the first {@code size} of the given rows. */
  void combine(int[] rows, double[] weights, int size, double[] sum);

  /** Returns roughly how many multiplications one product takes. */
  long productCost();

  /**
   * Appends hidden rows that {@code x} violates. Some suffice, as the solver asks again.
   *
   * @return whether any row was appended
   */
  default boolean reveal(double[] x) {
    return false;
  }

  /**
   * Guesses the optimum of a program on these rows by other means, and appends the hidden rows that
   * bind there. The solver asks once, when it finds that very many rows will bind.
   *
   * @param present the multipliers so far, for rows on which the guess has no opinion
   * @param checkpoint to be run now and then; it throws to cancel
   */
  default Optional<Estimate> estimate(Program program, double[] present, Runnable checkpoint) {
    return Optional.empty();
  }
}

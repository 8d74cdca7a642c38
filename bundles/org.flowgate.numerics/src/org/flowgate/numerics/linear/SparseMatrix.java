package org.flowgate.numerics.linear;

import java.util.Optional;
import org.flowgate.numerics.sparse.SingularMatrixException;
import org.flowgate.numerics.sparse.SparseBuilder;
import org.flowgate.numerics.sparse.SparseLu;

/**
 * A square matrix, assembled from entries in any order. It is best if its pattern is nearly
 * symmetric.
 */
public final class SparseMatrix {
  private final SparseBuilder entries;

  /** Starts a matrix of zeros with so many rows and columns. */
  public SparseMatrix(int size) {
    entries = new SparseBuilder(size, size);
  }

  /** Adds to the value at a place. The place becomes part of the pattern even if the value is 0. */
  public void add(int row, int column, double value) {
    entries.add(row, column, value);
  }

  /**
   * Returns the factors, or nothing if the matrix is singular or holds a value that is not finite.
   */
  public Optional<Factors> factor() {
    try {
      return Optional.of(new Factors(SparseLu.factor(entries.build())));
    } catch (SingularMatrixException e) {
      return Optional.empty();
    }
  }

  /**
   * Like {@link #factor()}, but faster, given the factors of another matrix of the same pattern.
   *
   * @throws IllegalArgumentException if the patterns differ
   */
  public Optional<Factors> factorLike(Factors earlier) {
    SparseLu lu = earlier.lu.copy();
    try {
      lu.refactor(entries.build());
      return Optional.of(new Factors(lu));
    } catch (SingularMatrixException e) {
      return Optional.empty();
    }
  }
}

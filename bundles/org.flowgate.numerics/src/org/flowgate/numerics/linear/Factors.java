package org.flowgate.numerics.linear;

import org.flowgate.numerics.sparse.SparseLu;

/** The factors of a {@link SparseMatrix} A. They are immutable, and threads may share them. */
public final class Factors {
  final SparseLu lu;

  Factors(SparseLu lu) {
    this.lu = lu;
  }

  /** Solves A x = b in place: the vector holds b before and x after. */
  public void solve(double[] vector) {
    lu.solve(vector);
  }

  /** Solves Aᵀ x = b in place: the vector holds b before and x after. */
  public void solveTransposed(double[] vector) {
    lu.solveTransposed(vector);
  }
}

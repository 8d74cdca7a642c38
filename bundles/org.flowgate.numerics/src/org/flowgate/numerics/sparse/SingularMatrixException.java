package org.flowgate.numerics.sparse;

/** Signals that a matrix is singular to working precision, or holds a value that is not finite. */
public final class SingularMatrixException extends Exception {
  private static final long serialVersionUID = 1L;

  private final int column;

  /** Creates the signal for the column in which no pivot was found. */
  public SingularMatrixException(int column) {
    super("The matrix is singular: column " + column + " has no usable pivot");
    this.column = column;
  }

  /** Returns a column that depends linearly on others, so that the caller can name its unknown. */
  public int column() {
    return column;
  }
}

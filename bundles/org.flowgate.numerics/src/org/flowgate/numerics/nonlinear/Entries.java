package org.flowgate.numerics.nonlinear;

/** Receives the entries of a sparse derivative. */
@FunctionalInterface
public interface Entries {
  /** Adds a value to an entry. */
  void add(int row, int column, double value);
}

package org.flowgate.schemes.opf.internal.program;

import java.util.List;
import java.util.Map;
import org.flowgate.numerics.nonlinear.Entries;

/** A solved program at its solution, kept so that a {@link PriceSplit} can explain its prices. */
public final class Linearisation {
  /** The multiplier of a row, or of a variable's bound. */
  record Dual(boolean ofRow, int index, double multiplier) {}

  final MarketProgram program;
  final Map<OpfLimit, List<Dual>> duals;
  private final double[] x;

  Linearisation(MarketProgram program, double[] x, Map<OpfLimit, List<Dual>> duals) {
    this.program = program;
    this.x = x;
    this.duals = duals;
  }

  /** Views ask for explanations late and from any thread, and the program has working state. */
  synchronized void addJacobian(Entries jacobian) {
    program.differentiate(x, new double[x.length], jacobian);
  }
}

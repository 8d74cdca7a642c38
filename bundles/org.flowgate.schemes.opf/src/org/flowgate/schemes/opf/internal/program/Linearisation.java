package org.flowgate.schemes.opf.internal.program;

import java.util.List;
import java.util.Map;
import org.flowgate.numerics.nonlinear.Entries;
import org.flowgate.numerics.nonlinear.NonlinearSolution;

/** A solved program at its solution, kept to explain its prices and to start similar programs. */
public final class Linearisation {
  /** The multiplier of a row, or of a variable's bound. */
  record Dual(boolean ofRow, int index, double multiplier) {}

  final MarketProgram program;
  final Map<Limit, List<Dual>> duals;
  final NonlinearSolution solution;

  Linearisation(MarketProgram program, NonlinearSolution solution, Map<Limit, List<Dual>> duals) {
    this.program = program;
    this.solution = solution;
    this.duals = duals;
  }

  /** Views ask for explanations late and from any thread, and the program has working state. */
  synchronized void addJacobian(Entries jacobian) {
    program.differentiate(solution.x(), new double[solution.x().length], jacobian);
  }
}

package org.flowgate.numerics.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.flowgate.numerics.program.BlockProgram.Block;
import org.flowgate.numerics.program.BlockProgram.Variable;
import org.flowgate.numerics.program.Solution.Status;

/**
 * Solves block programs. Linear ones go to HiGHS. Quadratic ones, and linear ones where HiGHS is
 * not at hand, go to the {@link ProgramSolver} as one program.
 */
public final class BlockSolver {
  private final Runnable checkpoint;

  /** Creates a solver that runs a checkpoint now and then; throw from it to cancel. */
  public BlockSolver(Runnable checkpoint) {
    this.checkpoint = checkpoint;
  }

  /** Why HiGHS cannot be used on this machine, as a clause; empty if it can. */
  public static Optional<String> whyNoIntegers() {
    try {
      return HighsLibrary.PROBLEM;
    } catch (LinkageError e) {
      return Optional.of("JNA, through which it is called, is missing");
    }
  }

  /** Solves a program that has no integers, with its duals. */
  public BlockSolution solve(BlockProgram program) {
    if (!program.integers.isEmpty()) {
      throw new IllegalArgumentException("A program with integers has no duals");
    }
    return program.isLinear() && program.size() > 0 && whyNoIntegers().isEmpty()
        ? withHighs(program)
        : asOneProgram(program);
  }

  /**
   * Chooses the integers of a program, unless {@link #whyNoIntegers} says that it cannot.
   *
   * @param gap the search stops once no choice can be better by more than this share of the cost
   * @param guess a choice to try first, which marks the integers that are 1
   */
  public IntegerChoice choose(BlockProgram program, double gap, Optional<BitSet> guess) {
    try (LoadedProgram loaded = new LoadedProgram(program, checkpoint)) {
      loaded.load();
      return new IntegerSearch(program, loaded, gap).run(guess);
    }
  }

  private BlockSolution withHighs(BlockProgram program) {
    try (LoadedProgram loaded = new LoadedProgram(program, checkpoint)) {
      loaded.load();
      Status status = loaded.solve();
      if (status != Status.OPTIMAL) {
        return BlockSolution.without(status);
      }
      Highs.Point optimum = loaded.highs.point();
      double[] x = loaded.breakTies(optimum);
      return finished(
          program, x, loaded.couplingMultipliers(optimum), loaded.blockMultipliers(optimum));
    }
  }

  BlockSolution asOneProgram(BlockProgram program) {
    StackedRows rows = new StackedRows(program);
    Objective cost =
        Objective.quadratic(each(program, Variable::cost), each(program, Variable::curvature));
    Program whole =
        new Program(each(program, Variable::lower), each(program, Variable::upper), cost, rows)
            .thenMinimising(Objective.linear(each(program, Variable::tieCost)));
    Solution solution = new ProgramSolver(checkpoint).solve(whole, rows.start());
    if (solution.status() != Status.OPTIMAL) {
      return BlockSolution.without(solution.status());
    }
    double[] multipliers = solution.multipliers();
    return finished(
        program,
        solution.values(),
        Arrays.copyOf(multipliers, program.couplings.size()),
        rows.byBlock(multipliers));
  }

  private static double[] each(BlockProgram program, ToDoubleFunction<Variable> property) {
    return program.variables.stream().mapToDouble(property).toArray();
  }

  private BlockSolution finished(
      BlockProgram program, double[] x, double[] ofCouplings, double[][] ofBlocks) {
    List<Solution> blocks = new ArrayList<>();
    for (Block block : program.blocks) {
      Solution own = withOwnTiesBroken(block, program.coupled, x, ofBlocks[blocks.size()]);
      System.arraycopy(own.values(), 0, x, block.first(), block.program().size());
      blocks.add(own);
    }
    return new BlockSolution(Status.OPTIMAL, x, ofCouplings, blocks);
  }

  /** Ties among variables that no coupling sees are broken as if the block stood alone. */
  private Solution withOwnTiesBroken(
      Block block, BitSet coupled, double[] x, double[] multipliers) {
    Program own = block.program();
    double[] values = Arrays.copyOfRange(x, block.first(), block.end());
    BitSet held = coupled.get(block.first(), block.end());
    double[] reduced = LoadedProgram.reducedCosts(own, multipliers);
    BitSet tied = new BitSet();
    for (int j = 0; j < reduced.length; j++) {
      tied.set(
          j,
          !held.get(j)
              && own.objective().curvature(j) == 0
              && Math.abs(reduced[j]) <= LoadedProgram.DUAL_TOLERANCE);
    }
    Solution first = new Solution(Status.OPTIMAL, values, multipliers, tied, 0);
    return tied.cardinality() < 2
        ? first
        : new ProgramSolver(checkpoint).breakTies(own.holding(held, values), first);
  }
}

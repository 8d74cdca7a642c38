package org.flowgate.numerics.program;

import java.util.List;
import org.flowgate.numerics.program.Solution.Status;

/** The optimum of a {@link BlockProgram} without integers. All but the status needs it optimal. */
public final class BlockSolution {
  private final Status status;
  private final double[] values;
  private final double[] multipliers;
  private final List<Solution> blocks;

  BlockSolution(Status status, double[] values, double[] multipliers, List<Solution> blocks) {
    this.status = status;
    this.values = values;
    this.multipliers = multipliers;
    this.blocks = blocks;
  }

  static BlockSolution without(Status status) {
    return new BlockSolution(status, new double[0], new double[0], List.of());
  }

  public Status status() {
    return status;
  }

  public double value(LinearSum sum) {
    return sum.valueAt(values);
  }

  /** The multiplier of a coupling row, signed as in {@link Solution#multipliers}. */
  public double multiplier(int coupling) {
    return multipliers[coupling];
  }

  /** The part of one block, in the order in which they were added. */
  public Solution block(int index) {
    return blocks.get(index);
  }
}

package org.flowgate.numerics.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.flowgate.numerics.program.BlockProgram.Block;
import org.flowgate.numerics.program.BlockProgram.Coupling;

/** The rows of a {@link BlockProgram} as one list: the couplings, then the blocks' as revealed. */
final class StackedRows implements Rows {
  private final List<Block> blocks;
  private final List<Coupling> couplings;
  private final List<Place> places = new ArrayList<>();
  private final int[] known;
  private final long couplingTerms;

  private record Place(int block, int row) {}

  StackedRows(BlockProgram program) {
    blocks = program.blocks;
    couplings = program.couplings;
    known = new int[blocks.size()];
    couplingTerms = couplings.stream().mapToLong(row -> row.sum().size()).sum();
    for (int block = 0; block < known.length; block++) {
      takeNewRows(block);
    }
  }

  private void takeNewRows(int block) {
    while (known[block] < rows(block).count()) {
      places.add(new Place(block, known[block]++));
    }
  }

  private Rows rows(int block) {
    return blocks.get(block).program().rows();
  }

  private Place place(int row) {
    return places.get(row - couplings.size());
  }

  /** The blocks' guesses of their multipliers, in the order of these rows. */
  double[] start() {
    double[] start = new double[count()];
    for (int row = couplings.size(); row < start.length; row++) {
      double[] own = blocks.get(place(row).block()).start();
      start[row] = place(row).row() < own.length ? own[place(row).row()] : 0;
    }
    return start;
  }

  /** Sorts values that are in the order of these rows by block and row. */
  double[][] byBlock(double[] byRow) {
    double[][] split = new double[known.length][];
    Arrays.setAll(split, block -> new double[known[block]]);
    for (int row = couplings.size(); row < byRow.length; row++) {
      split[place(row).block()][place(row).row()] = byRow[row];
    }
    return split;
  }

  @Override
  public int count() {
    return couplings.size() + places.size();
  }

  @Override
  public double lower(int row) {
    return row < couplings.size()
        ? couplings.get(row).lower()
        : rows(place(row).block()).lower(place(row).row());
  }

  @Override
  public double upper(int row) {
    return row < couplings.size()
        ? couplings.get(row).upper()
        : rows(place(row).block()).upper(place(row).row());
  }

  @Override
  public double penalty(int row) {
    return row < couplings.size()
        ? couplings.get(row).penalty()
        : rows(place(row).block()).penalty(place(row).row());
  }

  @Override
  public void multiply(double[] x, double[] activity) {
    double[][] own = new double[known.length][];
    for (int block = 0; block < own.length; block++) {
      own[block] = new double[known[block]];
      rows(block).multiply(part(x, block), own[block]);
    }
    for (int row = 0; row < count(); row++) {
      activity[row] =
          row < couplings.size()
              ? couplings.get(row).sum().valueAt(x)
              : own[place(row).block()][place(row).row()];
    }
  }

  @Override
  public void combine(int[] chosen, double[] weights, int size, double[] sum) {
    Arrays.fill(sum, 0);
    LinearSum[] ofBlock = new LinearSum[known.length];
    Arrays.setAll(ofBlock, block -> new LinearSum());
    for (int i = 0; i < size; i++) {
      if (chosen[i] >= couplings.size()) {
        ofBlock[place(chosen[i]).block()].plus(weights[i], place(chosen[i]).row());
      } else if (weights[i] != 0) {
        LinearSum row = couplings.get(chosen[i]).sum();
        for (int term = 0; term < row.size(); term++) {
          sum[row.variable(term)] += weights[i] * row.weight(term);
        }
      }
    }
    for (int block = 0; block < ofBlock.length; block++) {
      if (!ofBlock[block].isConstant()) {
        addCombination(blocks.get(block), ofBlock[block], sum);
      }
    }
  }

  private static void addCombination(Block block, LinearSum ofRows, double[] sum) {
    int[] rows = new int[ofRows.size()];
    double[] weights = new double[rows.length];
    Arrays.setAll(rows, ofRows::variable);
    Arrays.setAll(weights, ofRows::weight);
    double[] part = new double[block.program().size()];
    block.program().rows().combine(rows, weights, rows.length, part);
    for (int j = 0; j < part.length; j++) {
      sum[block.first() + j] += part[j];
    }
  }

  @Override
  public long productCost() {
    return couplingTerms
        + blocks.stream().mapToLong(block -> block.program().rows().productCost()).sum();
  }

  @Override
  public boolean reveal(double[] x) {
    int before = count();
    for (int block = 0; block < known.length; block++) {
      if (rows(block).reveal(part(x, block))) {
        takeNewRows(block);
      }
    }
    return count() > before;
  }

  private double[] part(double[] x, int block) {
    return Arrays.copyOfRange(x, blocks.get(block).first(), blocks.get(block).end());
  }
}

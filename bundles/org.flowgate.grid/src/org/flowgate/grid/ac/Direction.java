package org.flowgate.grid.ac;

import java.util.Arrays;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;

/**
 * How a {@link Continuation} loads a grid: what each unit adds per unit of the loading λ, and which
 * generators cover the extra losses. Arrays are by unit index, and count production for a generator
 * and consumption for a load. Immutable.
 */
public final class Direction {
  final double[] mw;
  final double[] mvar;
  final double[] slackWeights;

  /**
   * Any direction.
   *
   * @param mvar not used for a generator that controls voltage
   * @param slackWeights as in {@link PowerFlow#withSlackWeights}
   */
  public Direction(double[] mw, double[] mvar, double[] slackWeights) {
    this.mw = mw.clone();
    this.mvar = PowerFlow.sized(mvar, mw.length);
    this.slackWeights = PowerFlow.sized(slackWeights, mw.length);
  }

  /**
   * A trade on top of the starting point. Loads add the reactive power of their bid part, and the
   * sellers share the extra losses in proportion to what they sell.
   */
  public static Direction ofTrade(Grid grid, double[] tradedMw) {
    double[] mvar = new double[tradedMw.length];
    for (Unit load : grid.loads()) {
      mvar[load.index()] = load.reactive().mvarPerMw() * tradedMw[load.index()];
    }
    return new Direction(tradedMw, mvar, tradedMw);
  }

  /**
   * Every unit grows by the factor 1 + λ from these whole quantities, loads at constant power
   * factor. The generators share the extra losses in proportion to their output.
   */
  public static Direction scaling(Grid grid, double[] unitMw) {
    double[] mvar = new double[unitMw.length];
    for (Unit load : grid.loads()) {
      mvar[load.index()] = load.mvarAt(unitMw[load.index()]);
    }
    return new Direction(unitMw, mvar, Arrays.stream(unitMw).map(mw -> Math.max(0, mw)).toArray());
  }

  /** The same direction, with the extra losses left to each island's reference bus. */
  public Direction withReferenceSlack() {
    return new Direction(mw, mvar, new double[mw.length]);
  }
}

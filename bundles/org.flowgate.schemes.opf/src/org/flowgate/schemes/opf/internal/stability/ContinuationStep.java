package org.flowgate.schemes.opf.internal.stability;

import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.grid.ac.Continuation;
import org.flowgate.grid.ac.Direction;
import org.flowgate.grid.ac.PowerFlow;
import org.flowgate.grid.ac.Voltages;
import org.flowgate.market.Progress;
import org.flowgate.schemes.opf.internal.program.OpfSolution;
import org.flowgate.schemes.opf.internal.program.Start;
import org.flowgate.schemes.opf.internal.program.StatePoint;

/**
 * The paper's way to the next margin: move the bids along their sensitivities, and see how far a
 * continuation power flow then gets with the generators' voltages held.
 */
final class ContinuationStep {
  /** The length of the first move of the bids, per unit. */
  private static final double MOVE = 0.05;

  private static final int TRIES = 6;

  private final Grid grid;
  private final Progress progress;

  ContinuationStep(Grid grid, Progress progress) {
    this.grid = grid;
    this.progress = progress;
  }

  /** A margin at least {@code leastGain} above that of the outcome; NaN if no try gets there. */
  double next(OpfSolution outcome, double leastGain) {
    double[] direction = BidSensitivities.direction(grid, outcome);
    int tries = outcome.welfareSlope() == 0 ? 1 : TRIES;
    double moveMw = MOVE * grid.network().baseMva();
    for (int attempt = 0; attempt < tries; attempt++) {
      double[] mw = new double[direction.length];
      for (Unit unit : grid.units()) {
        double moved = outcome.unitMw()[unit.index()] + moveMw * direction[unit.index()];
        mw[unit.index()] = Math.max(unit.minMw(), Math.min(unit.maxMw(), moved));
      }
      double margin = margin(outcome, mw);
      if (margin >= outcome.margin() + leastGain) {
        return margin;
      }
      moveMw /= 2;
    }
    return Double.NaN;
  }

  /** The least continuation margin of some bids over the outcome's stressed states, or NaN. */
  private double margin(OpfSolution outcome, double[] mw) {
    Continuation continuation =
        Continuation.along(Direction.scaling(grid, mw))
            .withBrokenLimitsWaived(true)
            .withMaxLoading(StabilityOptions.MARGIN_CAP)
            .withCheckpoint(progress::checkCancelled);
    StatePoint operating = outcome.operating();
    PowerFlow flow =
        PowerFlow.of(grid)
            .withUnitMw(mw)
            .withLinkMw(operating.linkMw())
            .withReactiveLimits(true)
            .withDistributedSlack()
            .startingFrom(new Voltages(operating.voltage(), operating.angle()));
    double least = StabilityOptions.MARGIN_CAP;
    Start solved = outcome.asStart();
    int[] states =
        outcome.points().stream()
            .mapToInt(point -> Math.max(StatePoint.INTACT, point.state()))
            .distinct()
            .toArray();
    for (int outage : states) {
      // While the margin is free the stressed voltages are arbitrary, so they are no guide.
      StatePoint held = outcome.welfareSlope() == 0 ? operating : solved.nearest(outage);

      PowerFlow state = flow.withVoltageSetpoints(held.setpoints()).withOutage(outage);
      least = Math.min(least, continuation.trace(state.solve()).loading());
    }
    return least;
  }
}

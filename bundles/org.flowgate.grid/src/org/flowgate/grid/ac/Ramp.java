package org.flowgate.grid.ac;

import java.util.Arrays;
import java.util.Locale;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;

/**
 * The last resort of a power flow: solves a fraction of the schedule, and follows that solution up
 * to the whole. Where it ends sooner, that tells the user how much the network can carry.
 */
final class Ramp {
  private static final double[] STARTING_SHARES = {0.7, 0.4, 0.1};

  private Ramp() {}

  /** Returns a solution, or else the failure with what the ramp found out. */
  static PowerFlowResult rescue(PowerFlowResult failed, double[] unitMw, double[] slackWeights) {
    PowerFlow flow = failed.powerFlow().withRamp(false);
    Grid grid = flow.grid();
    double[] mvar = new double[unitMw.length];
    for (Unit load : grid.loads()) {
      mvar[load.index()] = load.reactive().mvarPerMw() * unitMw[load.index()];
    }
    for (double share : STARTING_SHARES) {
      PowerFlowResult start =
          flow.withUnitMw(Arrays.stream(unitMw).map(mw -> share * mw).toArray()).solve();
      if (start.converged()) {
        Margin margin =
            Continuation.along(new Direction(unitMw, mvar, slackWeights))
                .withVoltageLimits(false)
                .withCurrentLimits(false)
                .withMaxLoading(1 - share)
                .trace(start);
        return conclude(failed, flow, margin, share + margin.loading());
      }
    }
    return failed;
  }

  private static PowerFlowResult conclude(
      PowerFlowResult failed, PowerFlow flow, Margin margin, double reachedShare) {
    return switch (margin.limit().kind()) {
      case MAX_LOADING ->
          flow.startingFrom(margin.path().get(0).voltages(), margin.controls).solve();
      case NOSE, LIMIT_INDUCED_COLLAPSE ->
          failed.explained(
              String.format(
                  Locale.ROOT,
                  "With all loads and outputs scaled down together, there are solutions up to"
                      + " %.1f %% of the schedule, where they end in a %s.",
                  Math.floor(1000 * reachedShare) / 10,
                  margin.limit().describe(flow.grid().network())));
      default -> failed;
    };
  }
}

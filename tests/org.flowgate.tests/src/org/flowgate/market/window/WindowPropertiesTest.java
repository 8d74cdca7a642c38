package org.flowgate.market.window;

import static org.flowgate.market.window.TinySystem.PERIODS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.flowgate.market.Progress;
import org.flowgate.market.Status;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.run.RunState;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.market.run.WindowResult;
import org.flowgate.market.run.WindowRunner;
import org.junit.jupiter.api.Test;

/** Windows on tiny random systems, against trying every commitment. */
class WindowPropertiesTest {
  private static final Schemes SCHEMES = Schemes.installed();
  private static final int SEEDS = 40;

  private static WindowResult run(Horizon horizon, String scheme, RunState opening) {
    return new WindowRunner(SCHEMES, horizon).run(Setup.of(scheme), opening, Progress.NONE);
  }

  /**
   * Infinite for a window that is infeasible. Any other failure, such as one of the audit, fails
   * the test.
   */
  private static double cost(WindowResult result, double hours) {
    double cost = 0;
    for (SchemeResult period : result.periods()) {
      if (period.status() == Status.INFEASIBLE) {
        assertTrue(period.messages().get(0).contains("At period "), period.messages().get(0));
        return Double.POSITIVE_INFINITY;
      }
      assertTrue(period.isSolved(), period.messages()::toString);
      period
          .stages()
          .forEach(
              stage ->
                  assertTrue(
                      stage.findings().stream().noneMatch(found -> found.fatal()),
                      stage.findings()::toString));
      cost += hours * period.outcome().orElseThrow().metric(Metric.PRODUCTION_COST);
    }
    return cost;
  }

  @Test
  void oneWindowFindsTheCheapestCommitment() {
    int feasible = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      TinySystem system = new TinySystem(seed);
      double least = Enumeration.leastCost(system);
      Horizon horizon = system.horizon(0, PERIODS);
      for (String scheme : List.of("nodal", "england-wales")) {
        assertEquals(
            least,
            cost(run(horizon, scheme, RunState.initial(horizon)), system.hours),
            0.01,
            scheme + ", seed " + seed);
      }
      feasible += Double.isFinite(least) ? 1 : 0;
    }
    assertTrue(feasible > SEEDS / 2 && feasible < SEEDS, feasible + " are feasible");
  }

  @Test
  void windowsThatSeeTheEndLoseNothingAtTheirSeams() {
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      TinySystem system = new TinySystem(seed);
      RunState state = RunState.initial(system.horizon(0, PERIODS));
      double whole = cost(run(system.horizon(0, PERIODS), "nodal", state), system.hours);
      double rolled = 0;
      for (int t = 0; t < PERIODS && Double.isFinite(whole); t++) {
        WindowResult result = run(system.horizon(t, PERIODS).keeping(1), "nodal", state);
        rolled += cost(result, system.hours);
        state = result.closing();
      }
      assertEquals(Double.isFinite(whole) ? whole : 0, rolled, 0.01, "seed " + seed);
    }
  }
}

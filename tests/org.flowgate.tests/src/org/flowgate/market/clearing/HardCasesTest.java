package org.flowgate.market.clearing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.flowgate.grid.Grid;
import org.flowgate.market.Stage;
import org.flowgate.market.Status;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.model.Case;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;

/** Every scheme on awkward cases. The property flowgate.seeds makes the search longer. */
class HardCasesTest {
  private static final List<String> REDISPATCHING =
      List.of("sweden", "norway", "england-wales", "california");

  /** Cases whose sensitivities carry enough rounding to offer false pivots and false prices. */
  private static final int[] NOISIEST_SEEDS = {237, 310, 376};

  private static void forEachCase(Consumer<Case> check) {
    List<String> failures = new ArrayList<>();
    int first = Integer.getInteger("flowgate.firstSeed", 0);
    IntStream range = IntStream.range(first, first + Integer.getInteger("flowgate.seeds", 120));
    for (int seed : IntStream.concat(range, IntStream.of(NOISIEST_SEEDS)).toArray()) {
      try {
        check.accept(HardCases.of(seed, seed % 10 == 0 ? 45 : 14));
      } catch (AssertionError e) {
        failures.add("\nseed " + seed + ": " + e.getMessage());
      }
    }
    assertEquals(List.of(), failures);
  }

  @Test
  void intactNetwork() {
    forEachCase(model -> assertAllSchemesAreRight(Runs.grid(model), "none"));
  }

  @Test
  void everyOutage() {
    forEachCase(model -> assertAllSchemesAreRight(Runs.grid(model), "n-1"));
  }

  private static void assertAllSchemesAreRight(Grid grid, String security) {
    StageResult nodal = Runs.solve(grid, "nodal", "security=" + security);
    new NodalProof(grid, nodal.stage()).assertOptimal();
    if (security.equals("n-1")) {
      new NodalProof(grid, nodal.stage()).assertSecure();
    }
    double optimum = netCost(grid, nodal.stage());
    double tolerance =
        1e-4 * Math.max(1, Math.max(-nodal.stage().minPrice(), nodal.stage().maxPrice()));
    boolean sameBids = grid.units().stream().allMatch(unit -> unit.adjustment().isEmpty());
    for (String scheme : REDISPATCHING) {
      SchemeResult result = Runs.run(grid, scheme, "security=" + security);
      if (result.status() == Status.INFEASIBLE && !scheme.equals("sweden")) {
        // Held loads and merged zones can rule out the schedule that the limits were set around.
        assertTrue(!result.causes().isEmpty(), scheme + " " + result.messages());
        continue;
      }
      StageResult outcome = Runs.outcome(result);
      if (!scheme.equals("california")) {
        new NodalProof(grid, outcome.stage()).assertFeasible();
        double loss = netCost(grid, outcome.stage()) - optimum;
        assertTrue(!(loss < -tolerance), scheme + " beats nodal by " + -loss);
        assertTrue(
            !(loss > tolerance && sameBids) || scheme.equals("england-wales"),
            scheme + " loses " + loss);
      }
    }
  }

  @Test
  void overloadedCasesAreSolvedOrExplained() {
    forEachCase(
        model -> {
          model
              .getBranches()
              .forEach(
                  line -> {
                    line.setRatingMva(0.7 * line.getRatingMva());
                    line.setEmergencyRatingMva(0.6 * line.getEmergencyRatingMva());
                  });
          Grid grid = Runs.grid(model);
          assertSolvedOrExplained(grid, "security=none");
          assertSolvedOrExplained(grid, "security=n-1");
          assertSolvedOrExplained(grid, "security=n-1", "securityPenalty=200", "shedPrice=1000");
        });
  }

  private static void assertSolvedOrExplained(Grid grid, String... options) {
    for (String scheme : List.of("nodal", "sweden", "england-wales", "california")) {
      SchemeResult result = Runs.run(grid, scheme, options);
      if (result.status() == Status.INFEASIBLE) {
        assertTrue(!result.causes().isEmpty(), scheme + " " + result.messages());
      } else if (scheme.equals("nodal")) {
        new NodalProof(grid, Runs.outcome(result).stage()).assertOptimal();
      } else {
        assertTrue(
            Runs.outcome(result).metric(Metric.OVERLOAD) == 0 || scheme.equals("california"),
            scheme);
      }
    }
  }

  private static double netCost(Grid grid, Stage stage) {
    return grid.units().stream().mapToDouble(u -> u.netCost(stage.mw(u.index()))).sum();
  }
}

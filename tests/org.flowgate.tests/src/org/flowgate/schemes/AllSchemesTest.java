package org.flowgate.schemes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.flowgate.conformance.Conformance;
import org.flowgate.conformance.RandomCases;
import org.flowgate.grid.Grid;
import org.flowgate.market.Progress;
import org.flowgate.market.Scheme;
import org.flowgate.market.Stage;
import org.flowgate.market.Status;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.model.Case;
import org.flowgate.testing.Runs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for every scheme that is installed. */
class AllSchemesTest {
  private static final int SEEDS = 8;

  static Stream<String> all() {
    return Runs.SCHEMES.all().stream().map(Scheme::id);
  }

  static Stream<String> dc() {
    return Runs.SCHEMES.all().stream().filter(scheme -> !scheme.isAc()).map(Scheme::id);
  }

  @ParameterizedTest
  @MethodSource("all")
  void passesTheConformanceKit(String id) {
    Conformance kit =
        Conformance.of(Runs.SCHEMES.find(id).orElseThrow(), Map.of(), List.of(), Progress.NONE);
    assertEquals(List.of(), kit.faults());
    assertEquals(
        List.of(),
        kit.trials().stream().filter(t -> t.result().status() == Status.NOT_CONVERGED).toList());
  }

  @ParameterizedTest
  @MethodSource("dc")
  void moneyAddsUpAndNoSecureOutcomeBeatsNodal(String id) {
    int secure = 0;
    for (RandomCases.Bids bids : RandomCases.Bids.values()) {
      for (int seed = 0; seed < SEEDS; seed++) {
        Grid grid = Runs.grid(RandomCases.of(seed, 6 + 3 * seed, bids));
        double best = Runs.solve(grid, "nodal").metric(Metric.SOCIAL_SURPLUS);
        for (StageResult stage : Runs.run(grid, id).stages()) {
          double shares =
              stage.metric(Metric.PRODUCER_SURPLUS)
                  + stage.metric(Metric.CONSUMER_SURPLUS)
                  + stage.metric(Metric.MERCHANDISE_SURPLUS);
          double welfare =
              grid.units().stream()
                  .mapToDouble(
                      u ->
                          (u.isGenerator() || u.fixedMw() == 0 ? 0 : u.fixedMw() * u.fixedValue())
                              - u.netCost(stage.stage().mw(u.index())))
                  .sum();
          assertEquals(welfare, shares, 1e-5, grid.name());
          if (stage.metric(Metric.OVERLOAD) == 0) {
            secure++;
            assertTrue(welfare <= best + 1e-3, grid.name() + " " + bids);
          }
        }
      }
    }
    assertTrue(secure > 0);
  }

  @ParameterizedTest
  @MethodSource("dc")
  void theOrderOfBusesAndBranchesChangesNothing(String id) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Case model =
          RandomCases.of(
              seed, 16, seed % 2 == 0 ? RandomCases.Bids.ELASTIC : RandomCases.Bids.QUADRATIC);
      SchemeResult before = Runs.run(Runs.grid(model), id);
      ECollections.reverse(model.getBuses());
      ECollections.reverse(model.getBranches());
      SchemeResult after = Runs.run(Runs.grid(model), id);
      assertEquals(before.status(), after.status());
      for (int s = 0; s < before.stages().size(); s++) {
        Stage expected = before.stages().get(s).stage();
        assertArrayEquals(expected.mw(), after.stages().get(s).stage().mw(), 1e-4, "seed " + seed);
        assertArrayEquals(
            expected.payments(), after.stages().get(s).stage().payments(), 1e-2, "seed " + seed);
      }
    }
  }
}

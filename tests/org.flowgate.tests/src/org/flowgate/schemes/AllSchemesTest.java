package org.flowgate.schemes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.EList;
import org.flowgate.conformance.Conformance;
import org.flowgate.conformance.RandomCases;
import org.flowgate.conformance.internal.AwkwardNetworks;
import org.flowgate.grid.Grid;
import org.flowgate.market.Progress;
import org.flowgate.market.Scheme;
import org.flowgate.market.Status;
import org.flowgate.market.result.Finding;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.market.result.UnitResult;
import org.flowgate.model.Case;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;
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
    // The sweep only draws charts. The other tests here run it, once for each case.
    Map<String, String> options = id.equals("stability-opf") ? Map.of("sweep", "none") : Map.of();
    Conformance kit =
        Conformance.of(Runs.SCHEMES.find(id).orElseThrow(), options, List.of(), Progress.NONE);
    assertEquals(List.of(), kit.faults());
    assertEquals(
        List.of(),
        kit.trials().stream().filter(t -> t.result().status() == Status.NOT_CONVERGED).toList());
  }

  @Test
  void theSweepOfMarginsSurvivesAwkwardNetworks() {
    for (Case model : AwkwardNetworks.all()) {
      Status status = Runs.run(Grid.of(model), "stability-opf").status();
      assertTrue(status != Status.FAILED && status != Status.NOT_CONVERGED, model.getName());
    }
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
  @MethodSource("all")
  void theOrderOfRowsChangesNothing(String id) {
    for (Case model : cases(id)) {
      SchemeResult before = Runs.run(Runs.grid(model), id);
      Random random = new Random(model.getName().hashCode());
      Stream.<EList<?>>of(
              model.getBuses(),
              model.getBranches(),
              model.getGenerators(),
              model.getLoads(),
              model.getZones(),
              model.getCoordinators())
          .forEach(rows -> shuffle(rows, random));
      SchemeResult after = Runs.run(Runs.grid(model), id);
      assertEquals(before.status(), after.status(), model.getName());
      assertEquals(before.stages().size(), after.stages().size(), model.getName());
      for (int s = 0; s < before.stages().size(); s++) {
        Map<String, UnitResult> expected = new HashMap<>();
        before.stages().get(s).units().forEach(u -> expected.put(u.unit().describe(), u));
        for (UnitResult found : after.stages().get(s).units()) {
          String place = model.getName() + ", stage " + s + ", " + found.unit().describe();
          assertEquals(expected.get(found.unit().describe()).mw(), found.mw(), 1e-3, place);
          assertEquals(
              expected.get(found.unit().describe()).payment(), found.payment(), 0.1, place);
        }
      }
    }
  }

  private static void shuffle(EList<?> rows, Random random) {
    for (int i = rows.size() - 1; i > 0; i--) {
      rows.move(i, random.nextInt(i + 1));
    }
  }

  /**
   * Separate coordinators have a cost of their own, so here there are none. So has one price for a
   * whole range of output, so bilateral trades get flat offers. AC schemes pay for losses.
   */
  @ParameterizedTest
  @MethodSource("all")
  void anUncongestedCaseCostsNothingExtra(String id) {
    for (Case model : cases(id)) {
      model.getBranches().forEach(branch -> branch.setRatingMva(CaseBuilder.UNLIMITED));
      model.getGenerators().forEach(unit -> unit.setCoordinator(null));
      model.getLoads().forEach(unit -> unit.setCoordinator(null));
      if (id.equals("bilateral")) {
        model
            .getGenerators()
            .forEach(g -> g.setBid(CaseBuilder.price(10 + model.getGenerators().indexOf(g))));
      }
      SchemeResult result = Runs.run(Runs.grid(model), id);
      StageResult outcome = Runs.outcome(result);
      double allowed = result.isAc() ? 0.03 * outcome.metric(Metric.PRODUCTION_COST) : 1e-4;
      assertEquals(0, outcome.metric(Metric.CONGESTION_COST), allowed, model.getName());
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void moneyIsVerifiedAndOfTheOrderOfCost(String id) {
    int solved = 0;
    for (Case model : cases(id)) {
      for (StageResult outcome : Runs.run(Runs.grid(model), id).outcome().stream().toList()) {
        solved++;
        double cost = outcome.metric(Metric.PRODUCTION_COST);
        for (Metric money : List.of(Metric.CONSUMER_PAYMENT, Metric.PRODUCER_REVENUE)) {
          double share = outcome.metric(money) / cost;
          assertTrue(
              share > 0.5 && share < 5,
              model.getName() + ": " + money + " is " + share + " times the cost");
        }
        assertTrue(
            outcome.findings().stream().noneMatch(f -> f.check() == Finding.Check.UNVERIFIED),
            model.getName());
      }
    }
    assertTrue(solved > cases(id).size() / 2, solved + " solved");
  }

  /** Every kind of bid; fewer and smaller cases for the AC schemes, which are slower. */
  private static List<Case> cases(String id) {
    boolean ac = Runs.SCHEMES.find(id).orElseThrow().isAc();
    List<Case> cases = new ArrayList<>();
    for (RandomCases.Bids bids : RandomCases.Bids.values()) {
      for (int seed = 0; seed < (ac ? 2 : SEEDS); seed++) {
        Case model = RandomCases.of(seed, 6 + 2 * seed, bids);
        model.setName(model.getName() + " " + bids);
        cases.add(model);
      }
    }
    return cases;
  }
}

package org.flowgate.schemes.auction.internal;

import static org.flowgate.schemes.auction.internal.SixBus.SCHEME;
import static org.flowgate.testing.Runs.figure;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.market.Status;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.Finding;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.report.answers.Answers;
import org.flowgate.testing.PublicCases;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The scheme on grids that have neither fixed generation nor demand bids. */
class ImportedAuctionTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "matpower/case9.m",
        "matpower/case30pwl.m",
        "matpower/case24_ieee_rts.m",
        "matpower/case118.m",
        "pglib/pglib_opf_case5_pjm.m",
        "pglib/pglib_opf_case30_ieee.m",
        "pglib/pglib_opf_case57_ieee.m"
      })
  void endsWithinEveryLimitThatWasNotWaived(String name) {
    Grid grid = PublicCases.grid(name);
    SchemeResult result = Runs.run(grid, SCHEME);
    StageResult outcome = Runs.outcome(result);
    assertEquals(outcome.stage().waivers().size(), outcome.findings().size());
    int states = 1 + DcNetwork.of(grid.network()).meshedBranches().size();
    assertEquals(states, Runs.table(result, "margins").rows().size());
    assertTrue(figure(result, "finalSatcMw") >= (1 - 1e-4) * figure(result, "finalTradeMw"));
  }

  @Test
  void theAuditShowsOnlyLimitsThatWereWaived() {
    SchemeResult result =
        Runs.run(PublicCases.grid("matpower/case14.m"), SCHEME, "fixedGeneration=optimum");
    List<Object> waived =
        Runs.table(result, "brokenLimits").rows().stream()
            .filter(row -> row.get(0).equals("intact"))
            .map(row -> row.get(1))
            .toList();
    List<Finding> findings =
        Runs.outcome(result).findings().stream().filter(f -> f.elements().size() == 1).toList();
    assertFalse(findings.isEmpty());
    for (Finding finding : findings) {
      assertTrue(
          waived.contains("upper voltage limit at bus " + finding.elements().get(0).id()),
          finding.message());
    }
    assertEquals(
        Status.INFEASIBLE,
        Runs.run(
                PublicCases.grid("matpower/case14.m"),
                SCHEME,
                "fixedGeneration=optimum",
                "brokenLimits=stop")
            .status());
  }

  @Test
  void theShareOfLoadThatIsBidCanBeChosen() {
    SchemeResult result =
        Runs.run(PublicCases.grid("matpower/case9.m"), SCHEME, "bidShare=20", "security=none");
    assertEquals(63, figure(result, "tradeMw"), 1e-6);
    assertEquals(315, Runs.outcome(result).metric(Metric.CONSUMPTION), 1e-6);
  }

  @Test
  void fixedGenerationFromTheOptimumIsCheaperThanFromAnArbitrarySchedule() {
    Grid grid = PublicCases.pglib("case5_pjm");
    assertTrue(marketCost(grid, "optimum") < 0.9 * marketCost(grid, "schedule"));
    assertEquals(marketCost(grid, "optimum"), marketCost(grid, "auto"), 1e-9);
  }

  private static double marketCost(Grid grid, String basis) {
    SchemeResult result = Runs.run(grid, SCHEME, "fixedGeneration=" + basis, "security=none");
    return result.market().orElseThrow().metric(Metric.PRODUCTION_COST);
  }

  /** 19.04 $/MWh is the price of one market with no network. */
  @Test
  void thePriceIsThatOfTheWholeLoadAndEveryGeneratorCoversItsCost() {
    SchemeResult result = Runs.run(PublicCases.pglib("case162_ieee_dtc"), SCHEME, "security=none");
    assertEquals(19.04, figure(result, "clearingPrice"), 0.005);
    for (StageResult stage : result.stages()) {
      assertTrue(
          stage.units().stream()
              .filter(u -> u.unit().isGenerator())
              .allMatch(u -> u.surplus() > -1e-6));
    }
  }

  @Test
  void theAcOptimumStandsInWhereTheStoredSetPointsHaveNoPowerFlow() {
    SchemeResult result =
        Runs.run(PublicCases.pglib("case300_ieee"), SCHEME, "security=none", "maxSteps=10");
    assertEquals(0, Runs.outcome(result).metric(Metric.OVERLOAD));
    assertTrue(result.messages().toString().contains("follows the AC optimum"));
  }

  @Test
  void aScheduleWhoseLimitsWereWaivedIsNotCalledSecure() {
    Grid grid = PublicCases.pglib("case5_pjm");
    SchemeResult result = Runs.run(grid, SCHEME);
    assertEquals(
        List.of(), Answers.of(new Comparison(grid, List.of(result))).rankings().get(0).ranked());
    String messages = result.messages().toString();
    assertTrue(messages.contains("is not secure"));
    assertFalse(messages.replace("is not secure", "").contains("secure"), messages);
  }

  @Test
  void aReferenceUnitAtItsMinimumIsNotPushedBelowIt() {
    StageResult outcome =
        Runs.solve(PublicCases.pglib("case118_ieee__api"), SCHEME, "security=none", "maxSteps=10");
    assertTrue(
        outcome.units().stream()
            .filter(u -> u.unit().isGenerator())
            .allMatch(u -> u.mw() >= u.unit().minMw() - 1e-4));
  }
}

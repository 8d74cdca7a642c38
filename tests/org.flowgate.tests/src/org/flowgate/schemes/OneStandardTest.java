package org.flowgate.schemes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowgate.grid.Grid;
import org.flowgate.market.Status;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.FourBuses;
import org.flowgate.testing.PublicCases;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every DC scheme that sees the whole network can be held to the same outages. */
class OneStandardTest {
  /** Rising costs, which price signals need no approximation for. */
  private static FourBuses rising() {
    FourBuses four = new FourBuses();
    four.g1.setBid(CaseBuilder.quadratic(10, 0.01));
    four.g2.setBid(CaseBuilder.quadratic(30, 0.02));
    four.g4.setBid(CaseBuilder.quadratic(60, 0.03));
    four.list().getGenerators().add(four.g2);
    return four;
  }

  @ParameterizedTest
  @CsvSource({"n-1, known", "n-1, inferred", "list, known", "list, inferred"})
  void signalsLeadToTheSecureOptimum(String security, String costs) {
    Grid grid = rising().grid();
    StageResult steered =
        Runs.solve(grid, "price-signals", "security=" + security, "costs=" + costs);
    assertArrayEquals(
        Runs.solve(grid, "nodal", "security=" + security).stage().mw(), steered.stage().mw(), 1e-4);
    assertEquals(List.of(), steered.findings());
  }

  /**
   * With a zone for each bus, every scheme sees every line, and must end where the nodal market
   * does.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {"england-wales", "sweden", "norway", "california", "zonal-ntc", "flow-based"})
  void everySchemeOnTheSharedClearingTakesRemedies(String scheme) {
    FourBuses four = new FourBuses().withShifter(10, 2).withCurativeMw(20);
    IntStream.rangeClosed(1, 4).forEach(bus -> four.builder.zone("Z" + bus, bus));
    four.list().getGenerators().add(four.g2);
    Grid grid = four.grid();
    for (String options :
        List.of(
            "phaseShifters=preventive",
            "openings=1",
            "security=list",
            "security=n-1 curative=true phaseShifters=both")) {
      StageResult outcome = Runs.solve(grid, scheme, options.split(" "));
      assertEquals(List.of(), outcome.findings(), options);
      assertEquals(
          Runs.solve(grid, "nodal", options.split(" ")).metric(Metric.PRODUCTION_COST),
          outcome.metric(Metric.PRODUCTION_COST),
          1e-4,
          options);
    }
    assertEquals(
        List.of(),
        Runs.solve(grid, scheme, "redispatchObjective=volume", "security=n-1").findings());
  }

  @Test
  void curativeSecurityIsRankedApart() {
    Grid grid = new FourBuses().grid();
    assertEquals(
        "n-1 with cures", Runs.run(grid, "nodal", "security=n-1", "curative=true").security());
    assertEquals("none", Runs.run(grid, "nodal", "curative=true").security());
  }

  @Test
  void signalsLeaveWhatThePenaltyAllows() {
    FourBuses four = rising();
    four.g4.setMaxMw(50);
    Grid grid = four.grid();
    assertEquals(Status.INFEASIBLE, Runs.run(grid, "price-signals", "security=n-1").status());
    SchemeResult result = Runs.run(grid, "price-signals", "security=n-1", "securityPenalty=500");
    assertArrayEquals(
        Runs.solve(grid, "nodal", "security=n-1", "securityPenalty=500").stage().mw(),
        Runs.outcome(result).stage().mw(),
        1e-4);
    assertTrue(result.messages().toString().contains("not secure"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"n-1", "list"})
  void bilateralTradesEndSecure(String security) {
    StageResult outcome = Runs.solve(rising().grid(), "bilateral", "security=" + security);
    assertEquals(0, outcome.metric(Metric.SECURITY_EXCESS));
    assertEquals(List.of(), outcome.findings());
  }

  @Test
  void bilateralPenalisesTheWorstOutageOfALine() {
    // G1 sells all 300 MW. The diagonal is 50 MW over intact, and 80 MW over after losing a side.
    SchemeResult result = Runs.run(rising().grid(), "bilateral", "security=n-1");
    List<Object> row = Runs.table(result, "contributions").rows().get(0);
    assertTrue(row.get(0).toString().startsWith("1-4 after losing "), row.toString());
    assertArrayEquals(
        new double[] {80, 200, 80},
        Stream.of(1, 4, 5).mapToDouble(cell -> (Double) row.get(cell)).toArray(),
        1e-6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "england-wales",
        "sweden",
        "zonal-ntc",
        "flow-based",
        "price-signals",
        "bilateral"
      })
  void publicCaseIsSecuredAtNoLessThanTheNodalCost(String scheme) {
    StageResult outcome = Runs.solve(PublicCases.pglib("case57_ieee"), scheme, "security=n-1");
    assertEquals(0, outcome.metric(Metric.SECURITY_EXCESS));
    assertTrue(outcome.metric(Metric.PRODUCTION_COST) > 37_492.65);
  }
}

package org.flowgate.market.clearing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.grid.dc.Cure;
import org.flowgate.market.Stage;
import org.flowgate.market.Status;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.model.Case;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.FourBuses;
import org.flowgate.testing.PublicCases;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Phase shifters, outages of units and links, cures, least shift and switching, against known
 * values.
 */
class RemedialActionsTest {
  private static final double CENT = 0.01;
  private static final int DIAGONAL = 4;

  private final FourBuses four = new FourBuses();

  private SchemeResult run(String scheme, String... options) {
    SchemeResult result = Runs.run(four.grid(), scheme, options);
    assertEquals(List.of(), Runs.outcome(result).findings());
    return result;
  }

  private Stage expect(
      double g1, double g2, double g4, double angle, double cost, String... options) {
    StageResult outcome = Runs.outcome(run("nodal", options));
    assertArrayEquals(new double[] {g1, g2, g4, 300}, outcome.stage().mw(), CENT);
    assertEquals(angle, outcome.stage().remedies().shiftDeg().getOrDefault(DIAGONAL, 0.0), CENT);
    assertEquals(cost, outcome.metric(Metric.PRODUCTION_COST), CENT);
    return outcome.stage();
  }

  @Test
  void shiftersStayUnlessAsked() {
    four.withShifter(10, 0);
    assertArrayEquals(new double[] {10, 30, 30, 50}, expect(100, 200, 0, 0, 7000).prices(), CENT);
  }

  @ParameterizedTest
  @CsvSource({
    "10, 0, 300, 0, 5.73, 3000",
    "3, 0, 204.72, 95.28, 3, 4905.60",
    "10, 2.5, 274.53, 25.47, 5, 3509.34"
  })
  void preventiveShifterMovesAsLittleAsItCan(
      double range, double step, double g1, double g2, double angle, double cost) {
    four.withShifter(range, step);
    expect(g1, g2, 0, angle, cost, "phaseShifters=preventive");
    assertEquals(
        cost,
        Runs.outcome(run("england-wales", "phaseShifters=preventive"))
            .metric(Metric.PRODUCTION_COST),
        CENT);
  }

  @Test
  void anglesStayFreeWhereNoTapHasAnOutcome() {
    four.withShifter(10, 2.5);
    four.g2.setInService(false);
    four.g4.setInService(false);
    SchemeResult result = run("nodal", "phaseShifters=preventive");
    assertEquals(5.73, Runs.outcome(result).stage().remedies().shiftDeg().get(DIAGONAL), CENT);
    assertTrue(result.messages().toString().contains("between their taps"));
  }

  @Test
  void angleLimitHoldsAcrossTheShifter() {
    // The angle from 1 to 4 is the flow around the sides, (G1 - diagonal + G2 / 2) / 1000 radians.
    four.withShifter(10, 0).diagonal.setMaxAngleDeg(Math.toDegrees(0.15));
    expect(200, 100, 0, Math.toDegrees(0.05), 5000, "phaseShifters=preventive");
  }

  @Test
  void linkMustWithstandItsOwnOutage() {
    four.list().getDcLinks().add(four.builder.link(1, 4, 60));
    expect(220, 80, 0, 0, 4600);
    expect(180, 120, 0, 0, 5400, "security=list");
  }

  @Test
  void listedGeneratorIsPaidItsOwnPrice() {
    four.list().getGenerators().add(four.g2);
    Stage stage = expect(133.33, 133.33, 33.33, 0, 7333.33, "security=list");
    assertArrayEquals(new double[] {10, 35, 35, 60}, stage.prices(), CENT);
    assertEquals(30, stage.unitPrice(1), 1e-9);
    assertEquals(30 * stage.mw(1), stage.payment(1), 1e-6);
    assertEquals("1-4 after losing generator G2", stage.limits().get(1).label());
  }

  @Test
  void lastGeneratorOfAnIslandIsLeftOut() {
    four.builder.load(5, 10);
    four.list().getGenerators().add(four.builder.generator(5, 50, CaseBuilder.price(5)));
    assertTrue(
        run("nodal", "security=list")
            .messages()
            .toString()
            .contains("no generator to pick up: generator G5"));
  }

  @ParameterizedTest
  @CsvSource({"0, 150, 10500", "20, 170, 9500", "50, 180, 9000"})
  void curesLieBetweenTheTwoRatings(double curativeMw, double g1, double cost) {
    four.withCurativeMw(curativeMw);
    expect(180, 0, 120, 0, 9000, "security=n-1");
    List<Cure> cures =
        expect(g1, 0, 300 - g1, 0, cost, "security=n-1", "curative=true").remedies().cures();
    assertEquals(curativeMw == 0 ? 0 : 4, cures.size());
    for (Cure cure : cures) {
      assertEquals(150 - g1, cure.unitMw().get(0), CENT);
      assertEquals(g1 - 150, cure.unitMw().get(2), CENT);
    }
  }

  @Test
  void curativeShifter() {
    four.withShifter(10, 0);
    expect(
        167.45, 0, 132.55, 0, 9627.34, "security=n-1", "curative=true", "phaseShifters=curative");
    List<Cure> cures =
        expect(237.27, 0, 62.73, 8, 6136.68, "security=n-1", "curative=true", "phaseShifters=both")
            .remedies()
            .cures();
    assertEquals(4, cures.size());
    cures.forEach(cure -> assertEquals(2, cure.shiftDeg().get(DIAGONAL), CENT));
  }

  @Test
  void curativeShiftEndsOnATap() {
    // G1 at its 160 MW leaves 6.67 MW to cure, which is 1.15 degrees.
    four.withShifter(10, 0.5).g1.setMaxMw(160);
    four.g2.setMaxMw(0);
    List<Cure> cures =
        expect(160, 0, 140, 0, 10_000, "security=n-1", "curative=true", "phaseShifters=curative")
            .remedies()
            .cures();
    assertEquals(1.5, cures.get(0).shiftDeg().get(DIAGONAL), 1e-9);
  }

  @Test
  void incurableOutageNamesItsRating() {
    four.withCurativeMw(5).g4.setMaxMw(130);
    four.g2.setInService(false);
    SchemeResult firm = Runs.run(four.grid(), "nodal", "security=n-1", "curative=true");
    assertEquals(Status.INFEASIBLE, firm.status());
    assertEquals(4, firm.causes().size());
    assertEquals(170 * 2 / 3.0 - 100, firm.causes().get(0).mw(), 1e-6);
    assertTrue(
        firm.messages().get(0).contains(", once cured, must give by 13.33 MW"),
        firm.messages().get(0));

    SchemeResult paying =
        Runs.run(four.grid(), "nodal", "security=n-1", "curative=true", "securityPenalty=1000");
    assertArrayEquals(
        new double[] {13.33, 13.33, 13.33, 13.33},
        Runs.column(paying, "relaxedLimits", "Excess"),
        CENT);
    assertEquals(13.33, Runs.outcome(paying).metric(Metric.SECURITY_EXCESS), CENT);
  }

  @Test
  void searchOpensOnlyWhatSaves() {
    assertEquals(List.of(DIAGONAL), expect(300, 0, 0, 0, 3000, "openings=3").remedies().opened());
    expect(100, 200, 0, 0, 7000, "openings=3", "minSaving=4001");
    // Any opening would let a second outage split the network, but for the diagonal's.
    assertEquals(
        List.of(DIAGONAL),
        expect(250, 0, 50, 0, 5500, "openings=3", "security=n-1").remedies().opened());
    four.builder.model().getBranches().get(2).setSwitchable(true);
    assertEquals(List.of(), expect(100, 200, 0, 0, 7000, "openings=3").remedies().opened());
  }

  @ParameterizedTest
  @ValueSource(strings = {"england-wales", "sweden"})
  void leastShiftMovesFewerMwAndPaysAsBid(String scheme) {
    assertArrayEquals(
        new double[] {100, 200, 0, 300}, Runs.outcome(run(scheme)).stage().mw(), CENT);
    StageResult outcome = Runs.outcome(run(scheme, "redispatchObjective=volume"));
    assertArrayEquals(new double[] {200, 0, 100, 300}, outcome.stage().mw(), CENT);
    assertEquals(8000, outcome.metric(Metric.PRODUCTION_COST), CENT);
    assertArrayEquals(new double[] {10, 10, 10, 10}, outcome.stage().prices(), CENT);
    assertArrayEquals(new double[] {2000, 0, 6000, 3000}, outcome.stage().payments(), CENT);
  }

  @Test
  void leastShiftGivesUpNoMoreThanLeastCost() {
    // Shedding or overloading would move fewer MW, but costs more than the redispatch.
    StageResult outcome =
        Runs.outcome(
            run(
                "england-wales",
                "redispatchObjective=volume",
                "shedPrice=1000",
                "security=n-1",
                "securityPenalty=1000"));
    assertArrayEquals(new double[] {180, 0, 120, 300}, outcome.stage().mw(), CENT);
  }

  @Test
  void congestedPublicCase() {
    Grid grid = PublicCases.pglib("case118_ieee__api");
    StageResult cheapest = Runs.solve(grid, "england-wales");
    assertEquals(234_168.63, cheapest.metric(Metric.PRODUCTION_COST), CENT);
    assertEquals(1442.97, cheapest.metric(Metric.REDISPATCH), CENT);
    StageResult fewest = Runs.solve(grid, "england-wales", "redispatchObjective=volume");
    assertEquals(240_940.57, fewest.metric(Metric.PRODUCTION_COST), CENT);
    assertEquals(1249.83, fewest.metric(Metric.REDISPATCH), CENT);

    SchemeResult switched = Runs.run(grid, "nodal", "openings=3", "switchTrials=1000");
    assertEquals(203_503.59, Runs.outcome(switched).metric(Metric.PRODUCTION_COST), CENT);
    assertEquals(
        List.of("L8-30", "L11-12", "T65-66"),
        Runs.table(switched, "openings").rows().stream().map(row -> row.get(1)).toList());
    assertArrayEquals(
        new double[] {234_168.63 - 213_480.97, 213_480.97 - 208_362.70, 208_362.70 - 203_503.59},
        Runs.column(switched, "openings", "Saving"),
        2 * CENT);
  }

  @Test
  void shiftersOnThePublicCase() {
    Case model = PublicCases.load("pglib/pglib_opf_case118_ieee__api.m");
    model.getBranches().stream()
        .filter(branch -> branch.getTap() != 1)
        .forEach(
            branch -> {
              branch.setMinShiftDeg(-10.0);
              branch.setMaxShiftDeg(10.0);
            });
    StageResult outcome = Runs.solve(Runs.grid(model), "nodal", "phaseShifters=preventive");
    assertEquals(9, outcome.stage().remedies().shiftDeg().size());
    assertEquals(194_703.44, outcome.metric(Metric.PRODUCTION_COST), CENT);
    assertEquals(List.of(), outcome.findings());
  }
}

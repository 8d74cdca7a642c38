package org.flowgate.market.bidding;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.Numbers;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnersGameTest {
  private static final String POCKET = "bidding=owners; markUps=0, 25, 50, 75, 100";

  @ParameterizedTest
  @CsvSource({
    "nodal, equilibrium, 2, 100 0, 800 1800, 0 0",
    "england-wales, cycle, 4, 75 50, 600 1100, 400 0"
  })
  void ownersInAPocketMarkUp(
      String scheme, String verdict, int rounds, String markUps, String profits, String regrets) {
    SchemeResult result = BiddingCases.run(BiddingCases.pocket().model(), scheme, POCKET);
    assertEquals(verdict, BiddingCases.verdict(result));
    assertEquals(rounds, Runs.figure(result, "biddingRounds"));
    assertArrayEquals(Numbers.of(markUps), Runs.column(result, "strategies", "Mark-up"));
    assertArrayEquals(Numbers.of(profits), Runs.column(result, "strategies", "Profit"), 0.01);
    assertArrayEquals(Numbers.of(regrets), Runs.column(result, "strategies", "Regret"), 0.01);
    assertEquals(4000, Runs.outcome(result).metric(Metric.PRODUCTION_COST), 0.01);
    assertEquals(
        verdict.equals("equilibrium"),
        Runs.outcome(result).stage().strategicBids().isEquilibrium());
  }

  @Test
  void aCycleIsListed() {
    SchemeResult result = BiddingCases.run(BiddingCases.pocket().model(), "england-wales", POCKET);
    assertEquals(
        List.of("X +100%, Y +75%", "X +75%, Y +50%", "X +50%, Y +100%"),
        Runs.table(result, "cycle").rows().stream().map(row -> row.get(1)).toList());
    assertEquals(
        "round limit",
        BiddingCases.verdict(
            BiddingCases.run(
                BiddingCases.pocket().model(), "england-wales", POCKET + "; biddingRounds=1")));
  }

  @Test
  void ownersWithhold() {
    SchemeResult result =
        BiddingCases.run(
            BiddingCases.triangle().model(),
            "nodal",
            "bidding=owners; markUps=0; withholding=0, 20, 40, 60");
    assertEquals(3, Runs.figure(result, "biddingRounds"));
    assertArrayEquals(Numbers.of("20 60 0"), Runs.column(result, "strategies", "Withheld"));
    assertArrayEquals(Numbers.of("2580 2000 0"), Runs.column(result, "strategies", "Profit"), 0.01);
    assertArrayEquals(Numbers.of("35 37.5 40"), Runs.outcome(result).stage().prices(), 0.01);
    assertEquals(6520, Runs.outcome(result).metric(Metric.PRODUCTION_COST), 0.01);
  }

  @Test
  void theCapHoldsOffersDownAndStrategiesWithoutAnOutcomeAreBarred() {
    SchemeResult result =
        BiddingCases.run(
            BiddingCases.pocket().model(), "nodal", POCKET + "; priceCap=35; withholding=90");
    assertEquals(35, Runs.outcome(result).metric(Metric.MAX_PRICE), 1e-6);
    assertTrue(Runs.figure(result, "barredStrategies") > 0);
  }

  /**
   * It sells (60 - 10 (1 + m)) / (0.2 (1 + m) + 0.4) MW on the demand curve, and earns most at
   * 100%.
   */
  @Test
  void aMonopolistWithRisingCostsMarksUpAgainstBiddingLoad() {
    CaseBuilder builder = new CaseBuilder("Monopoly");
    builder.generator(1, 500, CaseBuilder.quadratic(10, 0.1)).setOwner("Only");
    builder.load(1, 500, CaseBuilder.quadratic(60, -0.2));
    SchemeResult result =
        BiddingCases.run(builder.model(), "nodal", "bidding=owners; markUps=-10, 50, 100, 200");
    assertArrayEquals(new double[] {50, 50}, Runs.outcome(result).stage().mw(), 1e-6);
    assertEquals(50 * 40 - 500 - 250, Runs.column(result, "strategies", "Profit")[0], 1e-6);
  }

  @Test
  void screensFindWhoIsPivotal() {
    SchemeResult result = BiddingCases.run(BiddingCases.triangle().model(), "nodal", "");
    assertEquals(3398.14, Runs.figure(result, "hhiCapacity"), 0.01);
    assertEquals(3950, Runs.figure(result, "hhiOutput"), 0.01);
    assertArrayEquals(
        Numbers.of("1.60 1.43 1.70"),
        Runs.column(result, "residualSupply", "Residual supply index"),
        0.01);
    assertArrayEquals(
        Numbers.of("-3.33 53.33 86.67"), Runs.column(result, "pivotalOwners", "Margin"), 0.01);
    assertArrayEquals(
        Numbers.of("0.93 2.14 2.86"), Runs.column(result, "pivotalOwners", "Index"), 0.01);
    assertTrue(result.messages().get(0).endsWith(": South."));
  }
}

package org.flowgate.schemes.unified;

import static org.flowgate.model.build.CaseBuilder.price;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.flowgate.market.Scheme;
import org.flowgate.market.Status;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.model.AdjustmentBid;
import org.flowgate.model.Branch;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Generator;
import org.flowgate.model.Load;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;

/** The settlement rules on two buses, solved by hand. */
class RulesTest {
  private final CaseBuilder builder = new CaseBuilder("Two buses");
  private final Branch line = builder.line(1, 2, 0.1, 60);
  private final Generator cheap = builder.generator(1, 200, CaseBuilder.steps(80, 10, 120, 20));
  private final Generator dear = builder.generator(2, 200, CaseBuilder.steps(20, 30, 180, 45));
  private final Load load = builder.load(2, 100);

  private SchemeResult run(String scheme, String... options) {
    return Runs.run(Runs.grid(builder.model()), scheme, options);
  }

  private double[] payments(String scheme, String... options) {
    return Runs.outcome(run(scheme, options)).stage().payments();
  }

  /** The market clears at 20. Then 40 MW move: down over blocks at 20 and 10, up at 30 and 45. */
  @Test
  void constrainedUnitsArePaidAsBid() {
    assertArrayEquals(
        new double[] {2000 - 400 - 200, 600 + 900, 2000}, payments("england-wales"), 1e-7);
    assertEquals(9, Runs.figure(run("england-wales"), "uplift"), 1e-9);
    assertEquals(2900, payments("england-wales", "chargeUplift=true")[2], 1e-7);
  }

  @Test
  void regulationPricesAreThoseOfTheLastBlocksReached() {
    assertArrayEquals(new double[] {2000 - 40 * 10, 40 * 45, 2000}, payments("sweden"), 1e-7);
  }

  @Test
  void moveThatEndsOnTheEdgeOfBlockDoesNotReachTheNext() {
    line.setRatingMva(80);
    assertEquals(30, Runs.figure(run("sweden"), "upPrice"), 1e-9);
    assertEquals(20, Runs.figure(run("sweden"), "downPrice"), 1e-9);
  }

  @Test
  void regulationPriceOfRisingOfferIsItsFinalMarginalCost() {
    dear.setBid(CaseBuilder.quadratic(30, 0.5));
    assertEquals(30 + 40, Runs.figure(run("sweden"), "upPrice"), 1e-11);
  }

  @Test
  void reactancesThatCancelAreNoFaultOfAnyScheme() {
    builder.line(1, 2, -0.1, 60).setResistance(0.01);
    for (Scheme scheme : Runs.SCHEMES.all()) {
      assertEquals(Status.NOT_APPLICABLE, run(scheme.id()).status(), scheme.id());
    }
  }

  @Test
  void adjustmentBidsReplaceTheOffersInRedispatch() {
    AdjustmentBid bid = FlowgateFactory.eINSTANCE.createAdjustmentBid();
    bid.setUpPrice(70);
    bid.setDownPrice(5);
    dear.setAdjustmentBid(bid);
    assertEquals(40 * 70, payments("england-wales")[1], 1e-7);
    assertEquals(900, Runs.outcome(run("england-wales")).metric(Metric.CONGESTION_COST), 1e-7);
  }

  @Test
  void adjustmentBidsThatCrossMoveNothingWithoutCongestion() {
    line.setRatingMva(CaseBuilder.UNLIMITED);
    AdjustmentBid bid = FlowgateFactory.eINSTANCE.createAdjustmentBid();
    bid.setUpPrice(40);
    bid.setDownPrice(35);
    cheap.setAdjustmentBid(bid);
    for (SchemeResult result : Runs.compare(builder.model()).results()) {
      assertArrayEquals(
          new double[] {2000, 0, 2000}, Runs.outcome(result).stage().payments(), 1e-7);
    }
  }

  @Test
  void englandAndWalesIsInfeasibleWhereOnlyLoadCouldMove() {
    dear.setInService(false);
    load.setFixedMw(0);
    load.setMaxMw(100);
    load.setBid(price(90));
    SchemeResult pool = run("england-wales");
    assertEquals(Status.INFEASIBLE, pool.status());
    assertEquals(List.of("market"), pool.stages().stream().map(StageResult::id).toList());
    assertEquals(
        60, Runs.outcome(run("england-wales", "moveLoads=true")).metric(Metric.CONSUMPTION), 1e-7);
    assertEquals(60, Runs.outcome(run("sweden")).metric(Metric.CONSUMPTION), 1e-7);
  }

  @Test
  void tiedOffersAreNotRedispatchedWithoutCongestion() {
    line.setRatingMva(CaseBuilder.UNLIMITED);
    cheap.setBid(price(20));
    dear.setBid(price(20));
    Comparison comparison = Runs.compare(builder.model());
    assertTrue(comparison.isUncongested());
    comparison.results().forEach(r -> assertEquals(0, Runs.outcome(r).metric(Metric.REDISPATCH)));
  }

  @Test
  void missingZonesAndCoordinatorsAreExplained() {
    assertTrue(run("norway").messages().toString().contains("equals Sweden"));
    assertArrayEquals(payments("sweden"), payments("norway"), 1e-7);
    assertTrue(run("california").messages().toString().contains("one exchange"));
  }

  @Test
  void surplusOfFixedLoadNeedsItsValue() {
    assertTrue(Double.isNaN(Runs.outcome(run("nodal")).metric(Metric.SOCIAL_SURPLUS)));
    load.setFixedValue(100.0);
    assertEquals(
        10_000 - 600 - 1500, Runs.outcome(run("nodal")).metric(Metric.SOCIAL_SURPLUS), 1e-7);
  }

  /** Without the network 50 MW are short, and with it 70. */
  @Test
  void congestionCostIsMeasuredAgainstMarketThatShedsToo() {
    cheap.setMaxMw(80);
    dear.setMaxMw(20);
    load.setFixedMw(150);
    SchemeResult result = run("sweden", "shedPrice=1000");
    assertEquals(0, result.stages().get(0).metric(Metric.CONGESTION_COST), 1e-7);
    assertEquals(20 * (1000 - 10), Runs.outcome(result).metric(Metric.CONGESTION_COST), 1e-7);
    assertTrue(result.messages().get(0).startsWith("50.00 MW of load is shed in the market"));
    assertTrue(result.messages().get(1).startsWith("70.00 MW of load is shed after the"));
  }

  @Test
  void badTieReactanceIsNamed() {
    SchemeResult result = run("norway", "tieReactances=1-2=0.1, 7-8=0.2");
    assertEquals(Status.NOT_APPLICABLE, result.status());
    assertTrue(result.messages().get(0).contains("'7-8=0.2'"));
  }

  /** With one zone the line is no tie, so only the last stage relieves it, as the pool would. */
  @Test
  void californiaRelievesLinesInsideZonesOnlyIfAsked() {
    assertEquals(40, Runs.outcome(run("california")).metric(Metric.OVERLOAD), 1e-7);
    assertArrayEquals(payments("england-wales"), payments("california", "intraZonal=true"), 1e-7);
  }
}

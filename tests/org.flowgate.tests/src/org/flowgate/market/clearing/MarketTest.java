package org.flowgate.market.clearing;

import static org.flowgate.model.build.CaseBuilder.UNLIMITED;
import static org.flowgate.model.build.CaseBuilder.price;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.flowgate.grid.Grid;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.PriceExplanation;
import org.flowgate.market.result.StageResult;
import org.flowgate.model.Branch;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;

/** Markets small enough to clear by hand. */
class MarketTest {
  private static final double EXACT = 1e-7;
  private final CaseBuilder builder = new CaseBuilder("test");

  private static double[] of(double... values) {
    return values;
  }

  private Market market() {
    return Market.of(Runs.context(Runs.grid(builder.model()), Map.of()));
  }

  private Clearing nodal() throws SchemeException {
    return market().on(NetworkModel.NODAL).clear();
  }

  /** Sellers at 10 and 30 on buses 1 and 2, and 150 MW of load on bus 3. Returns line 1-3. */
  private Branch triangle(double rating) {
    builder.generator(1, 500, price(10));
    builder.generator(2, 500, price(30));
    builder.load(3, 150);
    builder.line(1, 2, 0.1, UNLIMITED);
    builder.line(2, 3, 0.1, UNLIMITED);
    return builder.line(1, 3, 0.1, rating);
  }

  @Test
  void priceMayExceedEveryOffer() throws SchemeException {
    triangle(80);
    assertArrayEquals(of(90, 60, 150), nodal().mw(), EXACT);
    assertArrayEquals(of(10, 30, 50), nodal().prices(), EXACT);
    PriceExplanation why = PriceExplanation.of(nodal().stage("market"), 2);
    assertEquals("1-3", why.parts().get(0).limit().label());
    assertEquals(40, why.parts().get(0).amount(), EXACT);
    assertEquals(0, why.rest(), EXACT);
  }

  @Test
  void priceMayBeNegative() throws SchemeException {
    builder.generator(1, 500, price(10));
    builder.generator(2, 500, price(40));
    builder.load(2, 150);
    builder.line(1, 2, 0.1, UNLIMITED);
    builder.line(1, 3, 0.1, UNLIMITED);
    builder.line(3, 2, 0.1, 30);
    assertArrayEquals(of(10, 40, -20), nodal().prices(), EXACT);
  }

  @Test
  void shadowPriceIsTheSavingPerExtraMegawattInEitherDirection() {
    Branch line = triangle(80);
    for (int turn = 0; turn < 2; turn++) {
      line.setRatingMva(80);
      StageResult tight = Runs.solve(Runs.grid(builder.model()), "nodal");
      line.setRatingMva(81);
      StageResult loose = Runs.solve(Runs.grid(builder.model()), "nodal");
      assertEquals(
          60, tight.metric(Metric.PRODUCTION_COST) - loose.metric(Metric.PRODUCTION_COST), EXACT);
      assertEquals(60, tight.branches().get(2).shadowPrice(), EXACT);
      line.setFrom(builder.bus(3));
      line.setTo(builder.bus(1));
    }
  }

  @Test
  void pricesDoNotDependOnTheBase() throws SchemeException {
    triangle(80);
    builder.model().setBaseMva(1);
    assertArrayEquals(of(10, 30, 50), nodal().prices(), EXACT);
  }

  @Test
  void powerFlowReproducesTheFlowsOfAPhaseShifter() throws SchemeException {
    // The shift takes 10 MW off the line, which lets 30 MW more come from bus 1.
    triangle(80).setShiftDeg(Math.toDegrees(0.03));
    Clearing clearing = nodal();
    assertArrayEquals(of(120, 30, 150), clearing.mw(), EXACT);
    Grid grid = Runs.grid(builder.model());
    double[] flows = DcNetwork.of(grid.network()).flows(grid.dcInjections(clearing.mw(), of()));
    assertArrayEquals(of(40, 70, 80), flows, EXACT);
    assertEquals(80, clearing.limits().get(0).flow(), EXACT);
  }

  @Test
  void angleLimitBinds() throws SchemeException {
    triangle(UNLIMITED).setMaxAngleDeg(Math.toDegrees(0.08));
    assertArrayEquals(of(90, 60, 150), nodal().mw(), EXACT);
    assertEquals(BindingLimit.Kind.ANGLE, nodal().limits().get(0).kind());
  }

  @Test
  void branchWithoutReactanceKeepsItsRating() throws SchemeException {
    builder.generator(1, 500, price(10));
    builder.generator(2, 500, price(30));
    builder.load(2, 150);
    builder.line(1, 2, 0, 100);
    assertArrayEquals(of(100, 50, 150), nodal().mw(), EXACT);
    assertTrue(Runs.grid(builder.model()).notes().toString().contains("1-2"));
  }

  @Test
  void islandsHaveTheirOwnPricesAndADeadBusHasNone() throws SchemeException {
    builder.generator(1, 500, price(10));
    builder.load(1, 50);
    builder.generator(2, 500, price(30));
    builder.load(2, 70);
    builder.bus(3);
    assertArrayEquals(of(50, 70, 50, 70), market().clear().mw(), EXACT);
    assertArrayEquals(of(10, 30, Double.NaN), nodal().prices(), EXACT);
  }

  @Test
  void reversedLinkStillLosesPower() throws SchemeException {
    builder.generator(1, 500, price(30));
    builder.generator(2, 500, price(10));
    builder.load(1, 100);
    builder.link(1, 2, 60).setLossFactor(0.05);
    assertArrayEquals(of(-60), nodal().linkMw(), EXACT);
    assertArrayEquals(of(40, 63, 100), nodal().mw(), EXACT);
    assertEquals(30 - 10.5, nodal().limits().get(0).shadowPrice(), EXACT);
  }

  @Test
  void linkDoesNotBurnPowerAtNegativePrices() throws SchemeException {
    builder.generator(1, 500, price(-20));
    builder.load(2, 45);
    builder.link(1, 2, 200).setLossFactor(0.1);
    assertArrayEquals(of(50, 45), nodal().mw(), EXACT);
  }

  @Test
  void tiedOffersShareByTheirSize() throws SchemeException {
    builder.generator(1, 100, price(20));
    builder.generator(1, 300, price(20));
    builder.load(1, 200);
    assertArrayEquals(of(50, 150, 200), market().clear().mw(), EXACT);
  }

  @Test
  void lastAcceptedOfferSetsThePriceAtAStep() throws SchemeException {
    builder.generator(1, 200, CaseBuilder.steps(100, 20, 100, 35));
    builder.load(1, 100);
    assertArrayEquals(of(20), market().clear().prices(), EXACT);
  }

  @Test
  void redispatchAmongEqualOffersMovesOnlyWhatTheLineNeeds() throws SchemeException {
    triangle(70);
    builder.model().getGenerators().get(1).setBid(price(10));
    Stage schedule = market().clear().stage("market");
    assertArrayEquals(of(75, 75, 150), schedule.mw(), EXACT);
    Clearing moved = market().on(NetworkModel.NODAL).redispatching(schedule).clear();
    assertArrayEquals(of(60, 90, 150), moved.mw(), EXACT);
  }

  @Test
  void coordinatorsBalanceApart() throws SchemeException {
    builder.coordinator("X", builder.generator(1, 500, price(10)), builder.load(1, 50));
    builder.coordinator("Y", builder.generator(1, 500, price(30)), builder.load(1, 70));
    Clearing clearing = market().separatingCoordinators().clear();
    assertArrayEquals(of(50, 70, 50, 70), clearing.mw(), EXACT);
    assertArrayEquals(of(10), clearing.prices(0), EXACT);
    assertArrayEquals(of(30), clearing.prices(1), EXACT);
  }

  @Test
  void zonesSeeOnlyTheirTies() throws SchemeException {
    triangle(10);
    builder.zone("A", 1);
    builder.zone("B", 2, 3);
    Clearing clearing = market().on(NetworkModel.ZONAL).clear();
    assertArrayEquals(of(20, 130, 150), clearing.mw(), EXACT);
    assertArrayEquals(of(10, 30, 30), clearing.prices(), EXACT);
  }

  @Test
  void borderAndNetPositionLimitTheTrade() throws SchemeException {
    triangle(10);
    List<Integer> areas = List.of(0, 1, 1);
    NetworkModel.Border border = new NetworkModel.Border("A to B", 0, 1, -40, 40);
    NetworkModel.PositionLimit limit =
        new NetworkModel.PositionLimit("half", -1, List.of(0.5, 0.0), 5, -25, 25);
    for (NetworkModel model :
        List.of(
            new NetworkModel.Transport(areas, List.of(border)),
            new NetworkModel.NetPositions(areas, List.of(limit)))) {
      Clearing clearing = market().on(model).clear();
      assertArrayEquals(of(40, 110, 150), clearing.mw(), EXACT);
      assertArrayEquals(of(10, 30, 30), clearing.prices(), EXACT);
    }
  }

  @Test
  void endlessWelfareIsNamed() {
    builder.generator(1, UNLIMITED, price(10));
    builder.load(1, UNLIMITED, price(20));
    String message = assertThrows(SchemeException.class, this::nodal).getMessage();
    assertTrue(message.startsWith("Welfare has no maximum"), message);
  }

  @Test
  void lineBoundsEndlessBids() throws SchemeException {
    builder.generator(1, UNLIMITED, price(10));
    builder.load(2, UNLIMITED, price(20));
    builder.line(1, 2, 0.1, 70);
    assertArrayEquals(of(70, 70), nodal().mw(), EXACT);
    assertArrayEquals(of(10, 20), nodal().prices(), EXACT);
  }
}

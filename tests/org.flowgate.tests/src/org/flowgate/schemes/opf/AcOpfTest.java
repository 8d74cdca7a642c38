package org.flowgate.schemes.opf;

import static org.flowgate.model.build.CaseBuilder.UNLIMITED;
import static org.flowgate.model.build.CaseBuilder.price;
import static org.flowgate.model.build.CaseBuilder.quadratic;
import static org.flowgate.model.build.CaseBuilder.steps;
import static org.flowgate.schemes.opf.Results.acOpf;
import static org.flowgate.schemes.opf.Results.assertValues;
import static org.flowgate.schemes.opf.Results.atMargin;
import static org.flowgate.schemes.opf.Results.clean;
import static org.flowgate.schemes.opf.Results.metric;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.flowgate.grid.Grid;
import org.flowgate.market.Stage;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.model.Case;
import org.flowgate.model.DcLink;
import org.flowgate.model.Load;
import org.flowgate.testing.Examples;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;

/** Bids, links and islands by hand, and the comparison OPF of Cañizares, Chen, Milano and Singh. */
class AcOpfTest {
  private final TwoBuses network = new TwoBuses();

  @Test
  void reproducesTheComparisonOpfOfTheAuctionPaper() {
    Grid grid = Runs.grid(Examples.load("six-bus-auction"));
    SchemeResult result = acOpf(grid);
    Stage stage = clean(result);
    assertValues("9.496 3.589 20 25 4.688 2.298", Results.bidMw(grid, stage), 0.005);
    assertEquals(280 + 31.985, metric(result, Metric.CONSUMPTION), 0.005);
    assertValues("1.1 1.1 1.1 1.0224 1.0177 1.0431", stage.voltages(), 2e-4);
    assertValues("9.7 8.8 8.9609 11.3951 10.1787 9.3451", stage.prices(), 0.001);
    assertEquals(107.356, Runs.figure(result, "welfare"), 0.01);
    assertValues(
        ".8672 0 .0875 2.2341 1.0182 .3450",
        Runs.column(result, "nodalCongestionPrices", "Nodal congestion price"),
        0.001);
    assertEquals(9.98, Runs.figure(result, "supplyCongestionCharge"), 0.02);
    assertEquals(61.42, Runs.figure(result, "demandCongestionCharge"), 0.02);
    assertEquals("[2-4, 3-5]", stage.limits().stream().map(l -> l.label()).sorted().toList() + "");
  }

  @Test
  void marginalLossesRaiseThePrice() {
    network.line.setResistance(0.02);
    SchemeResult result = acOpf(network.grid());
    Stage stage = clean(result);
    double g = 0.02 / 0.0104;
    double b = 0.1 / 0.0104;
    // The receiving end gets b·sin θ − g·(1 − cos θ) = 1 p.u.
    double angle = Math.asin((1 + g) / Math.hypot(g, b)) - Math.atan2(g, b);
    assertEquals(200 * g * (1 - Math.cos(angle)), metric(result, Metric.LOSSES), 1e-5);
    double sent = b * Math.cos(angle) + g * Math.sin(angle);
    double received = b * Math.cos(angle) - g * Math.sin(angle);
    assertEquals(10 * sent / received, stage.price(1), 1e-6);
    assertEquals(stage.price(1) - 10, stage.lossPrice(1), 1e-6);
    assertValues("0 0", Runs.column(result, "prices", "Congestion"), 0);
  }

  @Test
  void stepwiseOffersFillInOrder() {
    network.cheap.setBid(steps(40, 10, 40, 20, 420, 35));
    Stage stage = clean(acOpf(network.grid()));
    assertValues("80 20 100 0", stage.mw(), 1e-5);
    assertValues("30 30", stage.prices(), 1e-6);
  }

  @Test
  void elasticDemandBuysUntilItsValueMeetsThePriceAndKeepsItsPowerFactor() {
    Load bidder = network.builder.load(2, 200, quadratic(40, -0.25));
    bidder.setMvarPerMw(0.5);
    SchemeResult result = acOpf(network.grid());
    assertEquals(60, clean(result).mw(4), 1e-5);
    assertEquals(30, clean(result).mvar()[4], 1e-5);
    assertEquals(160, metric(result, Metric.CONSUMPTION), 1e-5);
    assertEquals(40 * 60 - 0.25 * 3600 - 10 * 160, Runs.figure(result, "welfare"), 1e-4);
  }

  @Test
  void loadWithAReactiveRangeHoldsTheVoltage() {
    network.dear.setMinMvar(0);
    network.dear.setMaxMvar(0);
    network.load.setMinMvar(-20);
    network.load.setMaxMvar(20);
    Stage stage = clean(acOpf(network.grid()));
    assertEquals(100, stage.mw(0), 1e-5);
    assertEquals(-1000 * (1 - Math.sqrt(0.99)), stage.mvar()[2], 1e-5);
  }

  @Test
  void negativePricesAreNotClamped() {
    network.cheap.setBid(price(-5));
    assertValues("-5 -5", clean(acOpf(network.grid())).prices(), 1e-6);
  }

  @Test
  void moneyDoesNotDependOnTheBase() {
    network.line.setResistance(0.02);
    network.line.setRatingMva(60);
    Stage onHundred = clean(acOpf(network.grid()));
    network.builder.model().setBaseMva(1000);
    network.line.setResistance(0.2);
    network.line.setReactance(1);
    Stage onThousand = clean(acOpf(network.grid()));
    assertArrayEquals(onHundred.payments(), onThousand.payments(), 1e-3);
    assertEquals(
        onHundred.limits().get(0).shadowPrice(), onThousand.limits().get(0).shadowPrice(), 1e-5);
  }

  @Test
  void reversedLinkLosesPowerToo() {
    network.line.setInService(false);
    network.builder.link(2, 1, 60).setLossFactor(0.05);
    SchemeResult result = acOpf(network.grid());
    assertValues("-60", clean(result).linkMw(), 1e-5);
    assertValues("63 40 100 0", clean(result).mw(), 1e-5);
    assertEquals(30 - 1.05 * 10, clean(result).limits().get(0).shadowPrice(), 1e-5);
  }

  @Test
  void lossyLinkDoesNotBurnPowerAtANegativePrice() {
    network.line.setInService(false);
    network.cheap.setBid(price(-5));
    DcLink link = network.builder.link(1, 2, 400);
    link.setLossFactor(0.05);
    link.setFixedLossMw(1);
    assertEquals(101 / 0.95, clean(acOpf(network.grid())).mw(0), 1e-5);
  }

  @Test
  void eachIslandBalancesAndIsPricedByItself() {
    network.builder.line(3, 4, 0.1, UNLIMITED);
    network.builder.generator(3, 100, price(50));
    network.builder.load(4, 20);
    network.builder.bus(5);
    for (SchemeResult result :
        Arrays.asList(acOpf(network.grid()), atMargin(network.grid(), 0.1))) {
      assertValues("100 0 20 100 0 20", clean(result).mw(), 1e-5);
      assertValues("10 10 50 50 NaN", clean(result).prices(), 1e-5);
    }
  }

  @Test
  void deadElementsChangeNothing() {
    Case model = Examples.load("six-bus-auction");
    Stage before = clean(acOpf(Runs.grid(model)));
    network.cheap.setBus(model.getBuses().get(3));
    network.cheap.setInService(false);
    model.getGenerators().add(0, network.cheap);
    assertArrayEquals(before.payments(), clean(acOpf(Runs.grid(model))).payments(), 1e-9);
  }

  @Test
  void branchWithoutImpedanceJoinsItsBuses() {
    network.line.setReactance(0);
    Stage stage = clean(acOpf(network.grid()));
    assertValues("100 0 100 0", stage.mw(), 1e-4);
    assertTrue(Math.abs(stage.anglesDeg()[1]) < 1e-3);
  }
}

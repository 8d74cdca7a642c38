package org.flowgate.market.bidding;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.flowgate.conformance.RandomCases;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.Option;
import org.flowgate.market.Progress;
import org.flowgate.market.Scheme;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.StrategicBids;
import org.flowgate.market.clearing.Market;
import org.flowgate.market.clearing.NetworkModel;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.market.run.ComparisonRunner;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.model.AdjustmentBid;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.Examples;
import org.flowgate.testing.Numbers;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class IncDecGameTest {
  private static final String GAMED = "bidding=inc-dec";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "share=0 | 20 95 2100 5850 2250",
        "movePrice=marginal | 25 175 3300 5850 4950",
        "movePrice=as-bid | 25 175 3300 5850 4950",
        "share=50 | 20 135 2700 5850 2850",
        "share=50; movePrice=as-bid | 20 135 2625 5850 2775",
        "foresight=40 | 22 95 2100 5850 2850",
        "notRedispatched=C | 20 120 4400 6600 3800"
      })
  void threeBuses(String options, String expected) {
    SchemeResult result =
        BiddingCases.run(BiddingCases.triangle().model(), "england-wales", GAMED + "; " + options);
    assertEquals("equilibrium", BiddingCases.verdict(result));
    assertFigures(expected, result, 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "nodal | bidding=cost | 60 0 0 1284910 815000",
        "england-wales | bidding=cost | 50 10001 200010 1284910 1415000",
        "england-wales | bidding=inc-dec; share=0 | 50 10001 300030 1284910 1515020",
        "england-wales | bidding=inc-dec | 60 15001 450030 1284910 2165000",
        "england-wales | bidding=inc-dec; movePrice=as-bid | 60 15001 450030 1284910 2165000",
        "sweden | bidding=inc-dec | 60 15001 450030 1284910 2165000",
        "california | bidding=inc-dec; intraZonal=true | 60 15001 450030 1284910 2165000"
      })
  void theTwoNodesOfHirthAndSchlecht(String scheme, String options, String expected) {
    assertFigures(expected, BiddingCases.run(Examples.load("two-node-gaming"), scheme, options), 1);
  }

  private static void assertFigures(String expected, SchemeResult result, int bus) {
    StageResult outcome = Runs.outcome(result);
    assertEquals(List.of(), outcome.findings());
    double[] found = {
      result.stages().get(0).stage().price(bus),
      outcome.metric(Metric.REDISPATCH),
      outcome.metric(Metric.REDISPATCH_COST),
      outcome.metric(Metric.PRODUCTION_COST),
      outcome.metric(Metric.PRODUCER_SURPLUS)
    };
    assertArrayEquals(Numbers.of(expected), found, 0.01, Arrays.toString(found));
  }

  @Test
  void aUnitSellsBelowItsCostAndBuysBack() {
    SchemeResult result = BiddingCases.run(BiddingCases.triangle().model(), "england-wales", GAMED);
    StrategicBids.Bidder b = Runs.outcome(result).stage().strategicBids().of(1).orElseThrow();
    assertArrayEquals(
        Numbers.of("35 10 80 1200"),
        new double[] {b.cost(), b.offer(), b.soldMoreMw(), b.gain()},
        1e-6);
    result =
        BiddingCases.run(
            BiddingCases.triangle().model(), "england-wales", GAMED + "; notRedispatched=C");
    assertEquals(2, Runs.figure(result, "biddingRounds"));
    assertArrayEquals(Numbers.of("160 0 20 20 100 0 300"), Runs.outcome(result).stage().mw(), 1e-6);
  }

  /**
   * With prices p and r given, a unit earns (p - r) q + r x - C(x). It is best at an end of its
   * range in q, and where its marginal value meets r in x. Two islands have prices of their own.
   */
  @ParameterizedTest
  @EnumSource(RandomCases.Bids.class)
  void noPriceTakerGainsByDeviating(RandomCases.Bids bids) {
    for (int seed = 0; seed < 12; seed++) {
      Case model = withSecondIsland(RandomCases.of(seed, 6 + seed, bids));
      Grid grid = Runs.grid(model);
      StageResult nodal = Runs.solve(grid, "nodal");
      SchemeResult result = BiddingCases.run(model, seed % 2 == 0 ? "sweden" : "zonal-ntc", GAMED);
      StageResult outcome = Runs.outcome(result);
      assertEquals(
          nodal.metric(Metric.CONGESTION_COST), outcome.metric(Metric.CONGESTION_COST), 1e-4);
      for (Unit unit : grid.units().stream().filter(Unit::isFlexible).toList()) {
        double p = result.stages().get(0).stage().price(unit.bus());
        double r = nodal.stage().price(unit.bus());
        double best = Double.NEGATIVE_INFINITY;
        for (int step = 0; step <= 50; step++) {
          double x = unit.minMw() + (unit.maxMw() - unit.minMw()) * step / 50;
          for (double q : new double[] {unit.minMw(), unit.maxMw()}) {
            best = Math.max(best, unit.sign() * (p * q + r * (x - q) - unit.bid().value(x)));
          }
        }
        assertTrue(
            outcome.units().get(unit.index()).comparableSurplus() >= best - 1e-3,
            "seed " + seed + ", " + unit.describe());
      }
    }
  }

  /** With doubt, a sale is worth a r + (1 - a) c(q), which must meet the market price. */
  @Test
  void withPartialForesightEachUnitIsMarginalOnItsBlendedOffer() {
    int marginal = 0;
    for (int seed = 0; seed < 10; seed++) {
      Case model = RandomCases.of(seed, 8, RandomCases.Bids.ELASTIC);
      Grid grid = Runs.grid(model);
      Stage nodal = Runs.solve(grid, "nodal").stage();
      Stage market =
          BiddingCases.run(model, "sweden", GAMED + "; foresight=30").stages().get(0).stage();
      for (Unit unit : grid.units()) {
        double q = market.mw(unit.index());
        if (q > unit.minMw() + 1e-6 && q < unit.maxMw() - 1e-6) {
          assertEquals(
              market.price(unit.bus()),
              0.3 * nodal.price(unit.bus()) + 0.7 * unit.bid().priceAbove(q),
              1e-6);
          marginal++;
        }
      }
    }
    assertTrue(marginal > 50);
  }

  @Test
  void aShareOfASlopingBidAddsUpWithTheRest() {
    CaseBuilder builder = new CaseBuilder("Sloping");
    builder.line(1, 2, 0.1, 50);
    builder.generator(1, 200, CaseBuilder.quadratic(10, 0.05));
    builder.generator(2, 200, CaseBuilder.quadratic(20, 0.05));
    builder.load(2, 150);
    // r is 15 and 30. The gaming half at bus 1 sells its 100 MW, and the other halves 5 (p - 10).
    Stage market =
        BiddingCases.run(builder.model(), "sweden", GAMED + "; share=50").stages().get(0).stage();
    assertArrayEquals(new double[] {150, 0, 150}, market.mw(), 1e-6);
    assertEquals(20, market.price(0), 1e-6);
  }

  @ParameterizedTest
  @EnumSource(RandomCases.Bids.class)
  void anUncongestedCaseIsNotScrambled(RandomCases.Bids bids) {
    for (int seed = 0; seed < 6; seed++) {
      Case model = RandomCases.of(seed, 12, bids);
      model.getBranches().forEach(branch -> branch.setRatingMva(CaseBuilder.UNLIMITED));
      StageResult gamed =
          Runs.outcome(
              BiddingCases.run(model, "sweden", GAMED + "; share=" + (seed % 2 == 0 ? 100 : 60)));
      assertEquals(0, gamed.metric(Metric.REDISPATCH), 1e-5);
      assertEquals(
          Runs.solve(Runs.grid(model), "sweden").metric(Metric.CONSUMER_PAYMENT),
          gamed.metric(Metric.CONSUMER_PAYMENT),
          1e-3);
    }
  }

  @Test
  void redispatchCostsEachOverloadAtItsShadowPrice() {
    for (int seed = 0; seed < 10; seed++) {
      SchemeResult result =
          BiddingCases.run(
              RandomCases.of(seed, 12, RandomCases.Bids.STEPWISE), "sweden", GAMED + "; share=70");
      double expected =
          Runs.outcome(result).stage().limits().stream()
              .mapToDouble(
                  l ->
                      l.shadowPrice()
                          * Math.signum(l.limit())
                          * (result.stages().get(0).branches().get(l.element()).mw() - l.limit()))
              .sum();
      assertEquals(expected, Runs.outcome(result).metric(Metric.REDISPATCH_COST), 1e-4);
    }
  }

  @Test
  void aLimitedPoolEndsInAnEquilibriumOrSaysHowFarOffItIs() {
    Set<String> verdicts = new TreeSet<>();
    for (int seed = 0; seed < 30; seed++) {
      Case model = RandomCases.of(seed, 14, RandomCases.Bids.STEPWISE);
      SchemeResult result =
          BiddingCases.run(
              model,
              "sweden",
              GAMED + "; shedPrice=500; notRedispatched=" + model.getGenerators().get(2).getId());
      boolean settled = Runs.outcome(result).stage().strategicBids().isEquilibrium();
      verdicts.add(BiddingCases.verdict(result));
      assertEquals(settled, Runs.figure(result, "biddingGap") <= 0.01);
      assertEquals(!settled, result.messages().toString().contains("approximate"));
    }
    assertEquals(Set.of("approximate", "equilibrium"), verdicts);
  }

  /** B may go down 30 MW only, so it sells no more than that at a loss. */
  @Test
  void aUnitThatCanMoveLittleGamesLittle() {
    Case model = BiddingCases.triangle().model();
    AdjustmentBid bid = FlowgateFactory.eINSTANCE.createAdjustmentBid();
    bid.setUpPrice(99);
    bid.setDownPrice(1);
    bid.setMaxDownMw(30);
    model.getGenerators().get(1).setAdjustmentBid(bid);
    SchemeResult result = BiddingCases.run(model, "england-wales", GAMED);
    assertEquals(30, result.stages().get(0).stage().mw(1), 1e-6);
    assertEquals(30 * (25 - 10), Runs.outcome(result).units().get(1).surplus(), 1e-6);
  }

  /** The plug-in settles by hand, clears its second market afresh, and has a share of its own. */
  @Test
  void aPlugInIsGamedUnawaresAndKeepsItsOwnOptions() {
    Option<String> own = Option.text("share", "Share", "mine");
    Scheme plugIn =
        new Scheme() {
          @Override
          public String id() {
            return "by-hand";
          }

          @Override
          public String name() {
            return "By hand";
          }

          @Override
          public String description() {
            return "Settles everyone at the market price.";
          }

          @Override
          public List<Option<?>> options() {
            return List.of(own);
          }

          @Override
          public void run(SchemeContext context) throws SchemeException {
            Stage market =
                context.publish(Market.of(context).clear().stage(Stage.MARKET).settledAtPrices());
            double[] mw = Market.of(context).on(NetworkModel.NODAL).clear().mw();
            context.publish(
                Stage.of(Stage.REDISPATCH, context.grid(), mw)
                    .withPricesOf(market)
                    .settledAtPrices());
            context.message(context.get(own));
          }
        };
    Setup setup =
        Setup.of("by-hand").with("bidding", "inc-dec").with("share", "half").with("screens", "off");
    SchemeResult result =
        new ComparisonRunner(Schemes.of(List.of(plugIn)))
            .run(Runs.grid(BiddingCases.triangle().model()), setup, Progress.NONE);
    assertEquals(List.of("half"), result.messages());
    assertFigures("25 175 3300 5850 4950", result, 2);
  }

  @Test
  void nodalPricesLeaveNothingToGame() {
    SchemeResult result = BiddingCases.run(BiddingCases.triangle().model(), "nodal", GAMED);
    assertEquals(5850, Runs.outcome(result).metric(Metric.PRODUCTION_COST), 1e-6);
    assertTrue(result.messages().get(0).contains("nothing to game"));
  }

  private static Case withSecondIsland(Case model) {
    CaseBuilder island = new CaseBuilder("Island");
    island.line(101, 102, 0.1, 30);
    island.generator(101, 100, CaseBuilder.quadratic(5, 0.02));
    island.generator(102, 100, CaseBuilder.quadratic(40, 0.05));
    island.load(102, 120, CaseBuilder.quadratic(90, -0.3));
    model.getBuses().addAll(island.model().getBuses());
    model.getBranches().addAll(island.model().getBranches());
    model.getGenerators().addAll(island.model().getGenerators());
    model.getLoads().addAll(island.model().getLoads());
    return model;
  }

  @Test
  void detailsAreInTheCurrencyOfTheCase() {
    SchemeResult result =
        BiddingCases.run(Examples.load("two-node-gaming"), "england-wales", GAMED);
    assertEquals(
        List.of("", "€/MWh", "€/h"),
        result.details().figures().stream().map(f -> f.unit()).distinct().sorted().toList());
  }
}

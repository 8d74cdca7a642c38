package org.flowgate.schemes.auction.internal;

import static org.flowgate.model.build.CaseBuilder.UNLIMITED;
import static org.flowgate.model.build.CaseBuilder.price;
import static org.flowgate.schemes.auction.internal.SixBus.SCHEME;
import static org.flowgate.schemes.auction.internal.SixBus.participants;
import static org.flowgate.schemes.auction.internal.SixBus.vector;
import static org.flowgate.testing.Runs.figure;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.flowgate.market.Options;
import org.flowgate.market.Progress;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Status;
import org.flowgate.market.details.DetailChart;
import org.flowgate.market.result.Finding;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.model.Case;
import org.flowgate.model.ContingencyList;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Load;
import org.flowgate.model.Participant;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.Examples;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The options, verdicts and settlement of the scheme. */
class AuctionSchemeTest {
  private static final String LOWER = "postOutageMinVoltage=0.85";
  private static final String INELASTIC = "demand=inelastic";

  @Test
  void sensitivitiesKeepTheTwoScalingIdentities() {
    SchemeResult result = SixBus.run(LOWER, INELASTIC);
    double[] trade = participants(result, "Auction");
    double[] effect = participants(result, "With reactive");
    double[] sums = new double[2];
    for (int i = 0; i < trade.length; i++) {
      sums[i / 3] += effect[i] * trade[i] / 100;
    }
    assertArrayEquals(new double[] {0, -figure(result, "satcMw") / 55}, sums, 1e-6);
  }

  @Test
  void chargesCoverPaymentsAndTheOperatorPaysOnlyForLosses() {
    SchemeResult result = SixBus.run(LOWER, INELASTIC);
    double cost = figure(result, "reschedulingCost");
    double[] paid = participants(result, "Paid");
    double[] charged = participants(result, "Charge");
    assertEquals(cost, Arrays.stream(paid).sum(), 1e-9);
    assertEquals(cost, Arrays.stream(charged).sum(), 1e-9);
    StageResult outcome = Runs.outcome(result);
    double[] mw = outcome.stage().mw();
    assertEquals(24 * (115 - mw[3]), paid[3], 1e-6);
    assertEquals(9.7 * mw[3] - paid[3] + charged[3], outcome.stage().payment(3), 1e-6);
    double consumption = mw[3] + mw[4] + mw[5];
    assertEquals(280 + figure(result, "finalTradeMw"), consumption, 1e-6);
    assertEquals(consumption, outcome.metric(Metric.CONSUMPTION), 1e-6);
    double losses = mw[0] + mw[1] + mw[2] - consumption;
    assertEquals(-9.7 * losses, outcome.metric(Metric.MERCHANDISE_SURPLUS), 1e-6);
  }

  @Test
  void showsCurvesStepsAndEveryMargin() {
    SchemeResult result = SixBus.run(LOWER);
    assertEquals(
        List.of("auction", "margins", "voltages", "steps", "finalVoltages"),
        result.details().charts().stream().map(DetailChart::id).toList());
    double[] margins = Runs.column(result, "margins", "Final margin");
    assertEquals(12, margins.length);
    assertEquals(1, Arrays.stream(margins).min().orElseThrow(), 1e-4);
  }

  @Test
  void theReserveIsLeftFree() {
    SchemeResult result = SixBus.run("postOutageMinVoltage=0.8", "reserve=12");
    assertEquals(52.528 - 12, figure(result, "satcMw"), 0.02);
    assertEquals(figure(result, "finalTradeMw"), figure(result, "finalSatcMw"), 0.01);
    SchemeResult unreachable = SixBus.run("security=none", "reserve=5000");
    assertEquals(280, Runs.outcome(unreachable).metric(Metric.CONSUMPTION), 1e-6);
  }

  @Test
  void theCheapestRuleRaisesTheCheaperOffer() {
    SchemeResult result = run(Examples.load("three-area-auction"), "redispatch=cheapest");
    double[] sold = participants(result, "Final");
    assertTrue(sold[1] == 0 && sold[2] > 1.26);
    assertEquals((32 - 30) * sold[2], figure(result, "reschedulingCost"), 1e-6);
  }

  @Test
  void withoutRedispatchAllOffersShrinkAlike() {
    double[] sold = participants(SixBus.run(LOWER, "redispatch=none"), "Final");
    assertEquals(0, sold[0], 0);
    assertEquals(25.0 / 20, sold[1] / sold[2], 1e-9);
    assertTrue(sold[1] < 25);
  }

  @Test
  void stepsKeepToTheirSizeAndNumber() {
    double[] amounts = Runs.column(SixBus.run(LOWER, "step=1"), "steps", "Amount");
    assertEquals(1, Arrays.stream(amounts).max().orElseThrow(), 1e-9);
    SchemeResult proRata = SixBus.run(LOWER, "maxSteps=0");
    double[] scaled =
        Arrays.stream(vector("0 25 20 25 10 10")).map(mw -> mw * 27.720 / 45).toArray();
    assertArrayEquals(scaled, participants(proRata, "Final"), 0.02);
    assertSays(proRata, "in proportion");
  }

  @Test
  void curtailmentIsPaidAtTheOptionOrTwiceTheBidWhereALoadStatesNoPrice() {
    Case model = SixBus.model();
    model.getLoads().forEach(load -> load.setCurtailmentPrice(null));
    assertEquals(428.34, figure(run(model, LOWER, INELASTIC), "reschedulingCost"), 0.2);
    SchemeResult priced = run(model, LOWER, INELASTIC, "curtailmentPrice=100");
    assertEquals(
        100 * (55 - figure(priced, "finalTradeMw")), figure(priced, "reschedulingCost"), 1e-6);
  }

  @Test
  void checksOnlyTheListedOrTheHeaviestOutages() {
    Case model = SixBus.model();
    ContingencyList list = FlowgateFactory.eINSTANCE.createContingencyList();
    list.setId("north");
    list.getOutages().add(model.getBranches().get(0));
    model.getContingencyLists().add(list);
    assertEquals(2, Runs.table(run(model, "security=north"), "margins").rows().size());
    assertVerdict(run(model, "security=south"), Status.NOT_APPLICABLE, "north");
    SchemeResult heaviest = SixBus.run(LOWER, "maxOutages=3");
    assertEquals(4, Runs.table(heaviest, "margins").rows().size());
    assertSays(heaviest, "Only 3 of 11");
  }

  @Test
  void brokenLimitsCanBeWaivedAndAreStillListed() {
    SchemeResult result = SixBus.run("brokenLimits=waive");
    assertEquals(Status.SOLVED, result.status());
    assertEquals(2, Runs.table(result, "brokenLimits").rows().size());
    assertSays(result, "waived");
  }

  @Test
  void reactiveLimitsCanBeTurnedOff() {
    SchemeResult result = SixBus.run(INELASTIC, "security=none", "reactiveLimits=false");
    assertEquals(215.84, figure(result, "satcMw"), 0.02);
  }

  @Test
  void aBridgeIsNamedAndLeftOut() {
    assertSays(run(feeder(10).model()), "split the grid are left out: 1-2");
  }

  @Test
  void bidsBelowEveryOfferTradeNothing() {
    CaseBuilder builder = feeder(10);
    builder.load(2, 5, price(1));
    SchemeResult result = run(builder.model());
    assertEquals(0, figure(result, "tradeMw"), 0);
    assertEquals(10, Runs.outcome(result).metric(Metric.CONSUMPTION), 1e-9);
  }

  @Test
  void tooFewOffersForInelasticDemandAreInfeasible() {
    Case model = SixBus.model();
    model.getGenerators().get(1).setMaxMw(5);
    assertVerdict(run(model, INELASTIC), Status.INFEASIBLE, "45.00 MW, less than");
  }

  @Test
  void fixedPartsWithoutAPowerFlowAreNotCalledInfeasible() {
    assertVerdict(run(feeder(150).model()), Status.NOT_CONVERGED, "bidShare");
  }

  @Test
  void loadThatIsCutOffNeverMakesTheSchemeLookCheap() {
    CaseBuilder builder = feeder(10);
    builder.load(3, 7);
    assertVerdict(run(builder.model()), Status.INFEASIBLE, "7.00 MW of fixed load");
    builder.link(1, 3, 50).setScheduledMw(5);
    assertVerdict(
        run(builder.model(), "fixedGeneration=schedule"),
        Status.NOT_APPLICABLE,
        "2.00 MW out of balance");
    builder.model().getDcLinks().get(0).setScheduledMw(7);
    assertEquals(17, Runs.outcome(run(builder.model())).metric(Metric.CONSUMPTION), 1e-6);
  }

  @Test
  void randomBidsEndSecureAndPaidFor() {
    Random random = new Random(3);
    int rescheduled = 0;
    for (int trial = 0; trial < 20; trial++) {
      Case model = SixBus.model();
      for (Participant unit :
          Stream.concat(model.getGenerators().stream(), model.getLoads().stream()).toList()) {
        unit.setMaxMw(
            unit instanceof Load ? 40 * random.nextDouble() : 40 + 40 * random.nextDouble());
        unit.setBid(
            CaseBuilder.quadratic(
                8 + 4 * random.nextDouble(), unit instanceof Load ? -0.01 : 0.01));
      }
      String demand = "demand=" + (random.nextBoolean() ? "elastic" : "inelastic");
      SchemeResult result =
          run(model, LOWER, demand, "redispatch=" + (trial % 2 == 0 ? "cheapest" : "sensitivity"));
      assertTrue(
          Runs.outcome(result).findings().stream()
              .allMatch(f -> f.check() == Finding.Check.OVERLOAD));
      if (figure(result, "tradeMw") > 0) {
        assertTrue(figure(result, "finalSatcMw") >= (1 - 1e-4) * figure(result, "finalTradeMw"));
        double cost = figure(result, "reschedulingCost");
        assertEquals(cost, Arrays.stream(participants(result, "Charge")).sum(), 1e-6);
        rescheduled += cost > 0 ? 1 : 0;
      }
    }
    assertTrue(rescheduled >= 5);
  }

  @Test
  void anAuctionBeyondTheNoseIsStillRescheduled() {
    CaseBuilder builder = feeder(0);
    builder.load(2, 150, price(50));
    SchemeResult result = run(builder.model());
    assertFalse(result.stages().get(0).stage().isAc());
    assertEquals(0.9, Runs.outcome(result).stage().voltages()[1], 1e-4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"no AC data", "Needs bids", "Needs an offer", "no generator"})
  void saysWhatACaseLacks(String reason) {
    Case model = feeder(10).model();
    switch (reason) {
      case "no AC data" -> model.getBranches().get(0).setResistance(0);
      case "Needs bids" -> model.getGenerators().get(0).setBid(null);
      case "Needs an offer" -> model.getGenerators().get(0).setMaxMw(0);
      default -> model.getGenerators().get(0).setInService(false);
    }
    assertVerdict(run(model), Status.NOT_APPLICABLE, reason);
  }

  @Test
  void reportsProgressAndStopsWheneverItIsCancelled() throws SchemeException {
    List<Double> fractions = new CopyOnWriteArrayList<>();
    AtomicInteger asked = new AtomicInteger();
    runWith(
        new Progress() {
          @Override
          public boolean isCancelled() {
            asked.incrementAndGet();
            return false;
          }

          @Override
          public void report(double fraction, String step) {
            fractions.add(fraction);
          }
        });
    assertTrue(fractions.size() > 24 && fractions.stream().allMatch(f -> f >= 0 && f <= 1));
    for (int after : new int[] {0, 10, asked.get() / 2}) {
      AtomicInteger count = new AtomicInteger();
      assertThrows(
          CancellationException.class, () -> runWith(() -> count.incrementAndGet() > after));
    }
  }

  private static void runWith(Progress progress) throws SchemeException {
    Options options = Options.of(AuctionOptions.ALL, Map.of("postOutageMinVoltage", "0.85"));
    new AuctionScheme().run(SchemeContext.detached(SixBus.printed(), options, progress));
  }

  /** One line, whose nose is near 98 MW. */
  private static CaseBuilder feeder(double loadMw) {
    CaseBuilder builder = new CaseBuilder("feeder");
    builder.line(1, 2, 0.5, UNLIMITED).setResistance(0.01);
    builder.generator(1, 500, price(10));
    builder.load(2, loadMw);
    return builder;
  }

  private static SchemeResult run(Case model, String... options) {
    return Runs.run(Runs.grid(model), SCHEME, options);
  }

  private static void assertVerdict(SchemeResult result, Status status, String words) {
    assertEquals(status, result.status(), result.messages()::toString);
    assertTrue(result.messages().get(0).contains(words), result.messages()::toString);
  }

  private static void assertSays(SchemeResult result, String words) {
    assertTrue(
        result.messages().stream().anyMatch(m -> m.contains(words)), result.messages()::toString);
  }

  /** The line carries 50 MW and the mill takes 50, so the cheap unit's 80 MW are all used. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void ofTwoUnitsAtABusTheDearerGoesDown(boolean reversed) {
    CaseBuilder builder = new CaseBuilder("Two units at a bus");
    builder.line(1, 2, 0.1, 50).setResistance(0.01);
    builder.generator(1, 80, price(10));
    builder.generator(1, 100, price(20));
    builder.generator(2, 200, price(50));
    builder.load(2, 100, price(90));
    builder.load(1, 50);
    if (reversed) {
      ECollections.reverse(builder.model().getGenerators());
    }
    assertEquals(
        80 * 10 + 20 * 20 + 50 * 50,
        Runs.outcome(run(builder.model())).metric(Metric.PRODUCTION_COST),
        20);
  }

  @Test
  void aDcLinkFollowsTheOptimumThatTheFixedPartsFollow() {
    CaseBuilder builder = new CaseBuilder("Line and link");
    builder.line(1, 2, 0.1, 20).setResistance(0.01);
    builder.link(1, 2, 80);
    builder.generator(1, 200, price(10));
    builder.generator(2, 200, price(30));
    builder.load(2, 100);
    StageResult outcome = Runs.outcome(run(builder.model()));
    assertEquals(List.of(), outcome.findings());
    assertArrayEquals(new double[] {80}, outcome.stage().linkMw(), 1e-6);
  }
}

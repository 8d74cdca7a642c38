package org.flowgate.schemes.auction.internal;

import static org.flowgate.schemes.auction.internal.SixBus.SCHEME;
import static org.flowgate.schemes.auction.internal.SixBus.participants;
import static org.flowgate.schemes.auction.internal.SixBus.vector;
import static org.flowgate.testing.Runs.figure;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.grid.ac.Admittances;
import org.flowgate.grid.ac.Continuation;
import org.flowgate.grid.ac.Limit;
import org.flowgate.grid.ac.Margin;
import org.flowgate.grid.ac.PowerFlow;
import org.flowgate.grid.ac.PowerFlowResult;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Status;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.model.Case;
import org.flowgate.testing.Examples;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The examples of Cañizares, Chen, Milano and Singh. docs/validation.md sets these values beside
 * the published ones. Those that the paper does not print guard against a change.
 */
class PublishedAuctionTest {
  private static final int LINE_2_4 = 4;

  @Test
  void theFixedPartsHaveThePublishedVoltages() {
    PowerFlowResult flow = fixedParts(SixBus.printed());
    assertArrayEquals(
        vector("1.05 1.05 1.05 .9859 .9685 .9912"), flow.voltages().magnitudes(), 2e-4);
    assertEquals(139.8754, flow.unitMw()[1], 1e-4);
  }

  @ParameterizedTest
  @CsvSource({
    "elastic, 0 25 20 25 10 10, 9.5, 174.54",
    "inelastic, 10 25 20 25 10 20, 9.7, 208.00"
  })
  void theAuctionAndItsIntactLoading(String demand, String trade, double price, double intactMw) {
    SchemeResult result = SixBus.run("demand=" + demand, "security=none");
    assertArrayEquals(vector(trade), participants(result, "Auction"), 0);
    assertEquals(price, figure(result, "clearingPrice"), 0);
    assertEquals(intactMw, figure(result, "satcMw"), 0.02);
    assertEquals("intact: lower voltage limit at bus 4", SixBus.worst(result));
  }

  @Test
  void anUnlimitedGenerator2RaisesTheInelasticLoading() {
    Case model = SixBus.model();
    model.getGenerators().get(1).setMaxMvar(Double.POSITIVE_INFINITY);
    SchemeResult result = Runs.run(Runs.grid(model), SCHEME, "demand=inelastic", "security=none");
    assertEquals(215.84, figure(result, "satcMw"), 0.02);
  }

  @Test
  void thePrintedVoltageLimitIsBrokenBeforeAnyTrade() {
    SchemeResult result = SixBus.run();
    assertEquals(Status.INFEASIBLE, result.status());
    assertEquals(1, result.stages().size());
    assertArrayEquals(vector(".8878 .8831"), Runs.column(result, "brokenLimits", "Value"), 2e-4);
    assertEquals(
        List.of("4 2-4", "6 3-6"),
        result.causes().stream()
            .map(c -> c.elements().get(0).id() + " " + c.elements().get(1).id())
            .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "14 11 20 25 10 10, 15.139 11.895 21.627, .9664 .9559 .9835",
    "17.4545455 21.8181818 8.7272727 25 10 13, 18.985 23.732 9.493, .9664 .9555 .9812"
  })
  void theFlowsOfTablesSevenAndNine(String schedule, String supplies, String voltages)
      throws SchemeException {
    Grid grid = SixBus.printed();
    PowerFlowResult flow =
        new Stages(grid, Auction.clear(grid, false), fixedParts(grid), false)
            .flowOf(new Trade(grid, vector(schedule)));
    double[] sold =
        grid.generators().stream()
            .mapToDouble(u -> flow.unitMw()[u.index()] - u.fixedMw())
            .toArray();
    assertArrayEquals(vector(supplies), sold, 0.005);
    assertArrayEquals(
        vector(voltages), Arrays.copyOfRange(flow.voltages().magnitudes(), 3, 6), 2e-4);
  }

  @Test
  void fittedElasticDemandIsSecuredByRedispatch() {
    SchemeResult result = runFitted("elastic");
    assertEquals(38.215, figure(result, "satcMw"), 0.01);
    assertEquals("2-4 out: reactive limit at bus 1", SixBus.worst(result));
    assertArrayEquals(
        vector(".9271 -.0287 .0359 -1.5589 -.4719 -.0856"),
        participants(result, "Sensitivity"),
        0.002);
    assertArrayEquals(vector("14.144 10.856 20 25 10 10"), participants(result, "Final"), 0.01);
    assertArrayEquals(
        vector("5 5 4.144"), Arrays.copyOf(Runs.column(result, "steps", "Amount"), 3), 0.01);
    assertEquals(2.829, figure(result, "reschedulingCost"), 0.01);
  }

  @Test
  void fittedInelasticDemandIsCurtailed() {
    SchemeResult result = runFitted("inelastic");
    assertEquals(45.009, figure(result, "satcMw"), 0.01);
    assertEquals("3-6 out: reactive limit at bus 2", SixBus.worst(result));
    assertArrayEquals(
        vector("22.79 10 14.51"), Arrays.copyOfRange(participants(result, "Final"), 3, 6), 0.02);
    assertEquals(157.3, figure(result, "reschedulingCost"), 0.2);
    assertArrayEquals(
        vector("1.311 .231 1.040 2.462 1.168 3.816"), participants(result, "NCP"), 0.002);
  }

  @Test
  void thePapersOwnFourSteps() throws SchemeException {
    Grid grid = SixBus.fitted();
    Ledger ledger = new Ledger(Auction.clear(grid, false), Double.NaN, false);
    TradeChange move = new TradeChange.Redispatch(grid.units().get(0), grid.units().get(1), 1, 20);
    for (double mw : vector("5 5 3 1")) {
      Margin before = fittedMargin(ledger.trade());
      ledger.book(move, mw, before, fittedMargin(move.apply(ledger.trade(), mw)).loading());
    }
    List<Ledger.Entry> steps = ledger.entries();
    assertArrayEquals(
        vector(".89888 .95244 .98658 .99830"),
        steps.stream().mapToDouble(Ledger.Entry::loading).toArray(),
        2e-4);
    assertArrayEquals(
        vector("1 1 .6 .2"), steps.stream().mapToDouble(Ledger.Entry::cost).toArray(), 1e-6);
    assertArrayEquals(vector("0 .0159 0 .8610 .1042 .0189"), steps.get(0).factors(), 0.001);
    assertArrayEquals(vector("0 .0586 .0312 .8251 .0851 0"), steps.get(1).factors(), 0.001);
    assertArrayEquals(vector("0 .0768 .0764 .7815 .0654 0"), steps.get(2).factors(), 0.001);
    assertArrayEquals(vector("0 .0774 .1035 .7646 .0544 0"), steps.get(3).factors(), 0.001);
    assertArrayEquals(
        vector("0 .0124 .0049 .0923 .0239 .0019"),
        grid.units().stream().mapToDouble(ledger::congestionPrice).toArray(),
        2e-4);
  }

  @Test
  void tableNinesScheduleIsOnTheFittedBoundary() {
    Trade trade = new Trade(SixBus.fitted(), vector("17.4545455 21.8181818 8.7272727 25 10 13"));
    assertEquals(0.998, fittedMargin(trade).loading(), 5e-4);
  }

  @ParameterizedTest
  @CsvSource({
    "0.80, elastic, 52.528, 2-4, 4, .7068 -.0127 .0159 -2.0819 -.4312 -.0717, 0 25 20 25 10 10, 0, 0 0 0 0 0 0",
    "0.80, inelastic, 62.805, 3-6, 6, -.1596 .1959 -.1650 -.1700 -.4359 -1.8828, 10 25 20 25 10 20, 0, 0 0 0 0 0 0",
    "0.85, elastic, 27.720, 2-4, 4, .0708 .0064 -.0080 -.9882 -.1228 -.0167, 15.643 19.554 0 15.198 10 10, 4.00, 0 .0015 NaN .2472 .0173 .0011",
    "0.85, inelastic, 32.533, 3-6, 6, -.0930 .1037 -.0831 -.0782 -.2226 -.9329, 6.384 15.960 12.768 14.910 10 10.202, 428.34, 1.094 .082 1.245 15.971 3.259 13.080"
  })
  void printedDataWithALowerVoltageLimitAfterOutages(
      String lowest,
      String demand,
      double satc,
      String outage,
      String bus,
      String sensitivities,
      String quantities,
      double cost,
      String prices) {
    SchemeResult result = SixBus.run("postOutageMinVoltage=" + lowest, "demand=" + demand);
    assertEquals(satc, figure(result, "satcMw"), 0.02);
    assertEquals(outage + " out: lower voltage limit at bus " + bus, SixBus.worst(result));
    assertArrayEquals(vector(sensitivities), participants(result, "Sensitivity"), 0.002);
    assertArrayEquals(vector(quantities), participants(result, "Final"), 0.02);
    assertEquals(cost, figure(result, "reschedulingCost"), 0.2);
    assertArrayEquals(vector(prices), participants(result, "NCP"), 0.002);
  }

  @Test
  void theSavedSetUpIsTheElasticCaseAt085() {
    SchemeResult result = Runs.compare(SixBus.model()).results().get(0);
    assertEquals(27.720, figure(result, "satcMw"), 0.02);
    assertTrue(result.isSolved());
  }

  @Test
  void withoutVoltageLimitsTheTradeCollapses() throws SchemeException {
    Grid grid = SixBus.printed();
    List<Margin> margins =
        Continuation.along(Auction.clear(grid, false).trade().direction())
            .withVoltageLimits(false)
            .traceOutages(fixedParts(grid), List.of(Admittances.NO_OUTAGE, LINE_2_4), m -> m);
    assertEquals(248.12, 45 * margins.get(0).loading(), 0.02);
    assertEquals(
        "collapse at the reactive limit of bus 3", margins.get(0).limit().describe(grid.network()));
    assertEquals(79.43, 45 * margins.get(1).loading(), 0.02);
    assertEquals(Limit.Kind.NOSE, margins.get(1).limit().kind());
  }

  @Test
  void threeAreas() {
    SchemeResult result = Runs.run(Runs.grid(Examples.load("three-area-auction")), SCHEME);
    assertEquals(30, figure(result, "clearingPrice"), 0);
    assertArrayEquals(vector("150 0 0 50 100"), participants(result, "Auction"), 0);
    assertEquals(148.70, figure(result, "satcMw"), 0.02);
    assertEquals("1-2 out: current limit of branch 1-3", SixBus.worst(result));
    assertArrayEquals(vector("148.74 1.26 0 50 100"), participants(result, "Final"), 0.02);
    assertEquals(List.of(), Runs.outcome(result).findings());
  }

  @ParameterizedTest
  @CsvSource({"1, 2, 5, 310", "2, 1, 50, 350"})
  void thePublishedThreeAreaMovesHaveThePublishedCosts(
      int first, int second, double restMw, double cost) throws SchemeException {
    Grid grid = Runs.grid(Examples.load("three-area-auction"));
    Ledger ledger = new Ledger(Auction.clear(grid, false), Double.NaN, false);
    Margin margin = Continuation.along(ledger.trade().direction()).trace(fixedParts(grid));
    ledger.book(
        new TradeChange.Redispatch(grid.units().get(first), grid.units().get(0), 1, 100),
        100,
        margin,
        1);
    ledger.book(
        new TradeChange.Redispatch(grid.units().get(second), grid.units().get(0), 1, 50),
        restMw,
        margin,
        1);
    assertEquals(cost, ledger.cost(), 1e-9);
  }

  private static SchemeResult runFitted(String demand) {
    return Runs.run(
        SixBus.fitted(), SCHEME, "stopAtQ=true", "postOutageMinVoltage=0.8", "demand=" + demand);
  }

  private static Margin fittedMargin(Trade trade) {
    List<Integer> states = List.of(Admittances.NO_OUTAGE, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
    return Continuation.along(trade.direction())
        .withStopAtReactiveLimit(true)
        .withPostOutageMinVoltage(0.8)
        .traceOutages(fixedParts(trade.grid()), states, margin -> margin)
        .stream()
        .reduce((a, b) -> b.loading() < a.loading() ? b : a)
        .orElseThrow();
  }

  private static PowerFlowResult fixedParts(Grid grid) {
    return PowerFlow.of(grid).withReactiveLimits(true).solve();
  }
}

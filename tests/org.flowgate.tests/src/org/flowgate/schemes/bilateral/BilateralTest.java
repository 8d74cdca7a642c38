package org.flowgate.schemes.bilateral;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.Status;
import org.flowgate.market.result.BranchResult;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Participant;
import org.flowgate.model.Transaction;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.Examples;
import org.flowgate.testing.Numbers;
import org.flowgate.testing.PublicCases;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BilateralTest {
  private static final String ID = "bilateral";

  /** The paper's first matrix, as buyer bus, seller bus and MW. */
  private static final String TABLE_1 =
      "2 1 45.058  2 3 22.529  2 6 38.177  3 1 135.586  4 3 114.478  5 1 16.684  6 1 26.716"
          + " 9 1 10.699  9 2 40  9 3 17.935  10 1 25.052  11 6 8.507  11 8 2.975  12 6 13.316"
          + " 13 8 32.607  14 8 24.419";

  private final Case model = Examples.load("fourteen-bus-bilateral");

  private SchemeResult run(String... options) {
    return Runs.run(Runs.grid(model), ID, options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "congestionPrice=1 | 68.43 56.87 0 | cleared | 214.738 40 200 60 60 | 11339.05 | 9555.32",
        "congestionPrice=0.1 | 68.43 50.91 52.92 101.06 94.54 46.83 41.69 0 | cleared | 214.738 40 200 60 60 | 10304.18 | 9715.55",
        "cumulative=false | 68.43 56.87 68.43 56.87 | cycle, fallback | 243.065 23.614 192.384 56.217 59.458 | 9895.28 | 9810.23",
        "rounds=0 | 68.43 | round limit, fallback | 249.810 14.382 194.049 56.496 60 | 9571.72 | 9571.72"
      })
  void runsTheWholeMechanism(
      String option,
      String overloads,
      String ending,
      String totals,
      double cost,
      double atOriginalPrices) {
    SchemeResult result = run(option);
    StageResult outcome = Runs.outcome(result);
    assertArrayEquals(Numbers.of(overloads), Runs.column(result, "rounds", "Overload"), 0.01);
    assertEquals(ending, result.details().figures().get(0).value());
    assertArrayEquals(Numbers.of(totals), Arrays.copyOf(outcome.stage().mw(), 5), 0.002);
    assertEquals(cost, outcome.metric(Metric.CONSUMER_PAYMENT), 0.01);
    assertEquals(atOriginalPrices, outcome.metric(Metric.PRODUCER_REVENUE), 0.01);
    assertEquals(cost - atOriginalPrices, Runs.figure(result, "penaltyIncome"), 0.02);
    assertEquals(0, outcome.metric(Metric.OVERLOAD));
  }

  @Test
  void allocatesTheMatrices() {
    assertMatrix(
        "2 3 105.764  3 1 135.586  4 1 114.478  5 3 16.684  6 3 26.716  9 1 41.241  9 8 27.393"
            + " 10 1 8.695  10 2 16.357  11 6 11.482  12 6 13.316  13 8 32.607  14 2 23.643  14 3 0.776",
        2);
    assertMatrix(
        "2 1 105.764  3 2 7.393  3 3 128.193  4 1 92.290  4 6 22.188  5 1 16.684  6 6 26.716"
            + " 9 6 8.634  9 8 60  10 3 25.052  11 3 11.482  12 3 10.854  12 6 2.462  13 2 32.607  14 3 24.419",
        3);
  }

  private void assertMatrix(String expected, int column) {
    String found =
        Runs.table(run(), "trades").rows().stream()
            .filter(row -> (Double) row.get(column) > 0)
            .map(
                row ->
                    (row.get(0) + " " + row.get(1)).replaceAll("[DG]", "") + " " + row.get(column))
            .collect(Collectors.joining(" "));
    assertArrayEquals(Numbers.of(expected), Numbers.of(found), 0.002);
  }

  @Test
  void startsFromThePapersMatrix() {
    Grid given = Runs.grid(Examples.load("fourteen-bus-bilateral-table-1"));
    SchemeResult result = Runs.run(given, ID);
    assertTrue(given.notes().get(0).contains("not reproduced"));
    StageResult market = result.stages().get(0);
    assertEquals(9541.94, market.metric(Metric.CONSUMER_PAYMENT), 0.1);
    assertArrayEquals(
        Numbers.of(
            "179.787 80.008 17.395 55.179 41.449 36.751 -59.892 16.187 21.156 44.882 17.393 18.053"
                + " 42.719 -60.001 76.188 19.141 9.570 -5.911 4.737 24.419"),
        market.branches().stream().mapToDouble(BranchResult::mw).toArray(),
        0.002);
    assertArrayEquals(
        Numbers.of("15.07 101.06 0"), Runs.column(result, "rounds", "Overload"), 0.01);
    assertEquals(11176.19, Runs.figure(result, "cost"), 0.01);
    assertEquals(11339.05, Runs.figure(Runs.run(given, ID, "start=prices"), "cost"), 0.01);
  }

  @Test
  void penaltiesShareEachOverloadByFlow() {
    give(TABLE_1);
    Map<String, Double> penalties = new HashMap<>();
    Runs.table(run(), "contributions")
        .rows()
        .forEach(
            row ->
                penalties.merge(row.get(2) + " " + row.get(3), (Double) row.get(5), Double::sum));
    double[] trades = Numbers.of(TABLE_1);
    double[] expected =
        Numbers.of(
            "0.350 -1.264 -0.640 8.663 5.550 -0.489 0.655 0.739 2.452 0.093 1.532 0.159 -0.121 0.091 -1.543 -1.156");
    for (int i = 0; i < expected.length; i++) {
      assertEquals(
          expected[i],
          penalties.get("D" + (int) trades[3 * i] + " G" + (int) trades[3 * i + 1]),
          0.001);
    }
  }

  @Test
  void partialMatrixIsCompletedAndSaysSo() {
    give("2 6 500");
    SchemeResult result = run();
    assertEquals(574.738, result.stages().get(0).metric(Metric.CONSUMPTION), 1e-6);
    assertTrue(result.messages().get(0).contains("440.00 MW were cut and 514.74 MW allocated"));
  }

  private void give(String matrix) {
    double[] cells = Numbers.of(matrix);
    for (int i = 0; i < cells.length; i += 3) {
      Transaction trade = FlowgateFactory.eINSTANCE.createTransaction();
      trade.setBuyer(at(model.getLoads(), (int) cells[i]));
      trade.setSeller(at(model.getGenerators(), (int) cells[i + 1]));
      trade.setMw(cells[i + 2]);
      model.getTransactions().add(trade);
    }
  }

  private static <P extends Participant> P at(List<P> participants, int bus) {
    return participants.stream()
        .filter(p -> p.getBus().getId().equals("" + bus))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void everyLineMayHaveItsOwnCongestionPrice() {
    String all =
        model.getBranches().stream().map(b -> b.getId() + "=0.1").collect(Collectors.joining(","));
    assertEquals(10304.18, Runs.figure(run("linePrices=" + all), "cost"), 0.01);
  }

  @Test
  void givenPricesNeedNoOffers() {
    model.getGenerators().forEach(generator -> generator.setBid(null));
    StageResult outcome = Runs.outcome(run());
    assertEquals(11339.05, outcome.metric(Metric.CONSUMER_PAYMENT), 0.01);
    assertTrue(Double.isNaN(outcome.metric(Metric.PRODUCTION_COST)));
  }

  /** The bid starts at most 0.001 x the new MW above the offer, and overshoots by under a step. */
  @Test
  void negotiationStartsFromTheOffersAndIsSeeded() {
    model.getBilateralPrices().clear();
    SchemeResult result = run("seed=3");
    for (List<Object> row : Runs.table(result, "trades").rows()) {
      Unit seller =
          Runs.grid(model).generators().stream()
              .filter(g -> g.id().equals(row.get(1)))
              .findFirst()
              .orElseThrow();
      double markUp = (Double) row.get(4) - seller.bid().priceAbove(0);
      assertTrue(markUp >= 0 && markUp <= 0.001 * 0.05 * 135.586 + 0.01, row.toString());
    }
    assertEquals(Runs.figure(result, "cost"), Runs.figure(run("seed=3"), "cost"));
    assertNotEquals(Runs.figure(result, "cost"), Runs.figure(run("seed=4"), "cost"));
  }

  @Test
  void noSecureMatrixIsInfeasible() {
    model.getBranches().get(19).setRatingMva(20);
    SchemeResult result = run();
    assertEquals(Status.INFEASIBLE, result.status());
    assertEquals(4.419, result.causes().get(0).mw(), 1e-6);
    assertEquals(1, result.stages().size());
  }

  @Test
  void buyersThatBidGiveWayWhereSellersCannot() {
    CaseBuilder builder = new CaseBuilder("Pocket");
    builder.line(1, 2, 0.1, 60);
    builder.generator(1, 200, CaseBuilder.price(10));
    builder.load(2, 20);
    builder.load(2, 100, CaseBuilder.price(90));
    StageResult outcome = Runs.solve(Runs.grid(builder.model()), ID);
    assertArrayEquals(new double[] {60, 20, 40}, outcome.stage().mw(), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"case73_ieee_rts__api", "case300_ieee"})
  void endsWithoutOverloadOnRealGrids(String name) {
    SchemeResult result = Runs.run(PublicCases.pglib(name), ID);
    assertTrue(result.stages().get(0).metric(Metric.OVERLOAD) > 0);
    StageResult outcome = Runs.outcome(result);
    assertEquals(List.of(), outcome.findings());
    assertTrue(outcome.metric(Metric.MERCHANDISE_SURPLUS) >= -1e-6);
    assertTrue(outcome.metric(Metric.MIN_PRICE) >= 0);
  }
}

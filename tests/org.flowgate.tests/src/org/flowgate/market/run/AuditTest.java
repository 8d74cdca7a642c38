package org.flowgate.market.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.flowgate.conformance.internal.AwkwardNetworks;
import org.flowgate.grid.Grid;
import org.flowgate.market.Progress;
import org.flowgate.market.Scheme;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.Stage;
import org.flowgate.market.Status;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.Finding;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.report.content.Verdicts;
import org.flowgate.testing.Runs;
import org.flowgate.testing.Scripted;
import org.junit.jupiter.api.Test;

/** The core trusts no scheme. Two generators serve 100 MW over a line rated 60 MW. */
class AuditTest {
  private final Grid grid = twoBuses();

  private static Grid twoBuses() {
    CaseBuilder builder = new CaseBuilder("Two buses");
    builder.line(1, 2, 0.1, 60);
    builder.generator(1, 120, CaseBuilder.price(10));
    builder.generator(2, 120, CaseBuilder.price(30));
    builder.load(2, 100);
    return Runs.grid(builder.model());
  }

  private Stage stage(double... mw) {
    return Stage.of("market", grid, mw).withPrices(new double[] {10, 30}).settledAtPrices();
  }

  private SchemeResult run(Scripted.Script script) {
    Schemes schemes =
        Schemes.of(List.of(new Scripted(script), Runs.SCHEMES.find("nodal").orElseThrow()));
    Comparison both =
        new ComparisonRunner(schemes)
            .compare(grid, List.of(Setup.of("scripted"), Setup.of("nodal")), Progress.NONE);
    assertEquals(1800, Runs.outcome(both.results().get(1)).metric(Metric.PRODUCTION_COST), 1e-9);
    return both.results().get(0);
  }

  private void assertFails(String cause, Scripted.Script script) {
    SchemeResult result = run(script);
    assertEquals(Status.FAILED, result.status());
    assertTrue(result.messages().get(0).contains(cause), result.messages().get(0));
  }

  @Test
  void metricsComeFromTheQuantitiesAndPayments() {
    StageResult outcome =
        Runs.outcome(
            run(
                c -> {
                  c.publish(stage(100, 0, 100));
                  c.publish(stage(70, 30, 100));
                }));
    Map.of(
            Metric.PRODUCTION_COST,
            1600,
            Metric.CONGESTION_COST,
            600,
            Metric.REDISPATCH,
            30,
            Metric.OVERLOAD,
            10,
            Metric.CONSUMER_PAYMENT,
            3000,
            Metric.MERCHANDISE_SURPLUS,
            1400,
            Metric.PRODUCER_SURPLUS,
            0)
        .forEach((metric, value) -> assertEquals(value, outcome.metric(metric), 1e-9, metric.id()));
    assertEquals(
        List.of("Branch 1-2 is overloaded by 10.00 MW."),
        outcome.findings().stream().map(Finding::message).toList());
  }

  @Test
  void nonsenseFailsAlone() {
    assertFails("Demand exceeds supply by 5.00 MW", c -> c.publish(stage(60, 35, 100)));
    assertFails("generator G1", c -> c.publish(stage(130, -30, 100)));
    assertFails("load D2", c -> c.publish(stage(60, 0, 60)));
    assertFails("not a finite number", c -> c.publish(stage(Double.NaN, 40, 100)));
    assertFails("own account", c -> c.publish(stage(60, 40, 100).withOperatorIncome(0)));
    assertFails(
        "payments",
        c -> c.publish(stage(60, 40, 100).withPayments(new double[] {1, Double.NaN, 1})));
    assertFails("Expected 3 quantities", c -> c.publish(stage(60, 40)));
    assertFails("without publishing", c -> {});
  }

  @Test
  void balancingOutputCannotHideAUnitOutOfRange() {
    assertFails(
        "more than balancing the losses",
        c -> c.publish(stage(-30, 130, 100).withBalancingMw(new double[] {-30, 30, 0})));
    assertFails(
        "load D2", c -> c.publish(stage(60, 0, 60).withBalancingMw(new double[] {0, 0, -40})));
  }

  @Test
  void shedLoadCannotGenerate() {
    CaseBuilder builder = new CaseBuilder("A load that bids");
    builder.line(1, 2, 0.1, 60);
    builder.generator(1, 120, CaseBuilder.price(10));
    builder.load(2, 100);
    builder.load(2, 0).setBid(CaseBuilder.price(50));
    builder.model().getLoads().get(1).setMaxMw(40);
    Grid bidding = Runs.grid(builder.model());
    Stage fed =
        Stage.of("market", bidding, new double[] {60, 100, -40})
            .withShedding(new double[] {0, 0, 40}, 1);
    SchemeResult result =
        new ComparisonRunner(Schemes.of(List.of(new Scripted(c -> c.publish(fed)))))
            .run(bidding, Setup.of("scripted"), Progress.NONE);
    assertEquals(Status.FAILED, result.status());
    assertTrue(result.messages().get(0).contains("outside its range"), result.messages().get(0));
  }

  @Test
  void aWinnerThatPaysProducersNothingIsNamedWithItsCaveats() {
    Scripted unpaid = new Scripted(c -> c.publish(stage(60, 40, 100).withPayments(new double[3])));
    Comparison both =
        new ComparisonRunner(Schemes.of(List.of(unpaid, Runs.SCHEMES.find("nodal").orElseThrow())))
            .compare(grid, List.of(Setup.of("scripted"), Setup.of("nodal")), Progress.NONE);
    String winner =
        Verdicts.of(both).stream()
            .filter(v -> v.topic().equals("Who wins"))
            .findFirst()
            .orElseThrow()
            .text();
    assertTrue(winner.contains("less than their costs"), winner);
    assertTrue(winner.contains("could not verify"), winner);
  }

  @Test
  void shedLoadIsRealAndNeverFree() {
    double[] thirty = {0, 0, 30};
    assertFails("price above zero", c -> c.publish(stage(60, 10, 70).withShedding(thirty, 0)));
    assertFails(
        "price above zero", c -> c.publish(stage(60, 40, 100).withShedding(new double[3], -500)));
    assertFails(
        "more than the load that is cut",
        c -> c.publish(stage(60, 40, 100).withShedding(thirty, 9000)));
    assertFails(
        "at generator G1",
        c -> c.publish(stage(-20, 120, 100).withShedding(new double[] {20, 0, 0}, 1)));
    assertFails(
        "at load D2", c -> c.publish(stage(0, 0, 0).withShedding(new double[] {0, 0, 130}, 9000)));
    assertTrue(run(c -> c.publish(stage(60, 10, 70).withShedding(thirty, 9000))).isSolved());
  }

  @Test
  void paymentsWithNothingToCheckThemAgainstAreLegalButUnverified() {
    Stage arbitrary = stage(60, 40, 100).withPayments(new double[] {1, 2, 7});
    assertEquals(
        List.of(Finding.Check.UNVERIFIED),
        Runs.outcome(run(c -> c.publish(arbitrary))).findings().stream()
            .map(Finding::check)
            .toList());
    assertEquals(
        List.of(), Runs.outcome(run(c -> c.publish(arbitrary.withOperatorIncome(4)))).findings());
  }

  @Test
  void aRedispatchLeavesTheMarketPriceAsThePricePaidWhoeverBearsItsCost() {
    for (String charged : List.of("false", "true")) {
      Setup setup = Setup.of("england-wales").with("chargeUplift", charged);
      StageResult outcome =
          Runs.outcome(new ComparisonRunner(Runs.SCHEMES).run(grid, setup, Progress.NONE));
      assertEquals(List.of(), outcome.findings());
      // 40 MW go up at 30 and down at 10.
      assertEquals(800, outcome.metric(Metric.REDISPATCH_COST), 1e-9);
      assertEquals(1800, outcome.metric(Metric.NET_CONSUMER_PAYMENT), 1e-9);
      assertEquals(10, outcome.metric(Metric.MAX_PRICE_PAID), 1e-9);
      assertEquals(30, outcome.metric(Metric.MAX_PRICE), 1e-9);
    }
  }

  @Test
  void faultsOfTheCodeFailAlone() {
    assertFails(
        "IllegalStateException: broken",
        c -> {
          throw new IllegalStateException("broken");
        });
    assertFails(
        "NoClassDefFoundError",
        c -> {
          throw new NoClassDefFoundError("gone");
        });
    assertFails(
        "StackOverflowError",
        c -> {
          throw new StackOverflowError();
        });
    assertFails(
        "Error: plain",
        c -> {
          throw new Error("plain");
        });
    assertFails(
        "IOException: hidden",
        c -> AuditTest.<RuntimeException>throwUndeclared(new IOException("hidden")));
  }

  @SuppressWarnings("unchecked")
  private static <E extends Throwable> void throwUndeclared(Throwable thrown) throws E {
    throw (E) thrown;
  }

  @Test
  void stageOfAnotherGridFailsAlone() {
    Grid other = Runs.grid(AwkwardNetworks.all().get(0));
    assertFails("stopped with", c -> c.publish(Stage.of("market", other, new double[] {60, 60})));
  }

  @Test
  void theFirstSchemeKeepsAnIdThatAnotherClaims() {
    Scripted first = new Scripted(context -> {});
    Schemes schemes = Schemes.of(List.of(first, new Pushy()));
    assertEquals(List.of(first), schemes.all());
    assertEquals(1, schemes.problems().size());
  }

  private record Pushy(String id, String name, String description, int displayOrder)
      implements Scheme {
    Pushy() {
      this("scripted", "Pushy", "Asks to be listed first.", 0);
    }

    @Override
    public void run(SchemeContext context) {}
  }

  @Test
  void repeatedSchemesGetLabelsOfTheirOwnAndMissingOnesFail() {
    List<SchemeResult> results =
        new ComparisonRunner(Runs.SCHEMES)
            .compare(
                grid,
                List.of(Setup.of("sweden"), Setup.of("sweden"), Setup.of("absent")),
                Progress.NONE)
            .results();
    assertEquals(
        List.of("Sweden", "Sweden (2)", "absent"),
        results.stream().map(SchemeResult::label).toList());
    assertEquals(
        List.of(Status.SOLVED, Status.SOLVED, Status.FAILED),
        results.stream().map(SchemeResult::status).toList());
  }
}

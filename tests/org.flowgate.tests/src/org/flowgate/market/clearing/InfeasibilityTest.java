package org.flowgate.market.clearing;

import static org.flowgate.model.build.CaseBuilder.UNLIMITED;
import static org.flowgate.model.build.CaseBuilder.price;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.flowgate.conformance.RandomCases;
import org.flowgate.conformance.RandomCases.Bids;
import org.flowgate.market.Cause;
import org.flowgate.market.ElementRef;
import org.flowgate.market.Options;
import org.flowgate.market.Progress;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.Status;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.model.Branch;
import org.flowgate.model.Case;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;

class InfeasibilityTest {
  private static final double EXACT = 1e-7;
  private final CaseBuilder builder = new CaseBuilder("test");

  private SchemeResult run(String scheme, String... options) {
    return Runs.run(Runs.grid(builder.model()), scheme, options);
  }

  private static void assertCause(SchemeResult result, String message, double mw, String... ids) {
    assertEquals(Status.INFEASIBLE, result.status());
    assertEquals(List.of(message), result.causes().stream().map(Cause::message).toList());
    assertEquals(mw, result.causes().get(0).mw(), EXACT);
    assertEquals(
        List.of(ids), result.causes().get(0).elements().stream().map(ElementRef::id).toList());
    assertTrue(result.messages().get(0).contains(message));
  }

  private static boolean suggestsShedding(SchemeResult result) {
    return result.messages().get(0).contains("shedPrice");
  }

  private void addStrandedLoad() {
    builder.generator(1, 500, price(10));
    builder.load(1, 100);
    builder.line(2, 3, 0.1, UNLIMITED);
    builder.load(3, 40);
  }

  @Test
  void islandWithoutSupply() {
    addStrandedLoad();
    assertCause(
        run("nodal"), "The island of buses 2 and 3 is 40.00 MW short of supply.", 40, "2", "3");
    assertTrue(suggestsShedding(run("sweden")));
  }

  @Test
  void schemeWithoutTheOptionIsNotToldOfIt() {
    addStrandedLoad();
    Market market =
        Market.of(SchemeContext.detached(Runs.grid(builder.model()), Options.EMPTY, Progress.NONE));
    assertFalse(assertThrows(SchemeException.class, market::clear).getMessage().contains("option"));
  }

  @Test
  void shedLoadIsReportedAndPriced() {
    addStrandedLoad();
    SchemeResult result = run("nodal", "shedPrice=3000");
    StageResult outcome = Runs.outcome(result);
    assertEquals(40, outcome.metric(Metric.SHED), EXACT);
    assertEquals(120_000, outcome.metric(Metric.SHED_COST), EXACT);
    assertEquals(3000, outcome.stage().price(2), EXACT);
    assertTrue(result.messages().toString().contains("40.00 MW of load is shed"));
  }

  @Test
  void sheddingDoesNotLookCheaperThanServing() {
    builder.generator(1, 500, price(10));
    builder.load(2, 100);
    builder.line(1, 2, 0.1, 70);
    StageResult outcome = Runs.outcome(run("nodal", "shedPrice=1000"));
    assertEquals(30 * (1000 - 10), outcome.metric(Metric.CONGESTION_COST), EXACT);
  }

  @Test
  void loadWithTheLowerCurtailmentPriceGoesFirst() {
    builder.generator(1, 100, price(10));
    builder.load(1, 80);
    builder.load(1, 50).setCurtailmentPrice(200.0);
    Stage stage = Runs.outcome(run("nodal", "shedPrice=3000")).stage();
    assertArrayEquals(new double[] {100, 80, 20}, stage.mw(), EXACT);
    assertEquals(200, stage.price(0), EXACT);
  }

  @Test
  void minimumOutputsAboveTheLoad() {
    builder.generator(1, 500, price(10)).setMinMw(130);
    builder.load(1, 100);
    assertCause(run("nodal"), "The network must produce 30.00 MW more than it can consume.", 30);
    assertFalse(suggestsShedding(run("nodal")));
  }

  @Test
  void coordinatorThatCannotBalance() {
    builder.coordinator("X", builder.generator(1, 500, price(10)), builder.load(1, 50));
    builder.coordinator("Y", builder.generator(1, 45, price(30)), builder.load(1, 70));
    assertTrue(run("nodal").isSolved());
    assertCause(run("california"), "Coordinator Y is 25.00 MW short of supply.", 25, "Y");
  }

  @Test
  void coordinatorCutOffByALink() {
    builder.coordinator("X", builder.generator(1, 500, price(10)), builder.load(2, 50));
    builder.coordinator("Y", builder.generator(2, 500, price(30)), builder.load(2, 70));
    builder.link(1, 2, 20);
    assertCause(
        run("california"),
        "Coordinator X, on the island of bus 2, is 30.00 MW short of supply.",
        30,
        "X");
  }

  @Test
  void limitThatMustGiveAndByHowMuch() {
    builder.generator(1, 500, price(10));
    builder.generator(2, 20, price(90));
    builder.load(2, 100);
    Branch line = builder.line(1, 2, 0.1, 65);
    SchemeResult result = run("sweden");
    assertCause(result, "The limit of 65.00 MW on 1-2 must give by 15.00 MW.", 15, "1-2");
    assertTrue(suggestsShedding(result));
    assertEquals(1, result.stages().size());
    line.setRatingMva(80);
    assertTrue(run("sweden").isSolved());
  }

  @Test
  void sheddingIsNotSuggestedForAUnitThatMustRun() {
    builder.generator(1, 500, price(10)).setMinMw(90);
    builder.load(2, 100);
    builder.generator(2, 500, price(20));
    builder.line(1, 2, 0.1, 65);
    assertCause(run("nodal"), "The limit of 65.00 MW on 1-2 must give by 25.00 MW.", 25, "1-2");
    assertFalse(suggestsShedding(run("nodal")));
  }

  @Test
  void givingTheStatedMegawattsIsEnoughAndLessIsNot() {
    int explained = 0;
    for (int seed = 0; seed < 40; seed++) {
      Case model = RandomCases.of(seed, 20, Bids.QUADRATIC);
      model.getBranches().forEach(line -> line.setRatingMva(line.getRatingMva() / 3));
      List<Cause> causes = Runs.run(Runs.grid(model), "nodal").causes();
      if (!causes.isEmpty()) {
        explained++;
        assertEquals(Status.INFEASIBLE, statusAfterGiving(model, causes, 0.99));
        assertEquals(Status.SOLVED, statusAfterGiving(model, causes, 0.01));
      }
    }
    assertTrue(explained > 20);
  }

  private static Status statusAfterGiving(Case model, List<Cause> causes, double share) {
    for (Cause cause : causes) {
      model.getBranches().stream()
          .filter(line -> line.getId().equals(cause.elements().get(0).id()))
          .forEach(line -> line.setRatingMva(line.getRatingMva() + share * cause.mw()));
    }
    return Runs.run(Runs.grid(model), "nodal").status();
  }
}

package org.flowgate.market.clearing;

import static org.flowgate.model.build.CaseBuilder.price;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.Cause;
import org.flowgate.market.ElementRef;
import org.flowgate.market.Stage;
import org.flowgate.market.Status;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.PriceExplanation;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.model.Branch;
import org.flowgate.model.ContingencyList;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Generator;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;

/** Two parallel lines bring power at 10 $/MWh to 150 MW of load, beside a local unit at 30. */
class SecurityTest {
  private static final double EXACT = 1e-7;
  private final CaseBuilder builder = new CaseBuilder("test");
  private final Generator remote = builder.generator(1, 500, price(10));
  private final Generator local = builder.generator(2, 500, price(30));
  private final Branch strong = builder.line(1, 2, 0.1, 140);
  private final Branch weak = builder.line(1, 2, 0.1, 100);

  SecurityTest() {
    builder.load(2, 150);
  }

  private SchemeResult run(String scheme, String... options) {
    return Runs.run(Runs.grid(builder.model()), scheme, options);
  }

  @Test
  void bindingPairIsNamedAndExplainsThePrice() {
    Stage stage = Runs.outcome(run("nodal", "security=n-1")).stage();
    assertArrayEquals(new double[] {100, 50, 150}, stage.mw(), EXACT);
    assertEquals(
        List.of("1-2_2 after losing 1-2"),
        stage.limits().stream().map(BindingLimit::label).toList());
    PriceExplanation why = PriceExplanation.of(stage, 1);
    assertEquals(30, why.price(), EXACT);
    assertEquals(20, why.parts().get(0).amount(), EXACT);
  }

  @Test
  void everyRedispatchIsSecuredButNoFirstMarket() {
    builder.zone("A", 1);
    builder.zone("B", 2);
    for (String scheme : List.of("england-wales", "sweden", "norway", "california")) {
      SchemeResult result = run(scheme, "security=n-1");
      assertEquals(150, result.market().orElseThrow().stage().mw(0), EXACT, scheme);
      assertEquals(100, Runs.outcome(result).stage().mw(0), EXACT, scheme);
    }
  }

  @Test
  void emergencyRatingApplies() {
    weak.setEmergencyRatingMva(120.0);
    assertEquals(120, Runs.outcome(run("nodal", "security=n-1")).stage().mw(0), EXACT);
  }

  @Test
  void contingencyListChoosesTheOutages() {
    ContingencyList list = FlowgateFactory.eINSTANCE.createContingencyList();
    list.setId("storm");
    list.getOutages().add(weak);
    builder.model().getContingencyLists().add(list);
    assertEquals(
        strong.getRatingMva(), Runs.outcome(run("nodal", "security=storm")).stage().mw(0), EXACT);
    SchemeResult unknown = run("nodal", "security=flood");
    assertFalse(unknown.isSolved());
    assertTrue(unknown.messages().get(0).contains("storm"));
  }

  @Test
  void bridgesAreListedAndLeftOut() {
    builder.line(2, 3, 0.1, 20);
    builder.load(3, 10);
    SchemeResult result = run("nodal", "security=n-1");
    assertEquals(60, Runs.outcome(result).stage().mw(1), EXACT);
    assertEquals(List.of(List.of("2-3")), Runs.table(result, "islandingOutages").rows());
  }

  @Test
  void pairThatCannotBeMetIsNamed() {
    local.setMaxMw(30);
    SchemeResult result = run("nodal", "security=n-1");
    assertEquals(Status.INFEASIBLE, result.status());
    assertEquals(
        List.of("The limit of 100.00 MW on 1-2_2 after losing 1-2 must give by 20.00 MW."),
        result.causes().stream().map(Cause::message).toList());
    assertEquals(
        List.of("1-2_2", "1-2"),
        result.causes().get(0).elements().stream().map(ElementRef::id).toList());
  }

  @Test
  void penaltyRelaxesThePairAndSetsThePrice() {
    local.setMaxMw(30);
    SchemeResult result = run("nodal", "security=n-1", "securityPenalty=500");
    assertEquals(510, Runs.outcome(result).stage().price(1), EXACT);
    assertArrayEquals(new double[] {20}, Runs.column(result, "relaxedLimits", "Excess"), EXACT);
  }

  @Test
  void lowPenaltyIsPaidForEachPairRatherThanRedispatching() {
    // Up to 140 MW one pair is broken, at 15 $/MWh; beyond, two cost more than the 20 saved.
    assertEquals(
        140, Runs.outcome(run("nodal", "security=n-1", "securityPenalty=15")).stage().mw(0), EXACT);
  }

  @Test
  void hugePenaltyDoesNotBlurTheMeritOrder() {
    remote.setMinMw(120);
    builder.generator(2, 500, price(30.01));
    Stage stage = Runs.outcome(run("nodal", "security=n-1", "securityPenalty=1e9")).stage();
    assertArrayEquals(new double[] {120, 30, 0, 150}, stage.mw(), EXACT);
  }

  @Test
  void sheddingSecuresTheGrid() {
    local.setMaxMw(30);
    assertEquals(
        20,
        Runs.outcome(run("nodal", "security=n-1", "shedPrice=1000")).metric(Metric.SHED),
        EXACT);
  }
}

package org.flowgate.schemes.opf;

import static org.flowgate.model.build.CaseBuilder.UNLIMITED;
import static org.flowgate.model.build.CaseBuilder.quadratic;
import static org.flowgate.schemes.opf.Results.assertSays;
import static org.flowgate.schemes.opf.Results.assertVerdict;
import static org.flowgate.schemes.opf.Results.atMargin;
import static org.flowgate.schemes.opf.Results.clean;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.conformance.RandomCases;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.Status;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.model.Branch;
import org.flowgate.model.Case;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.schemes.opf.internal.program.FirstStart;
import org.flowgate.schemes.opf.internal.program.MarketSolver;
import org.flowgate.schemes.opf.internal.program.OpfCircuit;
import org.flowgate.schemes.opf.internal.program.OpfProblem;
import org.flowgate.schemes.opf.internal.program.OpfSolution;
import org.flowgate.schemes.opf.internal.program.StatePoint;
import org.flowgate.testing.PublicCases;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Margins and outages by hand, and screening against the program that holds every outage. */
class StabilityOpfTest {
  private final TwoBuses network = new TwoBuses();

  @Test
  void theLargestMarginOfARadialLoadIsItsNose() {
    network.releaseReceivingVoltage(0.3);
    network.dear.setMaxMw(0);
    // At unity power factor a line delivers at most V²/2x = 500 MW.
    SchemeResult result = atMargin(network.grid(), 4.5);
    assertEquals(4, Runs.figure(result, "largestMargin"), 1e-5);
    assertEquals(Status.INFEASIBLE, result.status());
  }

  @Test
  void aMarketWithNoRoomStillClearsWithNoMargin() {
    network.dear.setMaxMw(0);
    network.line.setLimitMw(100);
    SchemeResult result = atMargin(network.grid(), 0);
    assertEquals(100, clean(result).mw(0), 1e-5);
    assertEquals(0, Runs.figure(result, "largestMargin"));
  }

  @Test
  void outagesThatConflictAreSkippedOnlyOnRequest() {
    // Twin lines lead to each generator and none is at the load's bus. After an outage the line
    // that is left carries 54 MW, so either outage can be secured, but both only up to 108 MW.
    network.dear.setBus(network.builder.bus(3));
    network.receiving.setMinVoltage(0.9);
    network.line.setLimitMw(54);
    for (int from : new int[] {1, 3, 3}) {
      network.builder.line(from, 2, 0.1, UNLIMITED).setLimitMw(54);
    }
    SchemeResult result = atMargin(network.grid(), 0.2, "security=n-1");
    assertEquals(Status.INFEASIBLE, result.status());
    assertEquals(0.08, Runs.figure(result, "largestMargin"), 1e-5);
    SchemeResult skipping = atMargin(network.grid(), 0.2, "security=n-1", "skipUnsecurable=true");
    clean(skipping);
    assertEquals(
        List.of("with other outages", "with other outages"),
        Results.texts(skipping, "unsecurableOutages", 3));
    assertEquals(0.62, Runs.figure(skipping, "largestMargin"), 1e-5);
  }

  @Test
  void stressedGenerationHasNoCeiling() {
    network.cheap.setMaxMw(100);
    SchemeResult result = atMargin(network.grid(), 0.5);
    assertEquals(100, clean(result).mw(0), 1e-5);
    assertSays("This margin costs nothing", result);
    assertSays("The case has no demand bids", result);
  }

  @Test
  void theEmergencyRatingHoldsAfterAnOutage() {
    for (Branch line : List.of(network.line, network.builder.line(1, 2, 0.1, UNLIMITED))) {
      line.setRatingMva(70);
      line.setEmergencyRatingMva(90.0);
    }
    network.builder.line(2, 3, 0.1, UNLIMITED);
    assertEquals(100, clean(atMargin(network.grid(), 0.2)).mw(0), 1e-4);
    SchemeResult result = atMargin(network.grid(), 0.2, "security=n-1");
    double mostMw = 1000 * Math.sin(2 * Math.asin(90 / 2000.0));
    assertEquals(mostMw / 1.2, clean(result).mw(0), 1e-4);
    assertEquals(mostMw / 100 - 1, Runs.figure(result, "freeMargin"), 1e-5);
    assertEquals(2, Runs.figure(result, "outages"));
    assertEquals(
        List.of(0.0, 0.0),
        clean(result).limits().stream()
            .filter(l -> l.kind() == BindingLimit.Kind.BRANCH)
            .map(l -> l.rent())
            .toList(),
        "nobody pays for a stressed limit");
    assertSays("Outages that split the grid are left out: 2-3", result);
  }

  @Test
  void inelasticDemandWithoutAScheduleTakesWhatItWouldBuy() {
    network.line.setLimitMw(180);
    network.builder.load(2, 200, quadratic(40, -0.25));
    SchemeResult inelastic = atMargin(network.grid(), 1, "demand=inelastic");
    Results.assertValues("90 70 100 0 60", clean(inelastic).mw(), 1e-4);
    assertSays("takes what it would buy with no margin", inelastic);
    Results.assertValues("90 30 100 0 20", clean(atMargin(network.grid(), 1)).mw(), 1e-4);
  }

  @Test
  void anUnknownContingencyListIsNamed() {
    assertVerdict(
        Status.NOT_APPLICABLE, "'storm'", atMargin(network.grid(), 0.1, "security=storm"));
  }

  @ParameterizedTest
  @EnumSource(RandomCases.Bids.class)
  void screeningGivesTheAnswerOfTheWholeProgram(RandomCases.Bids bids) {
    int costly = 0;
    for (int seed = 0; seed < 4; seed++) {
      Case model = RandomCases.of(seed, 14, bids);
      model.getBranches().forEach(line -> line.setEmergencyRatingMva(1.3 * line.getRatingMva()));
      Grid grid = Runs.grid(model);
      SchemeResult result = atMargin(grid, 0.1, "security=n-1");
      OpfSolution whole = withEveryOutage(grid, 0.1);
      assertEquals(whole.isOptimal(), result.isSolved(), result.messages()::toString);
      if (result.isSolved()) {
        double cost =
            grid.units().stream().mapToDouble(u -> u.netCost(whole.unitMw()[u.index()])).sum();
        assertEquals(cost, Results.netCost(result), 1e-5 * Math.abs(cost));
        costly += clean(result).limits().stream().anyMatch(l -> l.outage() >= 0) ? 1 : 0;
      }
    }
    assertTrue(costly > 0, "no outage ever bound");
  }

  private static OpfSolution withEveryOutage(Grid grid, double margin) {
    List<Integer> states = new ArrayList<>(List.of(StatePoint.INTACT));
    for (GridBranch branch : grid.network().branches()) {
      if (!DcNetwork.of(grid.network()).isBridge(branch.index())) {
        states.add(branch.index());
      }
    }
    OpfCircuit circuit = new OpfCircuit(grid);
    return new MarketSolver(circuit, step -> {})
        .solve(OpfProblem.clearing(states, margin), FirstStart.of(circuit));
  }

  @Test
  void considersEveryOutageOf118Buses() {
    SchemeResult result = atMargin(PublicCases.grid("matpower/case118.m"), 0.2, "security=n-1");
    assertTrue(clean(result).limits().stream().anyMatch(limit -> limit.outage() >= 0));
    assertEquals(186 - 9, Runs.figure(result, "outages"));
    assertTrue(Runs.figure(result, "freeMargin") < 0.2);
    assertTrue(Runs.figure(result, "securityCost") > 0);
  }

  /** The line is the only supply, and carries about 102 MW within its rating. */
  @Test
  void theDefaultMarginGivesWayToTheLargestButAGivenOneDoesNot() {
    TwoBuses net = new TwoBuses();
    net.dear.setMaxMw(0);
    net.line.setRatingMva(102);
    double largest = 10 * Math.sin(2 * Math.asin(102 / 2000.0)) - 1;
    SchemeResult result = Runs.run(net.grid(), "stability-opf");
    assertEquals(List.of(), Runs.outcome(result).findings());
    assertEquals(largest, Runs.figure(result, "largestMargin"), 1e-5);
    assertEquals(largest - 0.001, Runs.figure(result, "margin"), 1.1e-4);
    Results.assertSays("default margin of 0.05 cannot be kept", result);
    assertEquals(Status.INFEASIBLE, Runs.run(net.grid(), "stability-opf", "margin=0.05").status());
  }

  /** Both units are marginal, so full marginal costs are their offers. */
  @Test
  void settlementAtFullMarginalCostPaysEachMarginalUnitItsOffer() {
    TwoBuses net = new TwoBuses();
    net.line.setRatingMva(60);
    Results.assertSays("leave out the cost of the margin", Runs.run(net.grid(), "stability-opf"));
    StageResult full = Runs.solve(net.grid(), "stability-opf", "settlement=full");
    assertEquals(List.of(), full.findings());
    assertArrayEquals(new double[] {10, 30}, full.stage().prices(), 1e-4);
    assertEquals(0, full.units().get(0).surplus(), 1e-2);
    assertEquals(0, full.units().get(1).surplus(), 1e-2);
  }

  @Test
  void anIslandWithoutLoadHasNoPrice() {
    TwoBuses net = new TwoBuses();
    net.builder.generator(3, 200, CaseBuilder.price(40));
    for (String scheme : List.of("ac-opf", "stability-opf")) {
      StageResult outcome = Runs.solve(net.grid(), scheme);
      assertEquals(List.of(), outcome.findings());
      assertTrue(Double.isNaN(outcome.stage().price(2)), scheme);
    }
  }
}

package org.flowgate.schemes.coupling;

import static org.flowgate.model.build.CaseBuilder.UNLIMITED;
import static org.flowgate.model.build.CaseBuilder.price;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.ECollections;
import org.flowgate.conformance.RandomCases;
import org.flowgate.conformance.internal.AwkwardNetworks;
import org.flowgate.grid.Grid;
import org.flowgate.market.Cause;
import org.flowgate.market.Progress;
import org.flowgate.market.Status;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.market.zoning.ZoneProposal;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.TransferLimit;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CouplingTest {
  private final CaseBuilder builder = new CaseBuilder("Three zones");

  /** Equal lines, so 2/3 of A's exports and 1/3 of B's reach C over the line rated 80 MW. */
  private void triangle() {
    builder.line(1, 2, 0.1, 200);
    builder.line(1, 3, 0.1, 80);
    builder.line(2, 3, 0.1, 200);
    builder.zone("A", 1);
    builder.zone("B", 2);
    builder.zone("C", 3);
    builder.generator(1, 400, price(10));
    builder.generator(2, 400, price(25));
    builder.generator(3, 400, price(50));
    builder.load(3, 300);
  }

  /** Line 1-4 carries 3/4, 1/2 and 1/4 of what buses 1, 2 and 3 send to bus 4. */
  private Grid ring() {
    builder.line(1, 2, 0.1, UNLIMITED);
    builder.line(2, 3, 0.1, UNLIMITED);
    builder.line(3, 4, 0.1, UNLIMITED);
    builder.line(1, 4, 0.1, 200);
    builder.zone("A", 1, 2);
    builder.zone("B", 3);
    builder.zone("C", 4);
    builder.generator(1, 300, price(10));
    builder.generator(2, 100, price(22));
    builder.generator(3, 400, price(30));
    builder.generator(4, 400, price(50));
    builder.load(4, 400);
    return Runs.grid(builder.model());
  }

  private void limit(int fromZone, int toZone, double mw) {
    TransferLimit limit = FlowgateFactory.eINSTANCE.createTransferLimit();
    limit.setFrom(builder.model().getZones().get(fromZone));
    limit.setTo(builder.model().getZones().get(toZone));
    limit.setLimitMw(mw);
    builder.model().getTransferLimits().add(limit);
  }

  @Test
  void zonesTradeWithinTheCapacitiesOfTheCase() {
    triangle();
    limit(0, 2, 80);
    limit(0, 1, 50);
    limit(1, 2, 100);
    SchemeResult result = Runs.run(Runs.grid(builder.model()), "zonal-ntc");
    StageResult market = result.stages().get(0);
    assertArrayEquals(new double[] {130, 50, 120, 300}, market.stage().mw(), 1e-7);
    assertArrayEquals(new double[] {10, 25, 50}, market.stage().prices(), 1e-7);
    assertEquals(130 * 2 / 3.0 + 50 / 3.0 - 80, market.metric(Metric.OVERLOAD), 1e-7);
    assertArrayEquals(
        new double[] {0, 240, -240}, Runs.column(result, "netPositions", "After redispatch"), 1e-7);
    assertEquals(9000 - 8550, Runs.figure(result, "redispatchCost"), 1e-6);
    assertEquals(15_000 - 9000, Runs.outcome(result).metric(Metric.MERCHANDISE_SURPLUS), 1e-6);
  }

  @Test
  void capacitiesAreOtherwiseSharesOfTheTieRatings() {
    triangle();
    SchemeResult result = Runs.run(Runs.grid(builder.model()), "zonal-ntc");
    assertArrayEquals(
        new double[] {56 + 140, 0, -196}, Runs.column(result, "netPositions", "Market"), 1e-7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"zonal-ntc", "flow-based"})
  void calculatedLimitsThatCannotServeTheLoadAreWidened(String scheme) {
    triangle();
    builder.model().getGenerators().get(2).setMaxMw(65);
    SchemeResult result = Runs.run(Runs.grid(builder.model()), scheme);
    assertEquals(9000, Runs.outcome(result).metric(Metric.PRODUCTION_COST), 1e-6);
    assertTrue(result.messages().get(0).contains("widened"));
  }

  @Test
  void limitsOfTheCaseAreNeverWidened() {
    triangle();
    builder.model().getGenerators().get(2).setMaxMw(100);
    limit(0, 2, 50);
    limit(1, 2, 100);
    SchemeResult result = Runs.run(Runs.grid(builder.model()), "zonal-ntc");
    assertEquals(Status.INFEASIBLE, result.status());
    assertEquals(50, result.causes().stream().mapToDouble(Cause::mw).sum(), 1e-6);
  }

  /**
   * Zone A's sensitivity is 3/4 x 3/4 + 1/4 x 1/2 = 0.6875. In the base case A and B send 200 MW
   * each and fill the line, so 12.5 MW flow with no trade and the margin is 200 - 20 - 12.5.
   */
  @Test
  void flowBasedMarketKeepsWithinTheRemainingMargin() {
    SchemeResult result = Runs.run(ring(), "flow-based");
    double fromA = (167.5 - 0.25 * 400) / (0.6875 - 0.25);
    double shadowPrice = (30 - 10) / (0.6875 - 0.25);
    assertArrayEquals(
        new double[] {167.5}, Runs.column(result, "criticalBranches", "Margin forward"), 1e-7);
    assertArrayEquals(
        new double[] {shadowPrice}, Runs.column(result, "criticalBranches", "Shadow price"), 1e-7);
    assertArrayEquals(
        new double[] {fromA, 400 - fromA, -400},
        Runs.column(result, "netPositions", "Market"),
        1e-7);
    assertArrayEquals(
        new double[] {10, 30, 30 + 0.25 * shadowPrice},
        Runs.column(result, "netPositions", "Price"),
        1e-7);
    assertEquals(-20 * (200 - fromA), Runs.figure(result, "redispatchCost"), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "minimumShare=95, 190",
    "shiftKeys=flat, 155",
    "shiftKeys=output, 180",
    "baseCase=unconstrained, 180"
  })
  void optionsChangeTheMargin(String option, double marginMw) {
    assertEquals(
        marginMw,
        Runs.column(Runs.run(ring(), "flow-based", option), "criticalBranches", "Margin forward")[
            0],
        1e-7);
  }

  /** Line 1-2 takes 1/4 x 3/4 - 1/2 x 1/4 of a trade from A to C and -1/4 of one from B. */
  @ParameterizedTest
  @CsvSource({"31, 2", "32, 1"})
  void theThresholdSelectsInternalBranches(String threshold, int critical) {
    ring();
    builder.model().getBranches().get(0).setRatingMva(500);
    assertEquals(
        critical,
        Runs.figure(
            Runs.run(Runs.grid(builder.model()), "flow-based", "threshold=" + threshold),
            "criticalBranches"));
  }

  @Test
  void flowBasedWithOneBusEachZoneAndNoMarginsIsNodal() {
    List<Case> cases = new ArrayList<>(AwkwardNetworks.all());
    IntStream.range(0, 10)
        .forEach(seed -> cases.add(RandomCases.of(seed, 6 + seed, RandomCases.Bids.ELASTIC)));
    for (Case model : cases) {
      Grid own = Runs.grid(model);
      ZoneProposal.of(own, own.network().buses().size(), Progress.NONE).applyTo(model);
      Optional<StageResult> nodal = Runs.run(own, "nodal").outcome();
      SchemeResult coupled =
          Runs.run(Runs.grid(model), "flow-based", "reliabilityMargin=0", "minimumShare=0");
      assertEquals(nodal.isPresent(), coupled.isSolved(), own.name() + coupled.messages());
      for (Metric metric :
          nodal.isPresent()
              ? List.of(Metric.CONGESTION_COST, Metric.CONSUMER_PAYMENT, Metric.OVERLOAD)
              : List.<Metric>of()) {
        assertEquals(
            nodal.get().metric(metric), coupled.stages().get(0).metric(metric), 1e-5, own.name());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"zonal-ntc", "flow-based"})
  void oneZoneEndsAtSwedensDispatch(String scheme) {
    for (RandomCases.Bids bids : RandomCases.Bids.values()) {
      for (int seed = 0; seed < 5; seed++) {
        Case model = RandomCases.of(seed, 12, bids);
        ZoneProposal.of(Runs.grid(model), 1, Progress.NONE).applyTo(model);
        Grid grid = Runs.grid(model);
        assertArrayEquals(
            Runs.solve(grid, "sweden").stage().mw(),
            Runs.solve(grid, scheme).stage().mw(),
            1e-6,
            bids + " " + seed);
      }
    }
  }

  /**
   * Line 1-3 has a margin of 72 MW, and takes 2/3 of A to C and 1/3 each of A to B and B to C. A
   * third of it each gives 36, 72 and 72 MW, and the other lines have room for that.
   */
  @Test
  void extractedCapacitiesShareTheMarginOfTheCriticalBranch() {
    triangle();
    builder.model().getBranches().get(0).setRatingMva(UNLIMITED);
    builder.model().getBranches().get(2).setRatingMva(UNLIMITED);
    SchemeResult result =
        Runs.run(Runs.grid(builder.model()), "zonal-ntc", "capacities=flow-based");
    assertArrayEquals(
        new double[] {72, 72, 36, 36, 72, 72}, Runs.column(result, "borders", "Capacity"), 1e-6);
    assertArrayEquals(
        new double[] {108, 0, -108}, Runs.column(result, "netPositions", "Market"), 1e-6);
    limit(0, 2, 6);
    result = Runs.run(Runs.grid(builder.model()), "zonal-ntc", "capacities=flow-based");
    assertArrayEquals(
        new double[] {102, 72, 6, 36, 102, 72}, Runs.column(result, "borders", "Capacity"), 1e-6);
  }

  /**
   * With one bus a zone the domain is the network itself, so no use of the capacities overloads.
   */
  @Test
  void extractedCapacitiesCanAllBeUsedAtOnce() {
    int checked = 0;
    for (int seed = 0; seed < 20; seed++) {
      Case model = RandomCases.of(seed, 4 + seed % 5, RandomCases.Bids.ELASTIC);
      Grid own = Runs.grid(model);
      ZoneProposal.of(own, own.network().buses().size(), Progress.NONE).applyTo(model);
      SchemeResult result =
          Runs.run(
              Runs.grid(model),
              "zonal-ntc",
              "capacities=flow-based",
              "reliabilityMargin=0",
              "minimumShare=0");
      if (!result.messages().toString().contains("cannot all be used")) {
        assertEquals(0, result.stages().get(0).metric(Metric.OVERLOAD), 1e-5, "seed " + seed);
        checked++;
      }
    }
    assertTrue(checked >= 5, "checked " + checked);
  }

  @Test
  void tiedOffersShareByTheirSizeAcrossBorders() {
    builder.line(1, 2, 0.1, 1000);
    builder.zone("A", 1);
    builder.zone("B", 2);
    builder.generator(1, 300, price(10));
    builder.generator(2, 100, price(10));
    builder.load(2, 200);
    assertArrayEquals(
        new double[] {150, 50, 200},
        Runs.solve(Runs.grid(builder.model()), "zonal-ntc").stage().mw(),
        1e-7);
  }

  /** C needs 120 MW, and equal shares give it 108. */
  @Test
  void whatTheLoadNeedsIsReservedBeforeMarginsAreShared() {
    triangle();
    builder.model().getGenerators().get(2).setMaxMw(180);
    SchemeResult result =
        Runs.run(Runs.grid(builder.model()), "zonal-ntc", "capacities=flow-based");
    assertTrue(result.messages().get(0).endsWith("were reserved first."));
    assertEquals(0, result.stages().get(0).metric(Metric.OVERLOAD), 1e-6);
    assertEquals(-120, Runs.column(result, "netPositions", "Market")[2], 3);
  }

  /** Any price from 10 to 30 clears, and the lowest is taken, as without zones. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theOrderOfZonesDoesNotChooseThePrice(boolean reversed) {
    builder.line(1, 2, 0.1, UNLIMITED);
    builder.zone("A", 1);
    builder.zone("B", 2);
    builder.generator(1, 100, price(10));
    builder.generator(2, 100, price(30));
    builder.load(2, 100);
    if (reversed) {
      ECollections.reverse(builder.model().getBuses());
    }
    assertArrayEquals(
        new double[] {10, 10},
        Runs.solve(Runs.grid(builder.model()), "zonal-ntc").stage().prices(),
        1e-9);
  }
}

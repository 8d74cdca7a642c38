package org.flowgate.schemes.pricesignals;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.ECollections;
import org.flowgate.conformance.RandomCases;
import org.flowgate.grid.Grid;
import org.flowgate.market.Status;
import org.flowgate.market.result.BranchResult;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Reading;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.Examples;
import org.flowgate.testing.Numbers;
import org.flowgate.testing.PublicCases;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PriceSignalsTest {
  private static final String ID = "price-signals";
  private static final String P1 = "0.9966 0.7832 0.0900 0.2966 0.8725 0.7040 1.0770";
  private static final String P2 = "1.1023 0.8646 0.1715 0.4023 0.9853 0.7951 1.1889";
  private static final String OPTIMUM = "1.2948 1.1761 0.4995 0.7780 0.4867 0.9431 3.2717";
  private static final double[] SLOPES = perMw("0.500 0.649 0.648 0.500 0.468 0.580 0.472");

  private final Case model = Examples.load("fourteen-bus-price-signals");

  private SchemeResult run(String... options) {
    return Runs.run(Runs.grid(model), ID, options);
  }

  private static double[] mw(String perUnit) {
    return Arrays.stream(Numbers.of(perUnit)).map(value -> 100 * value).toArray();
  }

  private static double[] perMw(String perUnit) {
    return Arrays.stream(Numbers.of(perUnit)).map(value -> value / 100).toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "observations, L1, " + P1,
    "observations, L2, " + P2,
    "firstRound, Without adders, 1.5524 1.2114 0.5188 0.8524 1.4662 1.1831 1.6657",
    "firstRound, Target, " + OPTIMUM,
    "firstRound, Response, 1.5266 1.2079 0.5169 0.8450 1.3683 1.1591 1.8263",
    "finalRound, Target, " + OPTIMUM,
    "finalRound, Response, " + OPTIMUM
  })
  void givesTableOneOfThePaper(String table, String column, String printed) {
    assertArrayEquals(
        mw(printed), Runs.column(Runs.compare(model).results().get(0), table, column), 0.01);
  }

  @Test
  void findsTheScaleAndTheAddersInTwoRounds() {
    SchemeResult result = Runs.compare(model).results().get(0);
    assertEquals(2, Runs.figure(result, "rounds"));
    assertEquals(0.1, Runs.figure(result, "scaleFactor"), 1e-8);
    assertArrayEquals(SLOPES, Runs.column(result, "slopes", "Final estimate"), 1e-9);
    assertArrayEquals(
        Numbers.of("0.03533 0.02474 0.02370 0.02617 0.06829 0.03637 -0.05336"),
        Runs.column(result, "firstRound", "Adder"),
        1e-4);
    assertArrayEquals(
        Numbers.of("0.35330 0.24737 0.23703 0.26168 0.68289 0.36366 -0.53358"),
        Runs.column(result, "finalRound", "Adder"),
        1e-4);
    StageResult outcome = Runs.outcome(result);
    assertEquals(86.846, outcome.metric(Metric.CONGESTION_COST), 0.01);
    assertEquals(0, outcome.metric(Metric.MERCHANDISE_SURPLUS), 1e-6);
    assertArrayEquals(
        Numbers.of("1.91873 3.46578 2.44325"),
        outcome.branches().stream()
            .filter(BranchResult::isBinding)
            .mapToDouble(BranchResult::shadowPrice)
            .toArray(),
        1e-4);
  }

  @Test
  void worksFromThePrintedOutputs() {
    observeOutputs(mw(P1), mw(P2));
    SchemeResult result = run("firstGuess=0.0005");
    assertArrayEquals(mw(OPTIMUM), Runs.column(result, "firstRound", "Target"), 0.03);
    assertEquals(0.1, Runs.figure(result, "scaleFactor"), 1e-4);
    assertArrayEquals(SLOPES, Runs.column(result, "slopes", "Final estimate"), 1e-5);
    assertArrayEquals(mw(OPTIMUM), Runs.column(result, "finalRound", "Response"), 0.01);
  }

  @Test
  void recoversFromObservationsOfOtherCosts() {
    observeOutputs(Numbers.of("120 50 9 60 60 90 93"), Numbers.of("130 86 51.882 40 98 100 119"));
    assertArrayEquals(mw(OPTIMUM), Runs.column(run(), "finalRound", "Response"), 0.01);
  }

  private void observeOutputs(double[]... outputs) {
    for (int o = 0; o < outputs.length; o++) {
      for (int g = 0; g < outputs[o].length; g++) {
        Reading reading = FlowgateFactory.eINSTANCE.createReading();
        reading.setParticipant(model.getGenerators().get(g));
        reading.setMw(outputs[o][g]);
        model.getObservations().get(o).getReadings().add(reading);
      }
    }
  }

  @Test
  void knownCostsNeedOneRound() {
    SchemeResult result = run("costs=known");
    assertEquals(1, Runs.figure(result, "rounds"));
    assertArrayEquals(mw(OPTIMUM), Runs.column(result, "firstRound", "Response"), 0.01);
  }

  @Test
  void theConstantChangesWhoPaysButNotTheDispatch() {
    SchemeResult charges = run("constant=charges-only");
    SchemeResult rewards = run("constant=rewards-only");
    assertEquals(
        0, Arrays.stream(Runs.column(charges, "finalRound", "Adder")).min().orElseThrow(), 1e-9);
    assertEquals(
        0, Arrays.stream(Runs.column(rewards, "finalRound", "Adder")).max().orElseThrow(), 1e-9);
    assertArrayEquals(Runs.outcome(charges).stage().mw(), Runs.outcome(rewards).stage().mw(), 1e-5);
    assertEquals(0.53358 * 845, Runs.outcome(charges).metric(Metric.MERCHANDISE_SURPLUS), 0.01);
  }

  @Test
  void addersOfLoadsThatBidAreHandedBack() {
    SchemeResult result = Runs.run(Runs.grid(Examples.load("seven-bus")), ID);
    assertEquals(0, Runs.outcome(result).metric(Metric.MERCHANDISE_SURPLUS), 1e-5);
    assertEquals(2138.32, Runs.figure(result, "handedBack"), 0.01);
  }

  @Test
  void noiseIsSeededAndMoreObservationsAverageItOut() {
    model.getObservations().clear();
    double[] mw = Runs.outcome(run("noise=1", "seed=7")).stage().mw();
    assertArrayEquals(mw, Runs.outcome(run("noise=1", "seed=7")).stage().mw());
    assertFalse(Arrays.equals(mw, Runs.outcome(run("noise=1", "seed=8")).stage().mw()));
    assertArrayEquals(mw(OPTIMUM), Arrays.copyOf(mw, 7), 10);
    assertTrue(slopeError(40) < 0.6 * slopeError(2));
  }

  private double slopeError(int observations) {
    double error = 0;
    for (int seed = 0; seed < 10; seed++) {
      double[] slopes =
          Runs.column(
              run(
                  "noise=1",
                  "rounds=1",
                  "firstGuess=0.005",
                  "seed=" + seed,
                  "observations=" + observations),
              "slopes",
              "First estimate");
      error += IntStream.range(0, 7).mapToDouble(g -> Math.abs(slopes[g] - SLOPES[g])).sum();
    }
    return error;
  }

  @Test
  void noiseDoesNotCollapseTheFittedPrices() {
    StageResult outcome =
        Runs.solve(
            PublicCases.pglib("case73_ieee_rts__api"),
            "price-signals",
            "approximate=true",
            "noise=2",
            "rounds=30");
    assertTrue(outcome.metric(Metric.MAX_PRICE) < 1000);
  }

  @Test
  void tooFewRoundsAreNotCalledInfeasible() {
    SchemeResult result = run("rounds=1", "firstGuess=0.0005");
    assertEquals(Status.NOT_CONVERGED, result.status());
    assertEquals(2, result.stages().size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.000001", "0.01", "1000"})
  void endsAtTheNodalDispatchWhateverTheFirstGuess(String guess) {
    for (int seed = 0; seed < 40; seed++) {
      Grid grid =
          Runs.grid(
              RandomCases.of(
                  seed,
                  4 + seed,
                  seed % 2 == 0 ? RandomCases.Bids.QUADRATIC : RandomCases.Bids.ELASTIC));
      assertArrayEquals(
          Runs.solve(grid, "nodal").stage().mw(),
          Runs.solve(grid, ID, "firstGuess=" + guess).stage().mw(),
          1e-4,
          "seed " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"case5_pjm", "case30_ieee", "case300_ieee", "case2000_goc"})
  void clearsRealGridsWithTheApproximation(String name) {
    Grid grid = PublicCases.pglib(name);
    SchemeResult refused = Runs.run(grid, ID, "approximate=false");
    assertEquals(Status.NOT_APPLICABLE, refused.status());
    assertTrue(refused.messages().get(0).contains("rising marginal costs"));
    StageResult outcome = Runs.solve(grid, ID);
    assertEquals(List.of(), outcome.findings());
    double nodal = Runs.solve(grid, "nodal").metric(Metric.PRODUCTION_COST);
    assertEquals(nodal, outcome.metric(Metric.PRODUCTION_COST), 0.02 * nodal);
    assertArrayEquals(
        Runs.solve(grid, ID, "approximate=true", "costs=known").stage().mw(),
        outcome.stage().mw(),
        1e-3);
  }

  /** Few units that jump between their limits show the operator the least about their costs. */
  @ParameterizedTest
  @ValueSource(strings = {"quadratic", "flat", "stepwise"})
  void endsNearTheNodalCostOnSmallIslands(String kind) {
    for (int seed = 0; seed < 40; seed++) {
      Grid grid = islands(new SplittableRandom(seed), kind);
      double nodal = Runs.solve(grid, "nodal").metric(Metric.PRODUCTION_COST);
      StageResult outcome = Runs.solve(grid, ID);
      assertEquals(List.of(), outcome.findings(), "seed " + seed);
      assertEquals(
          nodal,
          outcome.metric(Metric.PRODUCTION_COST),
          kind.equals("quadratic") ? 0.01 : 0.02 * nodal,
          "seed " + seed);
    }
  }

  private static Grid islands(SplittableRandom random, String kind) {
    CaseBuilder builder = new CaseBuilder("Islands");
    for (int bus = 1; bus <= 8; bus++) {
      if (bus > 1 && random.nextInt(3) > 0) {
        builder.line(bus - 1, bus, 0.1, 20 + random.nextInt(60));
      }
      double price = 5 + random.nextInt(50);
      builder.generator(
          bus,
          300,
          switch (kind) {
            case "quadratic" -> CaseBuilder.quadratic(price, random.nextDouble(0.005, 0.05));
            case "flat" -> CaseBuilder.price(price);
            default ->
                CaseBuilder.steps(50, price, 100, price + 5, 150, price + 10 + random.nextInt(30));
          });
      if (random.nextBoolean()) {
        builder.load(bus, 40 + random.nextInt(100));
      }
    }
    return Runs.grid(builder.model());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anIslandWithOneUnitDoesNotMisleadTheOperator(boolean reversed) {
    CaseBuilder builder = new CaseBuilder("Islands");
    builder.line(1, 2, 0.1, 50);
    builder.generator(1, 300, CaseBuilder.quadratic(10, 0.01));
    builder.generator(2, 300, CaseBuilder.quadratic(30, 0.02));
    builder.generator(3, 100, CaseBuilder.quadratic(50, 0.1));
    builder.load(2, 100);
    builder.load(3, 80);
    if (reversed) {
      ECollections.reverse(builder.model().getBuses());
      ECollections.reverse(builder.model().getGenerators());
    }
    assertEquals(
        6715, Runs.solve(Runs.grid(builder.model()), ID).metric(Metric.PRODUCTION_COST), 1e-3);
  }
}

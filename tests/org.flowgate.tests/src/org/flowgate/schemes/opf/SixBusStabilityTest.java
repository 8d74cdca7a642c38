package org.flowgate.schemes.opf;

import static org.flowgate.schemes.opf.Results.assertSays;
import static org.flowgate.schemes.opf.Results.assertValues;
import static org.flowgate.schemes.opf.Results.assertVerdict;
import static org.flowgate.schemes.opf.Results.atMargin;
import static org.flowgate.schemes.opf.Results.bidMw;
import static org.flowgate.schemes.opf.Results.clean;
import static org.flowgate.schemes.opf.Results.metric;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.ac.AcFlows;
import org.flowgate.grid.ac.PowerFlow;
import org.flowgate.grid.ac.PowerFlowResult;
import org.flowgate.market.Stage;
import org.flowgate.market.Status;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.model.Case;
import org.flowgate.schemes.opf.internal.program.FirstStart;
import org.flowgate.schemes.opf.internal.program.MarketSolver;
import org.flowgate.schemes.opf.internal.program.OpfCircuit;
import org.flowgate.schemes.opf.internal.program.OpfProblem;
import org.flowgate.schemes.opf.internal.program.OpfSolution;
import org.flowgate.schemes.opf.internal.program.StatePoint;
import org.flowgate.testing.Examples;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The six-bus system of Milano, Cañizares and Conejo. Their Table I prints the clearing with no
 * margin, to fewer digits. The other values are unpublished, and guard against a change.
 */
class SixBusStabilityTest {
  private final Case model = Examples.load("six-bus-stability");
  private final Grid grid = Runs.grid(model);

  @Test
  void reproducesTableOne() {
    SchemeResult result = atMargin(grid, 0);
    Stage stage = clean(result);
    assertValues("1.1 1.1 1.1 1.0211 1.0126 1.0388", stage.voltages(), 2e-4);
    assertValues("805.3 1468.7 725.7 1090.9 1053.4 916.6", stage.payments(), 0.5);
    assertEquals(11.868, metric(result, Metric.LOSSES), 0.01);
    assertEquals(0.5243, Runs.figure(result, "freeMargin"), 0.001);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          0 0.3 0.5, demand=elastic, 323.007, 121.066, 0, 0 25 20 25 10 8.007,\
            8.9474 8.9078 9.0712 9.4857 9.5759 9.3527
          0.6, demand=elastic, 309.599, 107.127, -192.6, 0 10.538 20 20.185 8.214 1.200,\
            8.9998 8.9869 9.1196 9.5281 9.6208 9.3886
          0.7, demand=elastic, 299.971, 87.980, -192.8, 0 0 20 13.964 3.348 2.659,\
            8.9013 8.9191 9.0417 9.4061 9.5050 9.3092
          0.8, demand=elastic, 287.372, 36.596, -651.9, 0 0 6.710 4.108 3.263 0,\
            6.1637 6.1912 6.3102 6.4889 6.5986 6.4804
          0 0.3 0.5, demand=inelastic, 323, -359.935, 0, 0 24.993 20 25 10 8,\
            8.8391 8.8000 8.9614 9.3709 9.4600 9.2395
          0.53, demand=inelastic, 323, -361.679, -315.0, 2.010 22.975 20 25 10 8,\
            9.1310 9.1047 9.2699 9.6885 9.7820 9.5574
          0.55, demand=inelastic, 323, -368.704, -396.6, 9.805 15.181 20 25 10 8,\
            9.1233 9.1520 9.3111 9.7121 9.8114 9.5993
          0.2, security=three-lines, 309.882, 114.115, -61.1, 0 10.756 20 25 2.387 2.495,\
            8.9702 8.9558 9.0833 9.5175 9.5588 9.3521
          """)
  void clearsAtAMargin(
      String margins,
      String option,
      double load,
      double welfare,
      double slope,
      String bids,
      String prices) {
    for (String margin : margins.split(" ")) {
      SchemeResult result = atMargin(grid, Double.parseDouble(margin), option);
      assertValues(bids, bidMw(grid, clean(result)), 0.01);
      assertValues(prices, clean(result).prices(), 0.002);
      assertEquals(load, metric(result, Metric.CONSUMPTION), 0.01);
      assertEquals(welfare, Runs.figure(result, "welfare"), 0.01);
      assertEquals(slope, Runs.figure(result, "welfareSensitivity"), -0.01 * slope + 0.0);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.6, demand=inelastic, 0.5609",
    "0.7, demand=inelastic, 0.5609",
    "0.8, demand=inelastic, 0.5609",
    "0.3, security=three-lines, 0.2578"
  })
  void isInfeasibleAboveTheLargestMargin(double margin, String option, double largest) {
    SchemeResult result = atMargin(grid, margin, option);
    assertVerdict(Status.INFEASIBLE, "The largest margin that any bids allow is", result);
    assertEquals(largest, Runs.figure(result, "largestMargin"), 0.001);
  }

  @Test
  void allPricesFallUnderSevenInOneJump() {
    assertTrue(metric(atMargin(grid, 0.7369), Metric.MIN_PRICE) > 7);
    assertTrue(metric(atMargin(grid, 0.7389), Metric.MAX_PRICE) < 7);
  }

  @Test
  void givesTheSensitivitiesOfTheBids() {
    assertValues(
        ".0886 -.1648 -.7770 -.0205 -.0900 .5940",
        Runs.column(atMargin(grid, 0.6), "acceptedBids", "dp/dλ, scaled to length 1"),
        0.005);
  }

  @ParameterizedTest
  @CsvSource({"4, -.0265", "5, .3761", "6, .3050", "7, .3986", "8, -.0267", "10, .7627"})
  void findsTheLargestMarginOfEachOutage(int branch, double largest) {
    model.getContingencyLists().get(0).getOutages().clear();
    model.getContingencyLists().get(0).getOutages().add(model.getBranches().get(branch));
    SchemeResult result = atMargin(Runs.grid(model), 0.8, "security=three-lines");
    assertEquals(Status.INFEASIBLE, result.status());
    assertEquals(largest, Runs.column(result, "unsecurableOutages", "Largest margin")[0], 0.001);
  }

  /**
   * The largest margin lies a little above each bound: low voltages at the operating point raise
   * its losses, which buys more generation where the stressed point needs it. Two power flows prove
   * that it can be held.
   */
  @ParameterizedTest
  @CsvSource({"-1, .8398", "0, .7791", "1, -.1659", "2, .0138", "3, .7874", "9, .7727"})
  void wastingPowerReachesALittleFurther(int state, double bound) {
    OpfCircuit circuit = new OpfCircuit(grid);
    OpfSolution largest =
        new MarketSolver(circuit, step -> {})
            .solve(OpfProblem.largestMargin(List.of(state), 10), FirstStart.of(circuit));
    assertTrue(largest.margin() > bound + 0.001 && largest.margin() < bound + 0.007);
    assertWithinLimits(largest.unitMw(), 0, largest.points().get(0));
    assertWithinLimits(largest.unitMw(), largest.margin(), largest.points().get(1));
  }

  private void assertWithinLimits(double[] mw, double margin, StatePoint point) {
    int outage = Math.max(-1, point.state());
    double[] scaled = Arrays.stream(mw).map(each -> (1 + margin) * each).toArray();
    PowerFlowResult flow =
        PowerFlow.of(grid)
            .withUnitMw(scaled)
            .withDistributedSlack()
            .withVoltageSetpoints(point.voltage())
            .withOutage(outage)
            .solve();
    assertTrue(margin != 0 || Math.abs(flow.slackMw(0)) < 1e-4, "the bids cover the losses");
    for (int i = 0; i < 6; i++) {
      assertTrue(mw[i] >= grid.units().get(i).minMw() && mw[i] <= grid.units().get(i).maxMw());
      assertEquals(1, flow.voltages().magnitude(i), 0.1 + 1e-6);
      assertEquals(0, i < 3 ? flow.unitMvar()[i] : 0, 150 + 1e-4);
    }
    AcFlows flows = flow.flows();
    for (GridBranch line : grid.network().branches()) {
      assertTrue(flows.branch(line.index()).loading(line.normal()) < 1 + 1e-6, line.id());
    }
  }

  @Test
  void elasticDemandCannotReachEightyFivePercent() {
    assertVerdict(Status.INFEASIBLE, "any bids allow is 0.8451", atMargin(grid, 0.85));
  }

  @Test
  void fullSecurityIsInfeasibleEvenWithNoMargin() {
    SchemeResult result = atMargin(grid, 0, "security=n-1");
    assertVerdict(Status.INFEASIBLE, "after 3 outages (1-4, 3-6 and 2-4)", result);
    SchemeResult skipping = atMargin(grid, 0, "security=n-1", "skipUnsecurable=true");
    clean(skipping);
    assertSays("left out as unsecurable", skipping);
    assertEquals(List.of("1-4", "3-6", "2-4"), Results.texts(skipping, "unsecurableOutages", 0));
  }

  @Test
  void theSafeguardCarriesTheIterationPastItsStall() {
    SchemeResult result = Runs.compare(model).results().get(1);
    double[] margins = Runs.column(result, "sweep", "Margin");
    assertValues("0 0.5117 0.5617", Arrays.copyOf(margins, 3), 5e-4);
    assertEquals(
        List.of("start", "continuation", "safeguard"),
        Results.texts(result, "sweep", 1).subList(0, 3));
    assertEquals(0.8, margins[margins.length - 1], 1e-12);
    assertEquals(
        List.of(
            "securityCost",
            "transactionLevel",
            "bids",
            "pricesByMargin",
            "welfareSensitivity",
            "bidSensitivities"),
        result.details().charts().stream().map(chart -> chart.id()).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"demand=elastic", "demand=inelastic", "security=three-lines"})
  void everyPointOfASweepIsTheDirectClearing(String option) {
    for (String method : List.of("sweep=iteration", "sweep=steps")) {
      SchemeResult sweep = atMargin(grid, 0.1, option, method);
      double[] margins = Runs.column(sweep, "sweep", "Margin");
      assertEquals(Runs.figure(sweep, "largestMargin") - 0.001, margins[margins.length - 1], 1e-5);
      for (int k = 0; k < margins.length; k++) {
        assertTrue(k == 0 ? margins[k] == 0 : margins[k] > margins[k - 1]);
        SchemeResult direct = atMargin(grid, margins[k], option);
        double cost = Runs.column(sweep, "sweep", "Cost of the margin")[k];
        assertEquals(Runs.figure(direct, "securityCost"), cost, 1e-3);
        double load = Runs.column(sweep, "sweep", "Load served")[k];
        assertEquals(metric(direct, Metric.CONSUMPTION), load, 0.01);
        double price = Runs.column(sweep, "sweep", "Highest price")[k];
        assertEquals(metric(direct, Metric.MAX_PRICE), price, 0.002);
      }
    }
  }
}

package org.flowgate.schemes.opf;

import static org.flowgate.schemes.opf.Results.atMargin;
import static org.flowgate.schemes.opf.Results.clean;
import static org.flowgate.schemes.opf.Results.metric;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.market.Status;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.model.Branch;
import org.flowgate.model.Case;
import org.flowgate.testing.Examples;
import org.flowgate.testing.PublicCases;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;

/**
 * The 24-bus case of Milano, Cañizares and Conejo: their bids on MATPOWER's network. The paper
 * gives few figures, so the values here are unpublished, and guard against a change.
 */
class ReliabilityTestSystemTest {
  private final Grid grid = Runs.grid(Examples.load("twenty-four-bus-stability"));

  private static Grid withShortTimeRatings() {
    Case model = Examples.load("twenty-four-bus-stability");
    List<Branch> rated = PublicCases.load("matpower/case24_ieee_rts.m").getBranches();
    for (int i = 0; i < rated.size(); i++) {
      Branch branch = model.getBranches().get(i);
      branch.setCurrentLimitA(
          1000
              * rated.get(i).getEmergencyRatingMva()
              / (Math.sqrt(3) * branch.getFrom().getNominalKv()));
    }
    return Runs.grid(model);
  }

  @Test
  void clearsWithNoMargin() {
    SchemeResult result = atMargin(grid, 0);
    clean(result);
    assertEquals(3310.46, metric(result, Metric.CONSUMPTION), 0.1);
    assertEquals(40201.85, Runs.figure(result, "welfare"), 0.1);
    assertEquals(22.522, metric(result, Metric.MIN_PRICE), 0.005);
    assertEquals(24.583, metric(result, Metric.MAX_PRICE), 0.005);
  }

  @Test
  void theFirstContinuationDependsOnTheRating() {
    assertEquals(0.6254, firstContinuation(grid), 0.002);
    assertEquals(0.7013, firstContinuation(withShortTimeRatings()), 0.002);
  }

  private static double firstContinuation(Grid rated) {
    SchemeResult result = atMargin(rated, 0, "sweep=iteration", "sweepEnd=0.8", "sweepStep=0.1");
    assertEquals("continuation", Results.texts(result, "sweep", 1).get(1));
    return Runs.column(result, "sweep", "Margin")[1];
  }

  @Test
  void keepsAMarginInTheIntactNetwork() {
    SchemeResult result = atMargin(grid, 0.7);
    clean(result);
    assertEquals(3304.87, metric(result, Metric.CONSUMPTION), 0.5);
    assertFreeMargin(0.6626, result, "security=none");
    assertEquals(1.0244, Runs.figure(result, "largestMargin"), 0.003);
  }

  @Test
  void keepsAMarginWithATransformerOut() {
    SchemeResult result = atMargin(grid, 0.7, "security=3-24");
    clean(result);
    assertEquals(3072.16, metric(result, Metric.CONSUMPTION), 0.5);
    assertFreeMargin(0.5101, result, "security=3-24");
    assertEquals(0.7389, Runs.figure(result, "largestMargin"), 0.003);
  }

  /**
   * With quadratic bids the cost starts with no slope. It reaches a millionth of the welfare at the
   * given margin, and the free margin is where it starts.
   */
  private void assertFreeMargin(double noticeable, SchemeResult result, String security) {
    assertEquals(
        1e-6 * 40201.85, Runs.figure(atMargin(grid, noticeable, security), "securityCost"), 1e-3);
    double free = Runs.figure(result, "freeMargin");
    assertEquals(0, Runs.figure(atMargin(grid, free - 0.001, security), "welfareSensitivity"));
    assertTrue(Runs.figure(atMargin(grid, free + 0.001, security), "welfareSensitivity") < -0.3);
  }

  @Test
  void ranksTheWorstOutages() {
    SchemeResult result = atMargin(grid, 0.75, "security=n-1");
    assertEquals(Status.INFEASIBLE, result.status());
    Results.assertSays("split the grid are left out: L7-8", result);
    assertEquals(
        List.of("L6-10", "L2-6", "L15-24", "T3-24"),
        Results.texts(result, "unsecurableOutages", 0));
    double[] margins = Runs.column(result, "unsecurableOutages", "Largest margin");
    Results.assertValues("0.2326 0.7038 0.7389", Arrays.copyOfRange(margins, 1, 4), 0.003);
  }
}

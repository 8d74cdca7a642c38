package org.flowgate.schemes.opf;

import static org.flowgate.schemes.opf.Results.acOpf;
import static org.flowgate.schemes.opf.Results.atMargin;
import static org.flowgate.schemes.opf.Results.clean;
import static org.flowgate.schemes.opf.Results.netCost;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.flowgate.conformance.RandomCases;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.grid.ac.PowerFlow;
import org.flowgate.grid.ac.PowerFlowResult;
import org.flowgate.market.Stage;
import org.flowgate.market.result.PriceExplanation;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.testing.Examples;
import org.flowgate.testing.PublicCases;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Prices against the cost of a little more load, and their parts against their sum. */
class AcPricesTest {
  private static final double NUDGE_MW = 0.01;

  @ParameterizedTest
  @EnumSource(RandomCases.Bids.class)
  void randomMarketsAreInEquilibrium(RandomCases.Bids bids) {
    for (int seed = 0; seed < 15; seed++) {
      Grid grid = Runs.grid(RandomCases.of(seed, 6 + 2 * seed, bids));
      SchemeResult result = acOpf(grid);
      Stage stage = clean(result);
      double[] reactivePrices = Runs.column(result, "prices", "Reactive price");
      for (Unit unit : grid.units()) {
        double price =
            stage.price(unit.bus()) + unit.reactive().mvarPerMw() * reactivePrices[unit.bus()];
        double mw = stage.mw(unit.index());
        for (double other : new double[] {mw - 0.1, mw + 0.1, unit.minMw(), unit.maxMw()}) {
          double moved = Math.max(unit.minMw(), Math.min(unit.maxMw(), other));
          double gain = unit.sign() * price * (moved - mw) - unit.netCost(moved) + unit.netCost(mw);
          assertTrue(gain < 1e-3, unit.describe() + " would rather move, seed " + seed);
        }
      }
      assertPartsAddUp(result);
      assertPowerFlowAgrees(grid, stage);
    }
  }

  private static void assertPowerFlowAgrees(Grid grid, Stage stage) {
    PowerFlowResult flow =
        PowerFlow.of(grid).withUnitMw(stage.mw()).withVoltageSetpoints(stage.voltages()).solve();
    assertEquals(0, flow.slackMw(0), 1e-4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"case5_pjm", "case30_ieee", "case118_ieee__api", "case300_ieee"})
  void pricesAreTheCostOfMoreLoadAndTheSumOfTheirParts(String name) {
    Grid grid = PublicCases.pglib(name);
    SchemeResult result = acOpf(grid);
    assertPartsAddUp(result);
    List<Unit> loads = grid.loads();
    for (Unit load : List.of(loads.get(0), loads.get(loads.size() / 2))) {
      double price = clean(result).price(load.bus());
      assertEquals(costOfMore(grid, load, Results::acOpf), price, 1e-3 * Math.abs(price));
    }
  }

  @Test
  void fullMarginalCostCountsTheStressedPoints() {
    Grid grid = Runs.grid(Examples.load("six-bus-stability"));
    Function<Grid, SchemeResult> market = g -> atMargin(g, 0.2, "security=three-lines");
    SchemeResult result = market.apply(grid);
    assertPartsAddUp(result);
    double[] full = Runs.column(result, "stressPrices", "Full marginal cost");
    for (Unit load : grid.loads()) {
      assertEquals(costOfMore(grid, load, market), full[load.bus()], 1e-3);
    }
  }

  /** The congestion part is a remainder, and the limits' parts are worked out apart from it. */
  private static void assertPartsAddUp(SchemeResult result) {
    Stage stage = clean(result);
    double[] congestion = Runs.column(result, "prices", "Congestion");
    for (int bus = 0; bus < congestion.length; bus += 1 + congestion.length / 20) {
      PriceExplanation why = PriceExplanation.of(stage, bus);
      double tolerance = 1e-4 * (1 + Math.abs(why.price()));
      assertEquals(why.price(), why.energy() + why.losses() + congestion[bus], tolerance);
      assertEquals(0, why.rest(), tolerance);
    }
  }

  private static double costOfMore(Grid grid, Unit load, Function<Grid, SchemeResult> market) {
    double more = netCost(market.apply(nudged(grid, load, NUDGE_MW)));
    double less = netCost(market.apply(nudged(grid, load, -NUDGE_MW)));
    return (more - less) / (2 * NUDGE_MW);
  }

  /** Changes a load's fixed MW and leaves its MVAr. */
  private static Grid nudged(Grid grid, Unit load, double mw) {
    List<Unit> units = new ArrayList<>(grid.units());
    units.set(load.index(), load.withFixedMw(load.fixedMw() + mw).withReactive(load.reactive()));
    return grid.withUnits(units);
  }
}

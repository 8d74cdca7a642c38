package org.flowgate.market.clearing;

import static org.flowgate.model.build.CaseBuilder.price;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.flowgate.conformance.RandomCases;
import org.flowgate.conformance.RandomCases.Bids;
import org.flowgate.grid.BidCurve;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.model.Case;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ClearingPropertiesTest {
  private static final double NUDGE_MW = 1e-3;

  private static Market nodal(Grid grid, String security) {
    return Market.of(Runs.context(grid, Map.of("security", security, "securityPenalty", "80")))
        .on(NetworkModel.NODAL)
        .secured();
  }

  private static double netCost(Grid grid, Clearing clearing) {
    double[] mw = clearing.mw();
    double penalties =
        clearing.limits().stream().mapToDouble(l -> 80 * Math.abs(l.flow() - l.limit())).sum();
    return penalties + grid.units().stream().mapToDouble(u -> u.netCost(mw[u.index()])).sum();
  }

  private static Grid nudged(Grid grid, Unit load, double mw) {
    List<Unit> units = new ArrayList<>(grid.units());
    units.set(load.index(), load.withFixedMw(load.fixedMw() + mw));
    return grid.withUnits(units);
  }

  @ParameterizedTest
  @EnumSource(Bids.class)
  void priceLiesBetweenTheCostsOfNudgingLoadDownAndUp(Bids bids) throws SchemeException {
    for (int seed = 0; seed < 12; seed++) {
      Grid grid = Runs.grid(RandomCases.of(seed, 14, bids));
      String security = seed % 2 == 0 ? "none" : "n-1";
      Clearing clearing = nodal(grid, security).clear();
      new NodalProof(grid, clearing.stage("market")).assertOptimal();
      double cost = netCost(grid, clearing);
      for (Unit load : grid.loads()) {
        for (double mw : new double[] {-NUDGE_MW, NUDGE_MW}) {
          Grid other = nudged(grid, load, mw);
          double slope = (netCost(other, nodal(other, security).clear()) - cost) / mw;
          double gap = Math.signum(mw) * (slope - clearing.prices()[load.bus()]);
          // Only stepwise bids have kinks, at which the two slopes differ.
          assertTrue(
              gap > -1e-4 && (gap < 0.05 || bids == Bids.STEPWISE), "seed " + seed + ": " + gap);
        }
      }
    }
  }

  /** A small charge on every MW moved, put into the bids, finds the least move by another route. */
  @Test
  void redispatchMovesAsLittleAsAChargeOnMovingWould() throws SchemeException {
    int congested = 0;
    for (int seed = 0; seed < 60; seed++) {
      Case model = RandomCases.of(seed, 20, Bids.QUADRATIC);
      Random random = new Random(seed);
      model.getGenerators().forEach(unit -> unit.setBid(price(10 + 10 * random.nextInt(2))));
      Grid grid = Runs.grid(model);
      Stage schedule = Market.of(Runs.context(grid, Map.of())).clear().stage("market");
      List<Unit> charged =
          grid.units().stream()
              .map(u -> u.isGenerator() ? chargedForMoving(u, schedule.mw(u.index())) : u)
              .toList();
      double least = moved(schedule, nodal(grid.withUnits(charged), "none").clear());
      assertEquals(
          least,
          moved(schedule, nodal(grid, "none").redispatching(schedule).clear()),
          1e-5,
          "seed " + seed);
      congested += least > 1 ? 1 : 0;
    }
    assertTrue(congested > 30);
  }

  private static Unit chargedForMoving(Unit unit, double mw) {
    double price = unit.bid().priceAbove(0);
    return unit.withBid(
        BidCurve.steps(new double[] {mw}, new double[] {price - 1e-5, price + 1e-5}, 0, 0));
  }

  private static double moved(Stage schedule, Clearing clearing) {
    double[] mw = clearing.mw();
    return IntStream.range(0, mw.length).mapToDouble(i -> Math.abs(mw[i] - schedule.mw(i))).sum();
  }

  @Test
  void earlierPeriodsOnTheSameNetworkChangeNoBit() throws SchemeException {
    Grid shared = Runs.grid(RandomCases.of(3, 30, Bids.STEPWISE));
    for (Unit load : shared.loads()) {
      Grid fresh = Runs.grid(RandomCases.of(3, 30, Bids.STEPWISE));
      Clearing alone = nodal(nudged(fresh, load, -5), "n-1").clear();
      Clearing inTurn = nodal(nudged(shared, load, -5), "n-1").clear();
      assertArrayEquals(alone.mw(), inTurn.mw());
      assertArrayEquals(alone.prices(), inTurn.prices());
    }
  }
}

package org.flowgate.grid.ac;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Unit;
import org.flowgate.grid.ac.Limit.Kind;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.model.Case;
import org.flowgate.testing.Examples;
import org.flowgate.testing.PublicCases;
import org.flowgate.testing.Runs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Margins on meshed networks, against finite differences and plain power flows. */
class MarginCrossCheckTest {
  private static final double[] TRADE = {5, 20, 20, 25, 10, 10};
  private static final double NUDGE = 0.01;

  @ParameterizedTest
  @EnumSource(
      names = {
        "MIN_VOLTAGE",
        "CURRENT",
        "APPARENT_POWER",
        "REACTIVE_LIMIT",
        "LIMIT_INDUCED_COLLAPSE",
        "NOSE"
      })
  void sensitivitiesMatchFiniteDifferences(Kind kind) {
    Case model = Examples.load("six-bus-auction");
    switch (kind) {
      case CURRENT -> model.getBranches().get(4).setCurrentLimitA(130);
      case APPARENT_POWER -> model.getBranches().get(4).setRatingMva(90);
      case NOSE -> model.getGenerators().get(2).setMaxMvar(2000);
      default -> {}
    }
    Grid grid = Runs.grid(model);
    Continuation continuation =
        Continuation.along(Direction.ofTrade(grid, TRADE))
            .withVoltageLimits(kind == Kind.MIN_VOLTAGE)
            .withStopAtReactiveLimit(kind == Kind.REACTIVE_LIMIT);
    Margin margin = continuation.trace(start(grid));
    assertEquals(kind, margin.limit().kind());
    for (Unit unit : grid.units()) {
      double perMw =
          (loading(continuation, grid, unit, NUDGE, 0)
                  - loading(continuation, grid, unit, -NUDGE, 0))
              / (2 * NUDGE);
      assertEquals(perMw, unit.sign() * margin.perMw(unit.bus()), 1e-5, unit.id());
    }
    for (Unit load : grid.loads()) {
      double perMvar =
          (loading(continuation, grid, load, 0, NUDGE)
                  - loading(continuation, grid, load, 0, -NUDGE))
              / (2 * NUDGE);
      assertEquals(perMvar, -margin.perMvar(load.bus()), 1e-5, load.id());
    }
  }

  /** A trace that records its curve passes reactive limits one by one, in short steps. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void leapsOverReactiveLimitsEndWhereSingleStepsDo(boolean voltageLimits) {
    Grid grid = PublicCases.grid("matpower/case118.m");
    double[] mw = grid.units().stream().mapToDouble(Unit::scheduledMw).toArray();
    Continuation leaping =
        Continuation.along(Direction.scaling(grid, mw))
            .withVoltageLimits(voltageLimits)
            .withBrokenLimitsWaived(true);
    PowerFlow flow = PowerFlow.of(grid).withReactiveLimits(true);
    for (int outage : DcNetwork.of(grid.network()).meshedBranches().subList(0, 25)) {
      PowerFlowResult start = flow.withOutage(outage).solve();
      Margin expected = leaping.withCurve().trace(start);
      Margin actual = leaping.trace(start);
      assertEquals(expected.loading(), actual.loading(), 1e-6);
      assertEquals(expected.limit().kind(), actual.limit().kind());
    }
  }

  private static double loading(
      Continuation continuation, Grid grid, Unit unit, double mw, double mvar) {
    Unit.Reactive given = unit.reactive();
    Unit.Reactive reactive =
        new Unit.Reactive(
            given.fixedMvar() + mvar - given.mvarPerMw() * mw,
            given.mvarPerMw(),
            given.minMvar(),
            given.maxMvar(),
            given.controlsVoltage(),
            given.voltageSetpoint());
    List<Unit> units = new ArrayList<>(grid.units());
    units.set(unit.index(), unit.withScheduledMw(unit.scheduledMw() + mw).withReactive(reactive));
    return continuation.trace(start(grid.withUnits(units))).loading();
  }

  /** The sellers take back any nudge, as they do in the definition of the sensitivities. */
  private static PowerFlowResult start(Grid grid) {
    return PowerFlow.of(grid).withReactiveLimits(true).withSlackWeights(TRADE).solve();
  }

  @ParameterizedTest
  @ValueSource(strings = {"matpower/case24_ieee_rts.m", "matpower/case118.m", "matpower/case9.m"})
  void powerFlowsAreWithinAllLimitsUpToTheMarginAndNotBeyond(String name) {
    Grid grid = PublicCases.grid(name);
    Random random = new Random(1);
    List<Integer> outages = DcNetwork.of(grid.network()).meshedBranches();
    int checked = 0;
    for (int trial = 0; trial < 20; trial++) {
      double[] trade =
          grid.units().stream()
              .mapToDouble(u -> Math.max(0, u.scheduledMw()) * random.nextDouble())
              .toArray();
      int outage = outages.get(random.nextInt(outages.size()));
      PowerFlowResult start =
          PowerFlow.of(grid).withReactiveLimits(true).withOutage(outage).solve();
      Margin margin = Continuation.along(Direction.ofTrade(grid, trade)).trace(start);
      if (margin.exists()) {
        checked++;
        for (double share : new double[] {0.25, 0.5, 0.75, 0.999}) {
          assertTrue(
              isWithinLimits(start, trade, share * margin.loading()), margin.limit()::toString);
        }
        assertFalse(
            isWithinLimits(start, trade, 1.001 * margin.loading()), margin.limit()::toString);
      }
    }
    assertTrue(checked >= 10);
  }

  private static boolean isWithinLimits(PowerFlowResult start, double[] trade, double loading) {
    double[] mw = start.unitMw();
    for (int i = 0; i < mw.length; i++) {
      mw[i] += loading * trade[i];
    }
    PowerFlowResult result =
        start.powerFlow().withUnitMw(mw).withSlackWeights(trade).startingFrom(start).solve();
    boolean within = result.converged();
    for (GridBus bus : start.powerFlow().grid().network().buses()) {
      double voltage = result.voltages().magnitude(bus.index());
      within &= voltage > bus.minVoltage() - 1e-8 && voltage < bus.maxVoltage() + 1e-8;
    }
    AcFlows flows = result.flows();
    for (GridBranch branch : start.powerFlow().grid().network().branches()) {
      within &= !(flows.branch(branch.index()).loading(branch.emergency()) > 1);
    }
    return within;
  }
}

package org.flowgate.grid.ac;

import static org.flowgate.model.build.CaseBuilder.UNLIMITED;
import static org.flowgate.model.build.CaseBuilder.price;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.model.Case;
import org.flowgate.model.Generator;
import org.flowgate.testing.Examples;
import org.flowgate.testing.PublicCases;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReactiveLimitsTest {
  private static final double EXACT = 1e-7;
  private static final double POWER = 1e-4;

  @Test
  void limitsAreIgnoredUnlessAskedFor() {
    TwoBuses two = new TwoBuses(80);
    two.condenser(-5, 5);
    PowerFlowResult free = PowerFlow.of(two.grid()).solve();
    assertEquals(100 * TwoBuses.holdingMvar(0.8), free.unitMvar()[1], POWER);
    PowerFlowResult limited = two.limited().solve();
    assertEquals(VoltageControl.AT_MAX, limited.control(1));
    assertEquals(5, limited.unitMvar()[1], POWER);
    assertEquals(TwoBuses.voltage(0.8, 0.05), limited.voltages().magnitude(1), EXACT);
  }

  @Test
  void aBusStopsAtItsLowerLimit() {
    TwoBuses two = new TwoBuses(10);
    two.load.setFixedMvar(-20);
    two.condenser(-5, 5);
    PowerFlowResult result = two.limited().solve();
    assertEquals(VoltageControl.AT_MIN, result.control(1));
    assertEquals(TwoBuses.voltage(0.1, 0.15), result.voltages().magnitude(1), EXACT);
  }

  @Test
  void aBusReturnsToItsSetPointWhenTheLoadFalls() {
    TwoBuses two = new TwoBuses(80);
    two.condenser(-5, 5);
    PowerFlow flow = two.limited();
    PowerFlowResult light =
        flow.withUnitMw(new double[] {0, 0, 20}).startingFrom(flow.solve()).solve();
    assertEquals(VoltageControl.HOLDING, light.control(1));
    assertEquals(100 * TwoBuses.holdingMvar(0.2), light.unitMvar()[1], POWER);
  }

  @Test
  void aBusSwitchedByItsNeighboursExcessReturnsInTheSameSolve() {
    TwoBuses two = new TwoBuses(20);
    two.condenser(-20, 20);
    two.builder.line(2, 3, 0.05, UNLIMITED);
    Generator pushing = two.builder.generator(3, 0, price(0));
    pushing.setVoltageSetpoint(1.05);
    pushing.setMinMvar(-10);
    pushing.setMaxMvar(10);
    assertTrue(PowerFlow.of(two.grid()).solve().unitMvar()[1] < -20);
    PowerFlowResult result = two.limited().solve();
    assertEquals(VoltageControl.HOLDING, result.control(1));
    assertEquals(VoltageControl.AT_MAX, result.control(2));
  }

  @Test
  void unitsOfABusHoldItUntilTheirTotalIsUsedUp() {
    TwoBuses two = new TwoBuses(80);
    two.condenser(0, 2);
    two.condenser(0, 18);
    PowerFlowResult result = two.limited().solve();
    double needed = 100 * TwoBuses.holdingMvar(0.8);
    assertEquals(VoltageControl.HOLDING, result.control(1));
    assertEquals(0.1 * needed, result.unitMvar()[1], POWER);
    assertEquals(0.9 * needed, result.unitMvar()[2], POWER);
  }

  @Test
  void aUnitWithoutLimitsTakesWhatItsNeighbourCannot() {
    TwoBuses two = new TwoBuses(80);
    two.condenser(0, 2);
    two.condenser(-UNLIMITED, UNLIMITED);
    double[] mvar = two.limited().solve().unitMvar();
    assertEquals(2, mvar[1], POWER);
    assertEquals(100 * TwoBuses.holdingMvar(0.8) - 2, mvar[2], POWER);
  }

  @Test
  void theReferenceBusKeepsToItsRangeUnlessExempt() {
    TwoBuses two = new TwoBuses(80);
    two.condenser(-UNLIMITED, UNLIMITED);
    two.source.setMinMvar(-5);
    two.source.setMaxMvar(5);
    PowerFlowResult limited = two.limited().solve();
    assertEquals(TwoBuses.voltage(0.8, 0.05), limited.voltages().magnitude(0), EXACT);
    assertEquals(80, limited.unitMw()[0], POWER);
    PowerFlowResult exempt = two.limited().withUnlimitedReference(true).solve();
    assertEquals(1, exempt.voltages().magnitude(0), EXACT);
  }

  @Test
  void anEmptyRangeAtTheReferenceMeansNoLimit() {
    TwoBuses two = new TwoBuses(80);
    two.source.setMinMvar(0);
    two.source.setMaxMvar(0);
    assertEquals(TwoBuses.voltage(0.8, 0), two.limited().solve().voltages().magnitude(1), EXACT);
  }

  @Test
  void thereIsNoSolutionBeyondALimitInducedCollapse() {
    // The limit is reached at 195.96 MW. Up to 204.9 MW the equations still have a root at that
    // limit, but with the voltage above the set point, which no regulator would hold.
    TwoBuses two = new TwoBuses(198);
    two.condenser(-160, 160);
    PowerFlowResult result = two.limited().solve();
    assertFalse(result.converged());
    assertTrue(result.failure().contains("reactive limits"), result.failure());
  }

  @Test
  void randomRangesEndInConsistentStates() {
    Random random = new Random(6);
    Set<VoltageControl> seen = EnumSet.noneOf(VoltageControl.class);
    for (int trial = 0; trial < 40; trial++) {
      Case model = Examples.load("six-bus-auction");
      for (int i : new int[] {0, 2}) {
        Generator unit = model.getGenerators().get(i);
        unit.setVoltageSetpoint(0.97 + 0.13 * random.nextDouble());
        unit.setMinMvar(-10 + 30 * random.nextDouble());
        unit.setMaxMvar(25 + 60 * random.nextDouble());
      }
      PowerFlowResult result =
          PowerFlow.of(Runs.grid(model))
              .withReactiveLimits(true)
              .withUnlimitedReference(true)
              .solve();
      assertConsistent(result, 1);
      seen.add(result.control(0));
    }
    assertEquals(3, seen.size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"case14", "case118", "case300", "case_ACTIVSg500", "case3012wp"})
  void publicGridsEndInConsistentStates(String name) {
    Grid grid = PublicCases.grid("matpower/" + name + ".m");
    assertConsistent(PowerFlow.of(grid).withReactiveLimits(true).solve(), -1);
  }

  /**
   * Within its range a unit holds its set point; otherwise it pushes towards it with all it has.
   */
  private static void assertConsistent(PowerFlowResult result, int exemptBus) {
    assertTrue(result.converged(), result.failure());
    double[] mvar = result.unitMvar();
    for (Unit unit : result.powerFlow().grid().generators()) {
      Unit.Reactive data = unit.reactive();
      if (data.controlsVoltage() && unit.bus() != exemptBus) {
        double q = mvar[unit.index()];
        double rise = result.voltages().magnitude(unit.bus()) - data.voltageSetpoint();
        assertTrue(q >= data.minMvar() - POWER && q <= data.maxMvar() + POWER, unit.id());
        if (Math.abs(rise) > 1e-6) {
          assertEquals(rise < 0 ? data.maxMvar() : data.minMvar(), q, POWER, unit.id());
        }
      }
    }
  }
}

package org.flowgate.grid.ac;

import static org.flowgate.model.build.CaseBuilder.UNLIMITED;
import static org.flowgate.model.build.CaseBuilder.price;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.flowgate.grid.Grid;
import org.flowgate.model.Branch;
import org.flowgate.model.Case;
import org.flowgate.model.DcLink;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.Examples;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The power flow against networks that can be solved by hand. */
class PowerFlowTest {
  private static final double EXACT = 1e-7;
  private static final double POWER = 1e-5;

  @Test
  void solvesTwoBuses() {
    TwoBuses two = new TwoBuses(60);
    two.load.setFixedMvar(10);
    PowerFlowResult result = PowerFlow.of(two.grid()).solve();
    double voltage = TwoBuses.voltage(0.6, -0.1);
    assertEquals(voltage, result.voltages().magnitude(1), EXACT);
    assertEquals(-Math.asin(0.6 * TwoBuses.X / voltage), result.voltages().angleRad(1), EXACT);
    assertArrayEquals(new double[] {60, 60}, result.unitMw(), POWER);
    double absorbed = 100 * TwoBuses.X * (0.36 + 0.01) / (voltage * voltage);
    assertArrayEquals(new double[] {10 + absorbed, 10}, result.unitMvar(), POWER);
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, -30, 150, 180})
  void anUnloadedTransformerAppliesItsTapAndShift(double shiftDeg) {
    TwoBuses two = new TwoBuses(0);
    two.line.setTap(1.1);
    two.line.setShiftDeg(shiftDeg);
    Voltages voltages = PowerFlow.of(two.grid()).solve().voltages();
    assertEquals(1 / 1.1, voltages.magnitude(1), EXACT);
    assertEquals(0, Math.IEEEremainder(voltages.angleDeg(1) + shiftDeg, 360), POWER);
  }

  @Test
  void aCapacitorAndLineChargingRaiseTheVoltage() {
    TwoBuses two = new TwoBuses(0);
    two.builder.shunt(2, 0, 10);
    two.line.setSusceptance(0.2);
    double voltage = PowerFlow.of(two.grid()).solve().voltages().magnitude(1);
    assertEquals(1 / (1 - TwoBuses.X * 0.2), voltage, EXACT);
  }

  @Test
  void aSeriesCapacitorShortensTheLine() {
    CaseBuilder builder = new CaseBuilder("series capacitor");
    builder.line(1, 2, 0.8, UNLIMITED);
    builder.line(2, 3, -0.3, UNLIMITED);
    builder.generator(1, 100, price(10));
    builder.load(3, 60);
    Voltages voltages = PowerFlow.of(Runs.grid(builder.model())).solve().voltages();
    assertEquals(TwoBuses.voltage(0.6, 0), voltages.magnitude(2), EXACT);
  }

  @Test
  void aBranchWithoutImpedanceJoinsItsBuses() {
    TwoBuses two = new TwoBuses(30);
    two.builder.line(2, 3, 0, UNLIMITED);
    two.builder.load(3, 30);
    Voltages voltages = PowerFlow.of(two.grid()).solve().voltages();
    assertEquals(TwoBuses.voltage(0.6, 0), voltages.magnitude(2), 1e-5);
  }

  @Test
  void leavesTheLowerRootThatAStoredStateLeadsTo() {
    TwoBuses two = new TwoBuses(60);
    two.builder.bus(2).setVoltage(0.5);
    two.builder.bus(2).setAngleDeg(-75);
    assertEquals(
        TwoBuses.voltage(0.6, 0), PowerFlow.of(two.grid()).solve().voltages().magnitude(1), EXACT);
  }

  @Test
  void aFailureHasNoNumbersAndTheRampSaysHowMuchCanBeCarried() {
    PowerFlow flow = PowerFlow.of(new TwoBuses(160.1).grid());
    PowerFlowResult result = flow.solve();
    assertFalse(result.converged());
    assertTrue(Double.isNaN(result.voltages().magnitude(1)));
    assertTrue(Double.isNaN(result.flows().lossesMw()));
    assertTrue(result.failure().contains("did not converge"), result.failure());
    // The nose is at 1 / (2 X) = 100 MW.
    String explained = flow.withRamp(true).solve().failure();
    assertTrue(explained.contains("up to 62.4 %") && explained.contains("near bus 2"), explained);
  }

  @Test
  void distributedSlackSharesTheLossesByOutput() {
    Grid grid = Runs.grid(Examples.load("six-bus-auction"));
    double[] given = {90, 100, 60, 90, 100, 90};
    PowerFlowResult result = PowerFlow.of(grid).withUnitMw(given).withDistributedSlack().solve();
    double factor = (280 + result.flows().lossesMw()) / 250;
    double[] expected = {90 * factor, 100 * factor, 60 * factor, 90, 100, 90};
    assertArrayEquals(expected, result.unitMw(), POWER);
    PowerFlowResult single = PowerFlow.of(grid).withUnitMw(expected).solve();
    assertEquals(0, single.slackMw(0), POWER);
    assertArrayEquals(single.voltages().anglesDeg(), result.voltages().anglesDeg(), POWER);
  }

  @Test
  void balancesEachIslandAndLeavesOneWithoutSourceDark() {
    Grid grid = islands().grid();
    PowerFlowResult result = PowerFlow.of(grid).solve();
    double[] expected = {1, TwoBuses.voltage(0.6, 0), 1, TwoBuses.voltage(0.3, 0), 0, 0};
    assertArrayEquals(expected, result.voltages().magnitudes(), EXACT);
    assertArrayEquals(new double[] {60, 30, 60, 30, 0}, result.unitMw(), POWER);
    assertFalse(result.isEnergised(5));
    DcPowerFlowResult dc = PowerFlow.of(grid).solveDc();
    assertArrayEquals(new double[] {60, 30, 60, 30, 0}, dc.unitMw(), POWER);
    assertArrayEquals(new double[] {60, 30, 0}, dc.branchMw(), POWER);
    assertEquals(-Math.toDegrees(0.6 * TwoBuses.X), dc.anglesDeg()[1], EXACT);
  }

  @Test
  void aDcLinkMovesItsScheduleBetweenIslands() {
    TwoBuses two = islands();
    DcLink link = two.builder.link(1, 3, 50);
    link.setScheduledMw(20);
    link.setLossFactor(0.05);
    double[] mw = PowerFlow.of(two.grid()).solve().unitMw();
    assertArrayEquals(new double[] {80, 11}, Arrays.copyOf(mw, 2), POWER);
  }

  @Test
  void theReferenceMovesWhenItsUnitIsOff() {
    TwoBuses two = new TwoBuses(0);
    two.source.setInService(false);
    two.builder.generator(2, 100, price(10));
    two.builder.load(1, 60);
    assertEquals(
        TwoBuses.voltage(0.6, 0), PowerFlow.of(two.grid()).solve().voltages().magnitude(0), EXACT);
  }

  @Test
  void anOutageEqualsTheBranchOutOfService() {
    Grid whole = Runs.grid(Examples.load("six-bus-auction"));
    for (int i = 0; i < whole.network().branches().size(); i++) {
      Case model = Examples.load("six-bus-auction");
      model.getBranches().get(i).setInService(false);
      PowerFlowResult removed = PowerFlow.of(Runs.grid(model)).solve();
      PowerFlowResult outage = PowerFlow.of(whole).withOutage(i).solve();
      assertTrue(outage.converged());
      assertArrayEquals(removed.voltages().magnitudes(), outage.voltages().magnitudes(), EXACT);
      assertEquals(removed.flows().lossesMw(), outage.flows().lossesMw(), POWER);
    }
  }

  @Test
  void theDcModelAppliesShiftsShuntsAndDistributedSlack() {
    TwoBuses two = new TwoBuses(90);
    Branch shifter = two.builder.line(1, 2, TwoBuses.X, UNLIMITED);
    shifter.setShiftDeg(Math.toDegrees(0.1));
    two.builder.shunt(2, 10, 0);
    two.source.setScheduledMw(30);
    two.builder.generator(2, 100, price(10)).setScheduledMw(20);
    DcPowerFlowResult dc = PowerFlow.of(two.grid()).withDistributedSlack().solveDc();
    assertArrayEquals(new double[] {60, 40, 90}, dc.unitMw(), POWER);
    // The shift drives 0.1 / (2 X) p.u. round the loop.
    assertArrayEquals(new double[] {40, 20}, dc.branchMw(), POWER);
  }

  @Test
  void refusesArraysOfTheWrongLength() {
    PowerFlow flow = PowerFlow.of(new TwoBuses(10).grid());
    assertThrows(IllegalArgumentException.class, () -> flow.withUnitMw(new double[1]));
    assertThrows(IndexOutOfBoundsException.class, () -> flow.withOutage(1));
  }

  private static TwoBuses islands() {
    TwoBuses two = new TwoBuses(60);
    two.builder.line(3, 4, TwoBuses.X, UNLIMITED);
    two.builder.generator(3, 100, price(10));
    two.builder.load(4, 30);
    two.builder.line(5, 6, TwoBuses.X, UNLIMITED);
    two.builder.load(6, 5);
    return two;
  }
}

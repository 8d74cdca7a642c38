package org.flowgate.schemes.opf.internal.program;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;
import org.flowgate.grid.ac.VoltageEstimate;

/**
 * A starting point that needs no stored state: estimated voltages within their bands, and
 * generation that is shared out to meet the load.
 */
public final class FirstStart {
  private final OpfCircuit circuit;
  private final Network network;

  private FirstStart(OpfCircuit circuit) {
    this.circuit = circuit;
    network = circuit.network;
  }

  /** The start for a circuit. */
  public static Start of(OpfCircuit circuit) {
    FirstStart start = new FirstStart(circuit);
    StatePoint point = StatePoint.blank(circuit, StatePoint.OPERATING);
    Arrays.fill(point.growth(), 1);
    start.setVoltages(point);
    Arrays.setAll(point.sourceMvar(), bus -> middle(circuit.minMvar[bus], circuit.maxMvar[bus]));
    return new Start(start.balancedUnits(), 0, List.of(point));
  }

  private static double middle(double low, double high) {
    return Double.isFinite(high - low) ? (low + high) / 2 : Math.max(low, Math.min(high, 0));
  }

  private double[] balancedUnits() {
    List<Unit> units = circuit.grid.units();
    double[] mw = new double[units.size()];
    double[] missing = new double[network.islands().size()];
    double[] room = new double[missing.length];
    for (Unit unit : units) {
      boolean fromMinimum = unit.isGenerator() && Double.isFinite(unit.minMw());
      mw[unit.index()] = fromMinimum ? unit.minMw() : middle(unit.minMw(), unit.maxMw());
      missing[network.islandOf(unit.bus())] -= unit.sign() * mw[unit.index()];
    }
    ToDoubleFunction<Unit> range =
        unit ->
            Math.min(unit.maxMw() - unit.minMw(), Math.abs(missing[network.islandOf(unit.bus())]));
    for (Unit unit : circuit.grid.generators()) {
      room[network.islandOf(unit.bus())] += range.applyAsDouble(unit);
    }
    for (Unit unit : circuit.grid.generators()) {
      int island = network.islandOf(unit.bus());
      if (room[island] > 0) {
        double share = Math.max(0.1, Math.min(0.9, missing[island] / room[island]));
        mw[unit.index()] += share * range.applyAsDouble(unit);
      }
    }
    return mw;
  }

  /** Draws each voltage to the middle of its band, and harder each time that it is outside. */
  private void setVoltages(StatePoint point) {
    VoltageEstimate estimate = new VoltageEstimate(network);
    estimate.shiftAngles().ifPresent(angles -> Arrays.setAll(point.angle(), bus -> angles[bus]));
    double[] target = network.buses().stream().mapToDouble(FirstStart::target).toArray();
    double[] pull = new double[target.length];
    Arrays.fill(pull, 1);
    boolean outside = true;
    for (int round = 0; round < 8 && outside; round++) {
      double[] voltage = estimate.magnitudes(target, pull).orElse(target);
      outside = false;
      for (GridBus bus : network.buses()) {
        int i = bus.index();
        point.voltage()[i] = voltage[i];
        if (Math.abs(voltage[i] - target[i]) > 0.4 * (bus.maxVoltage() - bus.minVoltage())) {
          pull[i] *= 6;
          outside = true;
        }
      }
    }
  }

  /** The middle of the band, or 1 p.u. where the band is too wide to mean anything. */
  private static double target(GridBus bus) {
    double low = Math.max(bus.minVoltage(), Math.min(0.9, bus.maxVoltage()));
    double high = Math.min(bus.maxVoltage(), Math.max(1.1, bus.minVoltage()));
    return (low + high) / 2;
  }
}

package org.flowgate.schemes.opf.internal.program;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;
import org.flowgate.numerics.linear.Factors;
import org.flowgate.numerics.linear.SparseMatrix;

/**
 * A starting point that needs no stored state. A flat start is poor on real grids: across a very
 * short branch, a tap or a phase shift then drives hundreds of times the rating. So the voltages
 * are those that drive the least current, and generation is shared out to meet the load.
 */
public final class ColdStart {
  private final Circuit circuit;
  private final Network network;

  private ColdStart(Circuit circuit) {
    this.circuit = circuit;
    network = circuit.network;
  }

  /** The start for a circuit. */
  public static Start of(Circuit circuit) {
    ColdStart start = new ColdStart(circuit);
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

  /** Least squares on each branch's drop in angle and in log voltage, weighted by admittance. */
  private void setVoltages(StatePoint point) {
    double[] angle = point.angle();
    double[] logVoltage = point.voltage();
    for (GridBranch branch : network.branches()) {
      double weight = weight(branch);
      angle[branch.from()] += weight * Math.toRadians(branch.shiftDeg());
      angle[branch.to()] -= weight * Math.toRadians(branch.shiftDeg());
      logVoltage[branch.from()] += weight * Math.log(branch.tap());
      logVoltage[branch.to()] -= weight * Math.log(branch.tap());
    }
    double[] grounding = new double[angle.length];
    network.islands().forEach(island -> grounding[island.reference()] = 1);
    Optional<Factors> factors = laplacianPlus(grounding).factor();
    if (factors.isPresent() && pullIntoBands(factors.get(), logVoltage)) {
      factors.get().solve(angle);
    } else {
      // Only impedances many orders of magnitude apart do this. The start is then flat.
      Arrays.fill(angle, 0);
      Arrays.setAll(logVoltage, bus -> target(network.buses().get(bus)));
    }
  }

  private static double weight(GridBranch branch) {
    return 1 / Math.hypot(branch.resistance(), branch.reactance());
  }

  private SparseMatrix laplacianPlus(double[] diagonal) {
    int buses = diagonal.length;
    SparseMatrix matrix = new SparseMatrix(buses);
    for (int bus = 0; bus < buses; bus++) {
      matrix.add(bus, bus, diagonal[bus]);
    }
    for (GridBranch branch : network.branches()) {
      double weight = weight(branch);
      matrix.add(branch.from(), branch.from(), weight);
      matrix.add(branch.to(), branch.to(), weight);
      matrix.add(branch.from(), branch.to(), -weight);
      matrix.add(branch.to(), branch.from(), -weight);
    }
    return matrix;
  }

  /**
   * Draws each voltage to the middle of its band, and harder each time that it is outside. Returns
   * false if the equations are singular.
   */
  private boolean pullIntoBands(Factors grounded, double[] voltage) {
    double[] fromTaps = voltage.clone();
    double[] pull = new double[voltage.length];
    Arrays.fill(pull, 1);
    boolean outside = true;
    for (int round = 0; round < 8 && outside; round++) {
      for (GridBus bus : network.buses()) {
        int i = bus.index();
        voltage[i] = fromTaps[i] + pull[i] * Math.log(target(bus));
      }
      Optional<Factors> factors = laplacianPlus(pull).factorLike(grounded);
      if (factors.isEmpty()) {
        return false;
      }
      factors.get().solve(voltage);
      outside = false;
      for (GridBus bus : network.buses()) {
        int i = bus.index();
        voltage[i] = Math.exp(voltage[i]);
        if (Math.abs(voltage[i] - target(bus)) > 0.4 * (bus.maxVoltage() - bus.minVoltage())) {
          pull[i] *= 6;
          outside = true;
        }
      }
    }
    return true;
  }

  /** The middle of the band, or 1 p.u. where the band is too wide to mean anything. */
  private static double target(GridBus bus) {
    double low = Math.max(bus.minVoltage(), Math.min(0.9, bus.maxVoltage()));
    double high = Math.min(bus.maxVoltage(), Math.max(1.1, bus.minVoltage()));
    return (low + high) / 2;
  }
}

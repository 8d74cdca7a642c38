package org.flowgate.grid.ac;

import java.util.Arrays;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridLink;
import org.flowgate.grid.Island;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;

/** What is given at each bus in a power flow, in per unit. Not changed once it is made. */
final class BusSchedule {
  final double[] active;

  /** Without the generators that control voltage. */
  final double[] reactive;

  /** NaN at a bus whose voltage nothing controls. */
  final double[] setpoint;

  /**
   * The totals of the generators and converters that control voltage; infinite where limits are not
   * enforced.
   */
  final double[] minReactive;

  final double[] maxReactive;

  /** False in an island with neither a generator nor the end of a DC link. */
  final boolean[] energised;

  final Converters converters;

  BusSchedule(
      Grid grid,
      double[] unitMw,
      double[] linkMw,
      int lostLink,
      double[] setpoints,
      boolean limited,
      boolean unlimitedReference) {
    Network network = grid.network();
    int size = network.buses().size();
    double base = network.baseMva();
    active = Arrays.stream(grid.injections(unitMw, linkMw)).map(mw -> mw / base).toArray();
    reactive = new double[size];
    setpoint = new double[size];
    minReactive = new double[size];
    maxReactive = new double[size];
    energised = new boolean[size];
    Arrays.fill(setpoint, Double.NaN);
    for (Unit unit : grid.units()) {
      int bus = unit.bus();
      Unit.Reactive data = unit.reactive();
      energised[bus] |= unit.isGenerator();
      if (data.controlsVoltage()) {
        setpoint[bus] = setpoints.length > 0 ? setpoints[bus] : data.voltageSetpoint();
        minReactive[bus] += limited ? data.minMvar() / base : Double.NEGATIVE_INFINITY;
        maxReactive[bus] += limited ? data.maxMvar() / base : Double.POSITIVE_INFINITY;
      } else {
        reactive[bus] += unit.sign() * unit.mvarAt(unitMw[unit.index()]) / base;
      }
    }
    for (GridLink link : network.links()) {
      if (link.index() == lostLink) {
        active[link.to()] += link.fixedLossMw() / base;
        continue;
      }
      reactive[link.from()] += link.fromMvar() / base;
      reactive[link.to()] += link.toMvar() / base;
      energised[link.from()] = true;
      energised[link.to()] = true;
    }
    converters = Converters.without(lostLink, network);
    for (int bus = 0; bus < size; bus++) {
      if (converters.canMove(bus)) {
        // A converter has no set point of its own: it holds the voltage that its bus stores.
        double wanted = setpoints.length > 0 ? setpoints[bus] : network.buses().get(bus).voltage();
        setpoint[bus] = Double.isNaN(setpoint[bus]) ? wanted > 0 ? wanted : 1 : setpoint[bus];
        minReactive[bus] += limited ? converters.leastMvar(bus) / base : Double.NEGATIVE_INFINITY;
        maxReactive[bus] += limited ? converters.mostMvar(bus) / base : Double.POSITIVE_INFINITY;
      }
    }
    for (Island island : network.islands()) {
      int reference = island.reference();
      if (!Double.isNaN(setpoint[reference]) && (unlimitedReference || !canControl(reference))) {
        removeLimits(reference);
      }
      double stored = network.buses().get(reference).voltage();
      complete(island, setpoints.length > 0 ? setpoints[reference] : stored);
    }
  }

  /** An island needs one held voltage, so its reference bus steps in if no generator does. */
  private void complete(Island island, double fallbackVoltage) {
    boolean supplied = island.buses().stream().anyMatch(bus -> energised[bus]);
    island.buses().forEach(bus -> energised[bus] = supplied);
    if (supplied && island.buses().stream().noneMatch(this::canControl)) {
      setpoint[island.reference()] = fallbackVoltage > 0 ? fallbackVoltage : 1;
      removeLimits(island.reference());
    }
  }

  private void removeLimits(int bus) {
    minReactive[bus] = Double.NEGATIVE_INFINITY;
    maxReactive[bus] = Double.POSITIVE_INFINITY;
  }

  /** Whether a bus has a set point and a reactive range with which to hold it. */
  boolean canControl(int bus) {
    return !Double.isNaN(setpoint[bus]) && maxReactive[bus] > minReactive[bus];
  }

  /** The reactive output of a bus's controlling generators while they do not hold its voltage. */
  double limitedReactive(int bus, VoltageControl control) {
    return control == VoltageControl.AT_MIN ? minReactive[bus] : maxReactive[bus];
  }

  /** Every bus that can hold its voltage does so. */
  VoltageControl[] initialControls() {
    VoltageControl[] controls = new VoltageControl[setpoint.length];
    Arrays.setAll(controls, bus -> canControl(bus) ? VoltageControl.HOLDING : VoltageControl.NONE);
    return controls;
  }
}

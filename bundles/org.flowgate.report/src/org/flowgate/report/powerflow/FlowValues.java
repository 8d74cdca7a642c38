package org.flowgate.report.powerflow;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;
import org.flowgate.grid.ac.AcFlows;
import org.flowgate.grid.ac.DcPowerFlowResult;
import org.flowgate.grid.ac.PowerFlowResult;
import org.flowgate.grid.ac.VoltageControl;

/** The numbers of an AC or DC power flow in one shape. What was not computed is NaN. */
final class FlowValues {
  /** A limit is not called broken by less than this, in per unit or as a share of it. */
  private static final double TOLERANCE = 1e-6;

  private static final double POWER_TOLERANCE = 1e-3;

  final Grid grid;
  final Network network;
  final boolean isAc;

  /** Empty if it has converged. */
  final String failure;

  final int iterations;
  final double[] magnitudes;
  final double[] anglesDeg;
  final double[] unitMw;
  final double[] unitMvar;
  final double[] linkMw;

  /** Link by link, the from end and then the to end. */
  final double[] converterMvar;

  final List<BranchValues> branches;
  final IntPredicate energised;
  final IntFunction<VoltageControl> controls;

  /** By island. */
  final IntToDoubleFunction slackMw;

  /** What enters a branch at each end, and its share of the normal rating. */
  record BranchValues(double fromMw, double fromMvar, double toMw, double toMvar, double loading) {
    double lossMw() {
      return fromMw + toMw;
    }

    boolean isOverloaded() {
      return loading > 1 + TOLERANCE;
    }
  }

  FlowValues(PowerFlowResult result) {
    grid = result.powerFlow().grid();
    network = grid.network();
    isAc = true;
    failure = result.failure();
    iterations = result.iterations();
    magnitudes = result.voltages().magnitudes();
    anglesDeg = result.voltages().anglesDeg();
    unitMw = result.unitMw();
    unitMvar = result.unitMvar();
    linkMw = result.linkMw();
    converterMvar = result.converterMvar();
    AcFlows flows = result.flows();
    branches = network.branches().stream().map(b -> ac(b, flows.branch(b.index()))).toList();
    energised = result::isEnergised;
    controls = result::control;
    slackMw = result::slackMw;
  }

  FlowValues(DcPowerFlowResult result) {
    grid = result.grid();
    network = grid.network();
    isAc = false;
    failure = "";
    iterations = 0;
    anglesDeg = result.anglesDeg();
    magnitudes = new double[anglesDeg.length];
    Arrays.setAll(magnitudes, bus -> result.isEnergised(bus) ? 1 : 0);
    unitMw = result.unitMw();
    unitMvar = new double[unitMw.length];
    Arrays.fill(unitMvar, Double.NaN);
    linkMw = result.linkMw();
    converterMvar = new double[2 * linkMw.length];
    Arrays.fill(converterMvar, Double.NaN);
    double[] mw = result.branchMw();
    branches = network.branches().stream().map(b -> dc(b, mw[b.index()])).toList();
    energised = result::isEnergised;
    controls = bus -> VoltageControl.NONE;
    slackMw = result::slackMw;
  }

  private static BranchValues ac(GridBranch branch, AcFlows.BranchFlow flow) {
    return new BranchValues(
        flow.from().mw(),
        flow.from().mvar(),
        flow.to().mw(),
        flow.to().mvar(),
        flow.loading(branch.normal()));
  }

  private static BranchValues dc(GridBranch branch, double mw) {
    double limit = branch.limitMw();
    double loading = Double.isFinite(limit) ? Math.abs(mw) / limit : Double.NaN;
    return new BranchValues(mw, Double.NaN, -mw, Double.NaN, loading);
  }

  boolean converged() {
    return failure.isEmpty();
  }

  /** Of the branches alone. */
  double lossesMw() {
    return converged() ? branches.stream().mapToDouble(BranchValues::lossMw).sum() : Double.NaN;
  }

  double totalMw(List<Unit> units) {
    return units.stream().mapToDouble(unit -> unitMw[unit.index()]).sum();
  }

  List<Unit> unservedLoads() {
    return grid.loads().stream().filter(load -> !energised.test(load.bus())).toList();
  }

  double unservedMw() {
    return unservedLoads().stream().mapToDouble(Unit::scheduledMw).sum();
  }

  boolean isReference(int bus) {
    return network.islands().get(network.islandOf(bus)).reference() == bus;
  }

  String busId(int bus) {
    return network.buses().get(bus).id();
  }

  /** How far a bus's voltage is outside its range; zero within it, and in the DC model. */
  double voltageExcess(GridBus bus) {
    double magnitude = magnitudes[bus.index()];
    double excess = Math.max(bus.minVoltage() - magnitude, magnitude - bus.maxVoltage());
    return isAc && energised.test(bus.index()) && excess > TOLERANCE ? excess : 0;
  }

  boolean isOutsideActiveRange(Unit generator) {
    double mw = unitMw[generator.index()];
    return Math.max(generator.minMw() - mw, mw - generator.maxMw()) > POWER_TOLERANCE;
  }

  boolean isOutsideReactiveRange(Unit generator) {
    double mvar = unitMvar[generator.index()];
    Unit.Reactive range = generator.reactive();
    return Math.max(range.minMvar() - mvar, mvar - range.maxMvar()) > POWER_TOLERANCE;
  }
}

package org.flowgate.market.internal.audit;

import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.GridLink;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;
import org.flowgate.grid.ac.AcFlows;
import org.flowgate.grid.ac.Converters;
import org.flowgate.grid.ac.Voltages;
import org.flowgate.market.ElementRef;
import org.flowgate.market.Stage;
import org.flowgate.market.Wording;
import org.flowgate.market.result.Finding;
import org.flowgate.market.result.Finding.Check;

/** Checks the voltages of a stage against the AC equations and the voltage and reactive limits. */
final class AcCheck {
  private final Grid grid;
  private final Network network;
  private final Stage stage;
  private final List<Finding> findings;
  private final double[] voltages;
  private final double[] anglesDeg;
  private final AcFlows state;

  private AcCheck(Grid grid, Stage stage, List<Finding> findings) {
    this.grid = grid;
    this.network = grid.network();
    this.stage = stage;
    this.findings = findings;
    voltages = stage.voltages();
    anglesDeg = stage.anglesDeg();
    state = AcFlows.of(network, Voltages.ofDegrees(voltages, anglesDeg));
  }

  static Flows flows(Grid grid, Stage stage, List<Finding> findings) {
    AcCheck check = new AcCheck(grid, stage, findings);
    check.checkBuses();
    check.checkReactiveLimits();
    return check.flows();
  }

  private void checkBuses() {
    double[] mw = grid.injections(stage.mw(), stage.linkMw());
    double[] mvar = reactiveInjections();
    Converters converters = Converters.of(network);
    for (GridBus bus : network.buses()) {
      int i = bus.index();
      // A stage does not state what converters give, so they may give anything within their ranges.
      double lacking = state.injectionMvar(i) - mvar[i];
      double mismatch =
          Math.hypot(mw[i] - state.injectionMw(i), lacking - converters.within(i, lacking));
      double size = Math.max(network.baseMva(), Math.hypot(mw[i], mvar[i]));
      if (!(mismatch <= Tolerance.on(stage, size))) {
        String text =
            "The AC equations are off by "
                + Wording.amount(mismatch, "MVA")
                + " at bus "
                + bus.id();
        add(Check.BALANCE, true, text, ElementRef.of(bus), mismatch);
      }
      double outside = Math.max(bus.minVoltage() - voltages[i], voltages[i] - bus.maxVoltage());
      // A voltage of zero marks a dead island.
      if (voltages[i] != 0 && outside > Tolerance.onVoltage()) {
        String text =
            "The voltage of bus "
                + bus.id()
                + " is "
                + Wording.amount(outside, "p.u.")
                + (voltages[i] < bus.minVoltage() ? " too low" : " too high");
        add(Check.VOLTAGE, false, text, ElementRef.of(bus), outside);
      }
    }
  }

  private double[] reactiveInjections() {
    double[] byBus = new double[voltages.length];
    double[] byUnit = stage.mvar();
    for (Unit unit : grid.units()) {
      byBus[unit.bus()] += unit.sign() * byUnit[unit.index()];
    }
    for (GridLink link : network.links()) {
      byBus[link.from()] += link.fromMvar();
      byBus[link.to()] += link.toMvar();
    }
    return byBus;
  }

  private void checkReactiveLimits() {
    double[] byUnit = stage.mvar();
    for (Unit unit : grid.units()) {
      double mvar = byUnit[unit.index()];
      double excess = reactiveExcess(unit, mvar);
      if (excess > Tolerance.on(stage, Math.max(network.baseMva(), mvar))) {
        String text =
            (unit.isGenerator() ? "Generator " : "Load ")
                + unit.id()
                + " is "
                + Wording.amount(excess, "MVAr")
                + " outside its reactive range";
        add(Check.BOUNDS, false, text, ElementRef.of(unit), excess);
      }
    }
  }

  /** A load's range lies around what its power factor gives. One that is shed may follow or not. */
  private double reactiveExcess(Unit unit, double mvar) {
    if (stage.shedMw(unit.index()) > 0) {
      return 0;
    }
    double free = unit.isGenerator() ? mvar : mvar - unit.mvarAt(stage.mw(unit.index()));
    return Math.max(unit.reactive().minMvar() - free, free - unit.reactive().maxMvar());
  }

  private Flows flows() {
    int count = network.branches().size();
    double[] fromMw = new double[count];
    double[] toMw = new double[count];
    double[] loading = new double[count];
    double[] excess = new double[count];
    double[] angleDeg = new double[count];
    for (GridBranch branch : network.branches()) {
      int i = branch.index();
      AcFlows.BranchFlow flow = state.branch(i);
      fromMw[i] = flow.from().mw();
      toMw[i] = flow.to().mw();
      loading[i] = flow.loading(branch.normal());
      excess[i] =
          Math.max(excess(flow.from(), branch.normal()), excess(flow.to(), branch.normal()));
      angleDeg[i] = anglesDeg[branch.from()] - anglesDeg[branch.to()];
    }
    double[] shuntMw =
        network.buses().stream()
            .mapToDouble(bus -> bus.shuntMw() * voltages[bus.index()] * voltages[bus.index()])
            .toArray();
    double[] linkMw = stage.linkMw();
    double linkLosses =
        network.links().stream().mapToDouble(l -> l.lossMw(linkMw[l.index()])).sum();
    return new Flows(
        fromMw, toMw, loading, excess, angleDeg, shuntMw, state.lossesMw() + linkLosses);
  }

  private static double excess(AcFlows.EndFlow end, GridBranch.Rating rating) {
    return Math.max(
        Math.abs(end.mw()) - rating.mw(),
        Math.max(end.mva() - rating.mva(), end.currentMva() - rating.currentMva()));
  }

  private void add(Check check, boolean fatal, String text, ElementRef element, double excess) {
    findings.add(new Finding(check, fatal, text + ".", List.of(element), excess));
  }
}

package org.flowgate.grid.contingency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Network;
import org.flowgate.grid.ac.AcFlows;
import org.flowgate.grid.ac.PowerFlowResult;

/** The flows and voltages of one state, in a form that the DC and the AC model share. */
final class Loadings {
  /** A limit is not called broken by less than this, in per unit or as a share of it. */
  static final double TOLERANCE = 1e-6;

  /** By branch: MW, or MVA at the fuller end. */
  final double[] flow;

  /** By branch; NaN without a rating. */
  final double[] loading;

  /** By bus: 0 without supply, and empty in the DC model. */
  final double[] voltage;

  private final Network network;
  private final boolean afterOutage;

  private Loadings(Network network, boolean afterOutage, double[] voltage) {
    this.network = network;
    this.afterOutage = afterOutage;
    this.voltage = voltage;
    flow = new double[network.branches().size()];
    loading = new double[flow.length];
  }

  static Loadings ofDc(Network network, double[] branchMw, boolean afterOutage) {
    Loadings state = new Loadings(network, afterOutage, new double[0]);
    for (int i = 0; i < branchMw.length; i++) {
      double limit = state.rating(i).dcLimitMw();
      state.flow[i] = Math.abs(branchMw[i]);
      state.loading[i] = Double.isFinite(limit) ? state.flow[i] / limit : Double.NaN;
    }
    return state;
  }

  static Loadings ofAc(PowerFlowResult result, boolean afterOutage) {
    Network network = result.powerFlow().grid().network();
    Loadings state = new Loadings(network, afterOutage, result.voltages().magnitudes());
    AcFlows flows = result.flows();
    for (int i = 0; i < state.flow.length; i++) {
      AcFlows.BranchFlow flow = flows.branch(i);
      state.flow[i] = Math.max(flow.from().mva(), flow.to().mva());
      state.loading[i] = flow.loading(state.rating(i));
    }
    return state;
  }

  private GridBranch.Rating rating(int branch) {
    GridBranch data = network.branches().get(branch);
    return afterOutage ? data.emergency() : data.normal();
  }

  /** The limits that this state breaks, the overloads first and the worst of each kind first. */
  List<Violation> violations(Loadings before) {
    List<Violation> found = new ArrayList<>();
    for (int i = 0; i < flow.length; i++) {
      if (loading[i] > 1 + TOLERANCE) {
        // A limit of current or MW is stated as the MVA at which it is reached in this state.
        found.add(
            new Violation(
                Violation.Kind.OVERLOAD,
                i,
                before.flow[i],
                flow[i],
                flow[i] / loading[i],
                before.loading[i],
                loading[i]));
      }
    }
    for (int i = 0; i < voltage.length; i++) {
      GridBus bus = network.buses().get(i);
      boolean low = voltage[i] > 0 && voltage[i] < bus.minVoltage() - TOLERANCE;
      if (low || voltage[i] > bus.maxVoltage() + TOLERANCE) {
        found.add(
            new Violation(
                low ? Violation.Kind.LOW_VOLTAGE : Violation.Kind.HIGH_VOLTAGE,
                i,
                before.voltage[i],
                voltage[i],
                low ? bus.minVoltage() : bus.maxVoltage(),
                Double.NaN,
                Double.NaN));
      }
    }
    found.sort(
        Comparator.comparing((Violation each) -> !each.isOverload())
            .thenComparingDouble(each -> -each.excess()));
    return found;
  }

  /** The branch with the highest loading, or -1 if none has a rating. */
  int fullestBranch() {
    int fullest = -1;
    for (int i = 0; i < loading.length; i++) {
      if (loading[i] >= 0 && (fullest < 0 || loading[i] > loading[fullest])) {
        fullest = i;
      }
    }
    return fullest;
  }
}

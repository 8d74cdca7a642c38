package org.flowgate.grid.ac;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Network;

/** What flows in a network at given bus voltages. Immutable. */
public final class AcFlows {
  private static final EndFlow NO_FLOW = new EndFlow(0, 0, 0);

  private final double[] injectionMw;
  private final double[] injectionMvar;
  private final List<BranchFlow> branches = new ArrayList<>();

  /**
   * What enters a branch at one end.
   *
   * @param currentMva the current, as the MVA that it carries at 1 p.u. voltage
   */
  public record EndFlow(double mw, double mvar, double currentMva) {
    /** The apparent power. */
    public double mva() {
      return Math.hypot(mw, mvar);
    }
  }

  /** What enters a branch at each of its ends. */
  public record BranchFlow(EndFlow from, EndFlow to) {
    /** The active power that the branch consumes. */
    public double lossMw() {
      return from.mw() + to.mw();
    }

    /** The larger end's share of the tightest limit: 1 is full. NaN where there is no limit. */
    public double loading(GridBranch.Rating rating) {
      if (Double.isInfinite(rating.dcLimitMw())) {
        return Double.NaN;
      }
      double apparent = Math.max(from.mva(), to.mva()) / rating.mva();
      double active = Math.max(Math.abs(from.mw()), Math.abs(to.mw())) / rating.mw();
      double current = Math.max(from.currentMva(), to.currentMva()) / rating.currentMva();
      return Math.max(apparent, Math.max(active, current));
    }
  }

  private AcFlows(Network network, Voltages voltages, int outage) {
    injectionMw = new double[voltages.size()];
    injectionMvar = new double[voltages.size()];
    for (GridBus bus : network.buses()) {
      double squared = voltages.magnitude(bus.index()) * voltages.magnitude(bus.index());
      injectionMw[bus.index()] = bus.shuntMw() * squared;
      injectionMvar[bus.index()] = -bus.shuntMvar() * squared;
    }
    double base = network.baseMva();
    for (BranchAdmittance branch : Admittances.of(network).branches()) {
      branches.add(
          branches.size() == outage
              ? new BranchFlow(NO_FLOW, NO_FLOW)
              : new BranchFlow(
                  enter(branch.from(), voltages, base), enter(branch.to(), voltages, base)));
    }
  }

  /** Computes the flows of the intact network. */
  public static AcFlows of(Network network, Voltages voltages) {
    return of(network, voltages, Admittances.NO_OUTAGE);
  }

  /** Computes the flows with one branch out, or with {@link Admittances#NO_OUTAGE}. */
  public static AcFlows of(Network network, Voltages voltages, int outage) {
    if (voltages.size() != network.buses().size()) {
      throw new IllegalArgumentException("The network needs one voltage for each bus");
    }
    return new AcFlows(network, voltages, outage);
  }

  /** Works in the frame of the near bus, whose voltage is then real. */
  private EndFlow enter(BranchAdmittance.End end, Voltages voltages, double baseMva) {
    double near = voltages.magnitude(end.near());
    double angle = voltages.angleRad(end.far()) - voltages.angleRad(end.near());
    double farReal = voltages.magnitude(end.far()) * Math.cos(angle);
    double farImaginary = voltages.magnitude(end.far()) * Math.sin(angle);
    double real = end.gSelf() * near + end.gMutual() * farReal - end.bMutual() * farImaginary;
    double imaginary = end.bSelf() * near + end.bMutual() * farReal + end.gMutual() * farImaginary;
    EndFlow flow =
        new EndFlow(
            near * real * baseMva,
            -near * imaginary * baseMva,
            Math.sqrt(real * real + imaginary * imaginary) * baseMva);
    injectionMw[end.near()] += flow.mw();
    injectionMvar[end.near()] += flow.mvar();
    return flow;
  }

  /** What the units and DC links of a bus must inject to feed its branches and shunts. */
  public double injectionMw(int bus) {
    return injectionMw[bus];
  }

  /** As {@link #injectionMw}, for reactive power. */
  public double injectionMvar(int bus) {
    return injectionMvar[bus];
  }

  /** The flow of the branch with this index. */
  public BranchFlow branch(int branch) {
    return branches.get(branch);
  }

  /** The active losses of all branches. Bus shunts and DC links are not counted. */
  public double lossesMw() {
    return branches.stream().mapToDouble(BranchFlow::lossMw).sum();
  }
}

package org.flowgate.grid.dc;

import org.flowgate.grid.Grid;
import org.flowgate.grid.Outage;

/**
 * A dispatch in the DC model, and what outages, trades and phase shifts do to its flows. It is
 * immutable. Flows are by branch index, positive from the from bus.
 */
public final class DcState {
  private final Grid grid;
  private final DcNetwork dc;
  private final double[] unitMw;
  private final double[] linkMw;
  private final double[] flows;

  private DcState(Grid grid, double[] unitMw, double[] linkMw, double[] flows) {
    this.grid = grid;
    this.unitMw = unitMw.clone();
    this.linkMw = linkMw.clone();
    this.flows = flows.clone();
    dc = DcNetwork.of(grid.network());
  }

  /**
   * The state of a balanced dispatch.
   *
   * @throws IllegalArgumentException if reactances cancel, so that flows are undetermined
   */
  public static DcState of(Grid grid, double[] unitMw, double[] linkMw) {
    return of(
        grid,
        unitMw,
        linkMw,
        DcNetwork.of(grid.network()).flows(grid.dcInjections(unitMw, linkMw)));
  }

  /** A state whose flows are known already, such as the active flows of an AC solution. */
  public static DcState of(Grid grid, double[] unitMw, double[] linkMw, double[] branchMw) {
    return new DcState(grid, unitMw, linkMw, branchMw);
  }

  public Grid grid() {
    return grid;
  }

  public double[] unitMw() {
    return unitMw.clone();
  }

  public double[] linkMw() {
    return linkMw.clone();
  }

  public double[] flows() {
    return flows.clone();
  }

  public double flow(int branch) {
    return flows[branch];
  }

  /**
   * Whether an outage has flows at all: it splits no island, and leaves none without a generator.
   */
  public static boolean canFollow(Grid grid, Outage outage) {
    return outage.isBranch()
        ? !DcNetwork.of(grid.network()).isBridge(outage.index())
        : PickUp.of(grid).isPossible(outage);
  }

  /** The flows just after an outage, when nothing but the {@link PickUp} has moved. */
  public double[] flowsAfter(Outage outage) {
    if (outage.isBranch()) {
      return without(outage.index(), flows.clone());
    }
    PickUp pickUp = PickUp.of(grid);
    int[] buses = pickUp.buses(outage);
    double[] lostMw = pickUp.lostMw(outage, unitMw, linkMw);
    double[] after = flows.clone();
    for (int end = 0; end < buses.length; end++) {
      add(after, lostMw[end], dc.flowChanges(pickUp.injectionsPerMw(outage, buses[end])));
    }
    return after;
  }

  /** The flows after an outage and its cure. */
  public double[] flowsAfter(Cure cure) {
    double[] after = flowsAfter(cure.outage());
    if (!cure.isEmpty()) {
      double[] change = dc.flowChanges(cure.injections(grid), cure.shiftDeg());
      add(after, 1, cure.outage().isBranch() ? without(cure.outage().index(), change) : change);
    }
    return after;
  }

  /**
   * By bus, the MW on a branch after an outage for each MW sent from that bus to its reference bus.
   */
  public double[] sensitivitiesAfter(Outage outage, int branch) {
    double[] weights = new double[flows.length];
    weights[branch] = 1;
    if (outage.isBranch()) {
      weights[outage.index()] += dc.outageFactors(outage.index())[branch];
    }
    return dc.sensitivities(weights);
  }

  /** Hands the flow of a lost branch to the others, in place. */
  private double[] without(int branch, double[] branchMw) {
    add(branchMw, branchMw[branch], dc.outageFactors(branch));
    return branchMw;
  }

  private static void add(double[] sum, double weight, double[] values) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * values[i];
    }
  }
}

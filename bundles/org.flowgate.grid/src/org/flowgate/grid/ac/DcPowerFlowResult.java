package org.flowgate.grid.ac;

import java.util.Arrays;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Island;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;
import org.flowgate.grid.dc.DcNetwork;

/**
 * A {@link PowerFlow} in the DC model: voltages of 1 p.u., no losses in branches and no reactive
 * power. Shunt conductance counts as load. Immutable.
 */
public final class DcPowerFlowResult {
  private final Grid grid;
  private final boolean[] energised;
  private final double[] slackMw;
  private final double[] unitMw;
  private final double[] linkMw;
  private final double[] anglesDeg;
  private final double[] branchMw;

  DcPowerFlowResult(
      Grid grid, double[] givenMw, double[] linkMw, boolean[] energised, Slack slack) {
    this.grid = grid;
    this.energised = energised;
    this.linkMw = linkMw;
    Network network = grid.network();
    double[] injections = grid.dcInjections(givenMw, linkMw);
    slackMw = new double[network.islands().size()];
    for (int bus = 0; bus < injections.length; bus++) {
      slackMw[network.islandOf(bus)] -= energised[bus] ? injections[bus] : 0;
    }
    for (int bus = 0; bus < injections.length; bus++) {
      double extra = slack.busShare[bus] * slackMw[network.islandOf(bus)];
      injections[bus] = energised[bus] ? injections[bus] + extra : 0;
    }
    unitMw = new double[givenMw.length];
    for (Unit unit : grid.units()) {
      double extra = slack.unitShare[unit.index()] * slackMw[network.islandOf(unit.bus())];
      unitMw[unit.index()] = energised[unit.bus()] ? givenMw[unit.index()] + extra : 0;
    }
    DcNetwork dc = DcNetwork.of(network);
    anglesDeg = dc.anglesDeg(injections);
    for (Island island : network.islands()) {
      double turn = network.buses().get(island.reference()).angleDeg();
      island.buses().forEach(bus -> anglesDeg[bus] = energised[bus] ? anglesDeg[bus] + turn : 0);
    }
    double[] flows = dc.flows(injections);
    branchMw = new double[flows.length];
    Arrays.setAll(branchMw, i -> energised[network.branches().get(i).from()] ? flows[i] : 0);
  }

  /** The grid that was solved. */
  public Grid grid() {
    return grid;
  }

  /** False in an island that has no source, whose load is therefore not served. */
  public boolean isEnergised(int bus) {
    return energised[bus];
  }

  /** What an island needed beyond the given generation. */
  public double slackMw(int island) {
    return slackMw[island];
  }

  /** Each unit's whole MW with its share of the slack; zero for a load that is not served. */
  public double[] unitMw() {
    return unitMw.clone();
  }

  /** The flow of each DC link, as it was given. */
  public double[] linkMw() {
    return linkMw.clone();
  }

  /** The angle of each bus. A reference bus keeps its stored angle. */
  public double[] anglesDeg() {
    return anglesDeg.clone();
  }

  /** The flow of each branch, positive from its from bus. */
  public double[] branchMw() {
    return branchMw.clone();
  }
}

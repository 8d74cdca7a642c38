package org.flowgate.report.operation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Network;
import org.flowgate.grid.Outage;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.grid.dc.DcState;

/**
 * How far a move can go before some branch reaches its rating, in the intact network or after an
 * assumed outage. A branch that is beyond it already may not be loaded further.
 */
final class Headroom {
  /** A branch that takes less of each MW or degree is not counted as in the way. */
  private static final double NEGLIGIBLE = 1e-3;

  /** So many of the branches that are full are heeded in choosing partners. */
  private static final int MOST_FULL = 60;

  private final DcNetwork dc;
  private final Network network;
  private final GridBranch watched;
  private final Optional<Outage> lost;
  private final double[] flows;
  private final double[] takenOver;

  /**
   * For each other branch that is full, by bus, the MW that one MW injected there loads it with.
   */
  private final List<double[]> loadsOfFull;

  /** The most steps of a move, and the branch that ends it, if one does. */
  record Reach(double steps, Optional<GridBranch> branch) {}

  Headroom(DcState state, GridBranch watched, Optional<Outage> lost) {
    this.watched = watched;
    this.lost = lost;
    network = state.grid().network();
    dc = DcNetwork.of(network);
    flows = lost.map(state::flowsAfter).orElseGet(state::flows);
    takenOver =
        lost.filter(Outage::isBranch)
            .map(outage -> dc.outageFactors(outage.index()))
            .orElseGet(() -> new double[network.branches().size()]);
    loadsOfFull = new ArrayList<>();
    for (GridBranch branch : network.branches()) {
      int index = branch.index();
      if (index != watched.index()
          && Math.abs(flows[index]) > ratingMw(branch) - NEGLIGIBLE
          && loadsOfFull.size() < MOST_FULL) {
        double[] byBus =
            lost.map(outage -> state.sensitivitiesAfter(outage, index))
                .orElseGet(() -> dc.sensitivities(index));
        loadsOfFull.add(Arrays.stream(byBus).map(mw -> Math.signum(flows[index]) * mw).toArray());
      }
    }
  }

  private double ratingMw(GridBranch branch) {
    return (lost.isPresent() ? branch.emergency() : branch.normal()).dcLimitMw();
  }

  /** Whether a transfer between two buses loads another branch that is full. */
  boolean isBlocked(int fromBus, int toBus) {
    for (double[] loads : loadsOfFull) {
      if (loads[fromBus] - loads[toBus] > NEGLIGIBLE) {
        return true;
      }
    }
    return false;
  }

  /** The reach of a transfer, in MW. */
  Reach ofTransfer(int fromBus, int toBus) {
    return reach(dc.transfer(fromBus, toBus));
  }

  /** The reach of a change of a phase shift, in degrees. */
  Reach ofShift(GridBranch shifter, int direction) {
    return reach(
        dc.flowChanges(
            new double[network.buses().size()], Map.of(shifter.index(), (double) direction)));
  }

  private Reach reach(double[] intactChange) {
    double onLost =
        lost.filter(Outage::isBranch).map(outage -> intactChange[outage.index()]).orElse(0.0);
    Reach least = new Reach(Double.POSITIVE_INFINITY, Optional.empty());
    for (GridBranch branch : network.branches()) {
      int index = branch.index();
      double change = intactChange[index] + takenOver[index] * onLost;
      if (index != watched.index() && Math.abs(change) > NEGLIGIBLE) {
        double roomMw = ratingMw(branch) - Math.signum(change) * flows[index];
        double steps = roomMw < NEGLIGIBLE ? 0 : roomMw / Math.abs(change);
        least = steps < least.steps() ? new Reach(steps, Optional.of(branch)) : least;
      }
    }
    return least;
  }
}

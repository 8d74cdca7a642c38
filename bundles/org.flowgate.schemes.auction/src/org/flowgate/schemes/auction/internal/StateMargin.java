package org.flowgate.schemes.auction.internal;

import java.util.List;
import org.flowgate.grid.Network;
import org.flowgate.grid.ac.Admittances;
import org.flowgate.grid.ac.Limit;
import org.flowgate.grid.ac.Margin;

/**
 * The little that is kept of the margin of each network state.
 *
 * @param loading NaN if the state has no margin
 * @param broken the limits that the fixed parts alone break, the worst first
 */
record StateMargin(int outage, double loading, Limit limit, List<Limit> broken) {
  static StateMargin of(Margin margin) {
    return new StateMargin(
        margin.outage(), margin.loading(), margin.limit(), margin.brokenAtStart());
  }

  /** "intact" or "2-4 out". */
  static String name(int outage, Network network) {
    return outage == Admittances.NO_OUTAGE
        ? "intact"
        : network.branches().get(outage).id() + " out";
  }

  /** "in the intact network" or "with 2-4 out". */
  static String where(int outage, Network network) {
    return outage == Admittances.NO_OUTAGE
        ? "in the intact network"
        : "with " + name(outage, network);
  }

  boolean exists() {
    return !Double.isNaN(loading);
  }
}

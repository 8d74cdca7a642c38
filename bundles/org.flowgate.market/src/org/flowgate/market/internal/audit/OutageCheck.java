package org.flowgate.market.internal.audit;

import java.util.List;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Network;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.grid.dc.OutageOverload;
import org.flowgate.market.ElementRef;
import org.flowgate.market.Progress;
import org.flowgate.market.Wording;
import org.flowgate.market.result.Finding;

/**
 * Checks flows against the emergency ratings after each single outage that splits no island. It
 * uses DC outage factors, on the active flows of an AC stage too.
 */
final class OutageCheck {
  private static final double TOLERANCE_MW = 1e-4;

  private OutageCheck() {}

  /** Returns the sum over branches of the excess after the worst outage of each. */
  static double check(Network network, Flows flows, List<Finding> findings, Progress progress) {
    DcNetwork dc = DcNetwork.of(network);
    double excessMw = 0;
    for (OutageOverload overload :
        dc.worstOverloads(
            flows.fromMw(), dc.meshedBranches(), TOLERANCE_MW, progress::checkCancelled)) {
      GridBranch branch = network.branches().get(overload.branch());
      GridBranch lost = network.branches().get(overload.outage());
      String message =
          "After losing "
              + lost.id()
              + ", branch "
              + branch.id()
              + " is "
              + Wording.mw(overload.excessMw())
              + " above its emergency rating.";
      List<ElementRef> pair = List.of(ElementRef.of(branch), ElementRef.of(lost));
      findings.add(new Finding(Finding.Check.OUTAGE, false, message, pair, overload.excessMw()));
      excessMw += overload.excessMw();
    }
    return excessMw;
  }
}

package org.flowgate.schemes.auction.internal;

import java.util.Comparator;
import java.util.List;
import org.flowgate.grid.ac.AcFlows;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.ac.Outages;

/** Chooses the outages to check. */
final class OutageChoice {
  static final int BUSES_WITH_ALL_OUTAGES = 600;

  /** On larger networks, outages times buses stay under this, which keeps a run to minutes. */
  private static final int BUS_OUTAGE_BUDGET = 200_000;

  private static final int FEWEST_OUTAGES = 10;

  private OutageChoice() {}

  /** The outages of the security option; if they are too many, those with the largest flows. */
  static List<Integer> of(SchemeContext context, AcFlows flows) throws SchemeException {
    List<Integer> outages = Outages.chosen(context, AuctionOptions.SECURITY);
    double most = context.get(AuctionOptions.MAX_OUTAGES);
    if (Double.isNaN(most)) {
      int buses = context.grid().network().buses().size();
      boolean listed = !"n-1".equalsIgnoreCase(context.get(AuctionOptions.SECURITY));
      boolean all = listed || buses <= BUSES_WITH_ALL_OUTAGES;
      most = all ? outages.size() : Math.max(FEWEST_OUTAGES, BUS_OUTAGE_BUDGET / buses);
    }
    if (outages.size() <= most) {
      return outages;
    }
    context.message(
        "Only "
            + (int) most
            + " of "
            + outages.size()
            + " outages are checked, those of the branches with the largest flows. The others may"
            + " be insecure; raise maxOutages to check them.");
    return outages.stream()
        .sorted(Comparator.comparingDouble(branch -> -flows.branch(branch).from().mva()))
        .limit((long) most)
        .sorted()
        .toList();
  }
}

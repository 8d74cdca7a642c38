package org.flowgate.schemes.bilateral.internal;

import java.util.List;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Island;
import org.flowgate.grid.Network;
import org.flowgate.market.Cause;
import org.flowgate.market.ElementRef;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Wording;

/** The MW that each buyer needs, and the least and most that each seller sells. */
record Volumes(double[] demand, double[] mustSell, double[] maySell) {

  /** Refuses an island on which no matrix can balance. */
  void requireBalance(Network network, Parties parties) throws SchemeException {
    double[] shortage = new double[network.islands().size()];
    double[] surplus = new double[shortage.length];
    for (int b = 0; b < demand.length; b++) {
      shortage[parties.buyers().get(b).island()] += demand[b];
      surplus[parties.buyers().get(b).island()] -= demand[b];
    }
    for (int s = 0; s < mustSell.length; s++) {
      shortage[parties.sellers().get(s).island()] -= maySell[s];
      surplus[parties.sellers().get(s).island()] += mustSell[s];
    }
    for (Island island : network.islands()) {
      double mw = Math.max(shortage[island.index()], surplus[island.index()]);
      if (mw > PairTrade.NEGLIGIBLE_MW) {
        GridBus bus = network.buses().get(island.reference());
        String message =
            (shortage[island.index()] > 0
                    ? "Demand exceeds the sellers' capacity by "
                    : "The sellers' least outputs exceed demand by ")
                + Wording.mw(mw)
                + (shortage.length > 1 ? " on the island of bus " + bus.id() + "." : ".");
        throw SchemeException.infeasible(
            message, List.of(new Cause(message, List.of(ElementRef.of(bus)), mw)));
      }
    }
  }
}

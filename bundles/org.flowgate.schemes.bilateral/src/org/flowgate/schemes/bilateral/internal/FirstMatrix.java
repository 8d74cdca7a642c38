package org.flowgate.schemes.bilateral.internal;

import java.util.List;
import java.util.function.Predicate;
import org.flowgate.grid.MarketData;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Wording;

/** The transactions of round 0: those of the case, made to fit, or else those that prices give. */
final class FirstMatrix {
  /** A printed matrix may miss demand and capacity by this much through rounding. */
  private static final double ROUNDING_MW = 0.01;

  private FirstMatrix() {}

  /**
   * A matrix that is only rounded stays as it is if it overloads something, because later rounds
   * replace it anyway.
   */
  static List<PairTrade> of(
      SchemeContext context,
      Parties parties,
      Allocation allocation,
      Predicate<List<PairTrade>> overloads)
      throws SchemeException {
    List<MarketData.Pair> listed = context.grid().marketData().transactions();
    if (listed.isEmpty() || context.get(BilateralScheme.START).equals("prices")) {
      return allocation.complete();
    }
    List<PairTrade> given = possible(listed, parties);
    double kept = 0;
    for (PairTrade trade : given) {
      kept += allocation.trade(trade.buyer(), trade.seller(), trade.mw());
    }
    List<PairTrade> fitted = allocation.complete();
    if (allocation.unsoldMw() > 0) {
      throw SchemeException.notApplicable(
          "The transactions of the case leave no buyer for "
              + Wording.mw(allocation.unsoldMw())
              + " that sellers must produce. Change them, or set the option start to prices.");
    }
    double cut = listed.stream().mapToDouble(MarketData.Pair::value).sum() - kept;
    double added = fitted.stream().mapToDouble(PairTrade::mw).sum() - kept;
    if (Math.max(cut, added) <= ROUNDING_MW) {
      return overloads.test(given) ? given : fitted;
    }
    context.message(
        "The transactions of the case do not match demand and capacity: %s were cut and %s allocated by price."
            .formatted(Wording.mw(cut), Wording.mw(added)));
    return fitted;
  }

  /** The trades between a seller and a buyer on one island. */
  private static List<PairTrade> possible(List<MarketData.Pair> listed, Parties parties) {
    int[] buyers = parties.positions(parties.buyers());
    int[] sellers = parties.positions(parties.sellers());
    return listed.stream()
        .map(pair -> new PairTrade(buyers[pair.buyer()], sellers[pair.seller()], pair.value()))
        .filter(t -> t.buyer() >= 0 && t.seller() >= 0 && t.mw() > 0)
        .filter(
            t ->
                parties.buyers().get(t.buyer()).island()
                    == parties.sellers().get(t.seller()).island())
        .sorted(PairTrade.BY_BUYER_AND_SELLER)
        .toList();
  }
}

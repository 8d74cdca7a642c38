package org.flowgate.schemes.bilateral.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.flowgate.grid.dc.DcLimit;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.grid.dc.DcOverload;
import org.flowgate.market.BranchValues;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;

/**
 * Shares the cost of each overload among the trades by their parts of its flow. A trade's penalty
 * in $/MWh is the sum over overloads of congestion price x excess x the trade's flow / the whole
 * flow, so it is negative for a trade that relieves them.
 */
final class Penalties {
  private final DcNetwork dc;
  private final Parties parties;
  private final int branchCount;
  private final double usualPrice;
  private final Map<Integer, Double> linePrices;

  Penalties(SchemeContext context, Parties parties) throws SchemeException {
    this.parties = parties;
    dc = DcNetwork.of(context.grid().network());
    branchCount = context.grid().network().branches().size();
    usualPrice = context.get(BilateralScheme.CONGESTION_PRICE);
    linePrices =
        BranchValues.read(
            context, BilateralScheme.LINE_PRICES, p -> p >= 0, "a number of at least 0");
  }

  /** The penalties that the overloads of a round earn. One network solve serves them all. */
  Map<PairTrade.Pair, Double> earnedIn(PenaltyRound round) {
    double[] weights = new double[branchCount];
    for (DcOverload overload : round.overloads()) {
      double weight = perMwOfFlow(overload);
      overload.limit().members().forEach(m -> weights[m.branch()] += m.sign() * weight);
    }
    double[] byBus = dc.sensitivities(weights);
    Map<PairTrade.Pair, Double> earned = new HashMap<>();
    round.trades().forEach(trade -> earned.put(trade.pair(), carried(trade, byBus)));
    return earned;
  }

  /** The MW that each trade puts on an overloaded element, in the direction of the overload. */
  ToDoubleFunction<PairTrade> contributionsTo(DcOverload overload) {
    double[] byBus = dc.sensitivities(overload.limit());
    return trade -> overload.side() * carried(trade, byBus);
  }

  /**
   * The penalty for one MW of flow. Only a limit that demands a flow can be exceeded by more than
   * its flow.
   */
  double perMwOfFlow(DcOverload overload) {
    DcLimit limit = overload.limit();
    double price =
        limit.kind() == DcLimit.Kind.INTERFACE
            ? usualPrice
            : linePrices.getOrDefault(limit.element(), usualPrice);
    double flow = Math.max(Math.abs(overload.flowMw()), overload.excessMw());
    return overload.side() * price * overload.excessMw() / flow;
  }

  private double carried(PairTrade trade, double[] sensitivities) {
    int from = parties.sellers().get(trade.seller()).bus();
    int to = parties.buyers().get(trade.buyer()).bus();
    return trade.mw() * (sensitivities[from] - sensitivities[to]);
  }
}

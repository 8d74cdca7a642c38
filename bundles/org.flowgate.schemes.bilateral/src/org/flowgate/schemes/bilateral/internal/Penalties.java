package org.flowgate.schemes.bilateral.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.flowgate.grid.Outage;
import org.flowgate.grid.dc.DcLimit;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.grid.dc.WorstOverload;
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
    Map<Integer, Double> byLostUnit = new HashMap<>();
    for (WorstOverload overload : round.overloads()) {
      add(overload, perMwOfFlow(overload), weights, byLostUnit);
    }
    double[] byBus = dc.sensitivities(weights);
    Map<PairTrade.Pair, Double> earned = new HashMap<>();
    round.trades().forEach(trade -> earned.put(trade.pair(), carried(trade, byBus, byLostUnit)));
    return earned;
  }

  /** The MW that each trade puts on an overloaded element, in the direction of the overload. */
  ToDoubleFunction<PairTrade> contributionsTo(WorstOverload overload) {
    double[] weights = new double[branchCount];
    Map<Integer, Double> byLostUnit = new HashMap<>();
    add(overload, overload.side(), weights, byLostUnit);
    double[] byBus = dc.sensitivities(weights);
    return trade -> carried(trade, byBus, byLostUnit);
  }

  /** Once a seller is lost, its trades are served by the generators that pick up. */
  private static void add(
      WorstOverload overload,
      double weight,
      double[] branchWeights,
      Map<Integer, Double> byLostUnit) {
    overload.addTo(branchWeights, weight);
    overload
        .outage()
        .filter(lost -> lost.kind() == Outage.Kind.GENERATOR)
        .ifPresent(
            lost -> byLostUnit.merge(lost.index(), weight * overload.perMwLost(), Double::sum));
  }

  /**
   * The penalty for one MW of flow. Only a limit that demands a flow can be exceeded by more than
   * its flow.
   */
  double perMwOfFlow(WorstOverload overload) {
    DcLimit limit = overload.limit();
    double price =
        limit.kind() == DcLimit.Kind.INTERFACE
            ? usualPrice
            : linePrices.getOrDefault(limit.element(), usualPrice);
    double flow = Math.max(Math.abs(overload.flowMw()), overload.excessMw());
    return overload.side() * price * overload.excessMw() / flow;
  }

  private double carried(PairTrade trade, double[] sensitivities, Map<Integer, Double> byLostUnit) {
    Parties.Party seller = parties.sellers().get(trade.seller());
    int to = parties.buyers().get(trade.buyer()).bus();
    return trade.mw()
        * (sensitivities[seller.bus()]
            - sensitivities[to]
            + byLostUnit.getOrDefault(seller.unit(), 0.0));
  }
}

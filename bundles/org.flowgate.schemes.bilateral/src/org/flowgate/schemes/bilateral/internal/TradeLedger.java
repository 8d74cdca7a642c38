package org.flowgate.schemes.bilateral.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.flowgate.grid.Grid;
import org.flowgate.market.Stage;

/** Settles a matrix: buyers pay the final prices, sellers get the original ones. */
final class TradeLedger {
  private final Grid grid;
  private final Parties parties;
  private final PriceBoard board;
  private final Map<PenaltyRound, Surcharges> surcharges = new IdentityHashMap<>();

  TradeLedger(Grid grid, Parties parties, PriceBoard board) {
    this.grid = grid;
    this.parties = parties;
    this.board = board;
  }

  double originalPrice(PairTrade trade) {
    return board.original(trade);
  }

  double price(PenaltyRound round, PairTrade trade) {
    return originalPrice(trade) + surcharges(round).of(trade);
  }

  Surcharges surcharges(PenaltyRound round) {
    return surcharges.computeIfAbsent(round, r -> new Surcharges(r, parties, board));
  }

  /** What all buyers pay, in $/h. */
  double cost(PenaltyRound round) {
    return round.trades().stream().mapToDouble(t -> t.mw() * price(round, t)).sum();
  }

  double penaltyIncome(PenaltyRound round) {
    return round.trades().stream().mapToDouble(t -> t.mw() * surcharges(round).of(t)).sum();
  }

  Stage stage(String id, PenaltyRound round) {
    ToDoubleFunction<PairTrade> received = trade -> trade.mw() * originalPrice(trade);
    ToDoubleFunction<PairTrade> paid = trade -> trade.mw() * price(round, trade);
    double income = penaltyIncome(round);
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (PairTrade trade : round.trades()) {
      range.accept(price(round, trade));
      income +=
          parties.sellers().get(trade.seller()).isOperator() ? received.applyAsDouble(trade) : 0;
      income -= parties.buyers().get(trade.buyer()).isOperator() ? paid.applyAsDouble(trade) : 0;
    }
    Stage stage =
        Stage.of(id, grid, round.quantities().unitMw())
            .withLinkMw(round.quantities().linkMw())
            .withPrices(busPrices(round))
            .withPayments(parties.totals(round.trades(), received, paid))
            .withOperatorIncome(income);
    return range.getCount() == 0 ? stage : stage.withPriceRange(range.getMin(), range.getMax());
  }

  /** The mean price paid at each bus; where nobody buys, the mean price received; otherwise NaN. */
  private double[] busPrices(PenaltyRound round) {
    int buses = grid.network().buses().size();
    double[] bought = new double[buses];
    double[] paid = new double[buses];
    double[] sold = new double[buses];
    double[] received = new double[buses];
    for (PairTrade trade : round.trades()) {
      int to = parties.buyers().get(trade.buyer()).bus();
      int from = parties.sellers().get(trade.seller()).bus();
      bought[to] += trade.mw();
      paid[to] += trade.mw() * price(round, trade);
      sold[from] += trade.mw();
      received[from] += trade.mw() * originalPrice(trade);
    }
    double[] prices = new double[buses];
    Arrays.setAll(
        prices, bus -> bought[bus] > 0 ? paid[bus] / bought[bus] : received[bus] / sold[bus]);
    return prices;
  }
}

package org.flowgate.schemes.auction.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.flowgate.grid.Unit;

/**
 * One way of changing a trade, by an amount that is still to be chosen. Among units that act alike
 * on the margin, price decides, and then the id.
 */
sealed interface TradeChange {
  /** A gain of margin per MW that is below this is rounding. */
  double FLAT = 1e-12;

  /** The margin that the worst state gains per MW. */
  double slope();

  /** The most that the bids allow. */
  double largestMw();

  Trade apply(Trade trade, double mw);

  /** One offer sells more and another less. */
  record Redispatch(Unit raised, Unit lowered, double slope, double largestMw)
      implements TradeChange {
    /**
     * Lowers the accepted offer that does most harm, and raises one that does less.
     *
     * @param cheapest whether the cheapest offer that helps is raised, or the one that helps most
     */
    static Optional<TradeChange> best(
        Trade trade, Sensitivities effect, OrderBook book, boolean cheapest) {
      List<Unit> offers = trade.grid().generators();
      Comparator<Unit> byPrice =
          Comparator.comparingDouble(offer -> book.priceBeyond(offer, trade.mw(offer)));
      Comparator<Unit> byHelp = effect.harmfulFirst().reversed();
      Comparator<Unit> rank =
          cheapest ? byPrice.thenComparing(byHelp) : byHelp.thenComparing(byPrice);
      Optional<Unit> worst =
          offers.stream()
              .filter(offer -> trade.mw(offer) > 0)
              .min(
                  effect
                      .harmfulFirst()
                      .thenComparingDouble(offer -> -book.lastPrice(offer, trade.mw(offer)))
                      .thenComparing(Unit::id));
      if (worst.isEmpty()) {
        return Optional.empty();
      }
      Unit lowered = worst.get();
      return offers.stream()
          .filter(offer -> trade.roomMw(offer) > Trade.NEGLIGIBLE_MW)
          .filter(offer -> effect.of(offer) - effect.of(lowered) > FLAT)
          .min(rank.thenComparing(Unit::id))
          .map(
              raised ->
                  new Redispatch(
                      raised,
                      lowered,
                      effect.of(raised) - effect.of(lowered),
                      Math.min(trade.roomMw(raised), trade.mw(lowered))));
    }

    @Override
    public Trade apply(Trade trade, double mw) {
      return trade.redispatched(raised, lowered, mw);
    }
  }

  /** One demand is cut, and all offers with it. */
  record Curtailment(Unit load, double slope, double largestMw) implements TradeChange {
    /** Cuts the demand with the lowest sensitivity among those whose cut truly helps. */
    static Optional<TradeChange> best(Trade trade, Sensitivities effect, OrderBook book) {
      return trade.grid().loads().stream()
          .filter(load -> trade.mw(load) > 0 && -effect.withReactive(load) > FLAT)
          .min(
              effect
                  .harmfulFirst()
                  .thenComparingDouble(load -> book.lastPrice(load, trade.mw(load)))
                  .thenComparing(Unit::id))
          .map(
              load ->
                  new Curtailment(
                      load,
                      -effect.withReactive(load),
                      Math.min(trade.mw(load), trade.totalMw() / 2)));
    }

    @Override
    public Trade apply(Trade trade, double mw) {
      return trade.curtailed(load, mw);
    }
  }

  /** The whole trade shrinks, which raises every margin in exact proportion. */
  record ProRata(double slope, double largestMw) implements TradeChange {
    @Override
    public Trade apply(Trade trade, double mw) {
      return trade.scaled(1 - mw / trade.totalMw());
    }
  }
}

package org.flowgate.schemes.auction.internal;

import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.market.Cause;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Wording;
import org.flowgate.market.clearing.Market;
import org.flowgate.schemes.auction.internal.OrderBook.Block;

/**
 * The outcome of matching the cheapest offers with the dearest bids, with no regard to the network.
 *
 * @param price the clearing price in $/MWh; NaN if there is no block at all
 */
record Auction(OrderBook book, boolean inelastic, Trade trade, double price) {
  static Auction clear(Grid grid, boolean inelastic) throws SchemeException {
    OrderBook book = new OrderBook(grid);
    List<Block> offers = book.offers();
    List<Block> bids = book.bids();
    double[] mw = new double[grid.units().size()];
    double price = priceWithoutTrade(offers, bids);
    int offer = 0;
    int bid = 0;
    double sold = 0;
    double bought = 0;
    while (offer < offers.size()
        && bid < bids.size()
        && (inelastic || offers.get(offer).price() <= bids.get(bid).price())) {
      double match = Math.min(offers.get(offer).mw() - sold, bids.get(bid).mw() - bought);
      mw[offers.get(offer).unit().index()] += match;
      mw[bids.get(bid).unit().index()] += match;
      price = offers.get(offer).price();
      sold += match;
      bought += match;
      if (offers.get(offer).mw() - sold < Trade.NEGLIGIBLE_MW) {
        offer++;
        sold = 0;
      }
      if (bids.get(bid).mw() - bought < Trade.NEGLIGIBLE_MW) {
        bid++;
        bought = 0;
      }
    }
    Trade trade = new Trade(grid, mw);
    if (inelastic && bid < bids.size()) {
      throw shortage(grid, trade);
    }
    // The last accepted offer sets the price, unless a bid is the block that is partly accepted.
    return new Auction(book, inelastic, trade, bought > 0 ? bids.get(bid).price() : price);
  }

  /**
   * The same trade at the price of one market for the whole load. Where nearly all of that load was
   * made a fixed part, the offers that happen to be left over say nothing about its worth.
   */
  Auction atPriceOfWholeLoad(SchemeContext context) {
    try {
      double[] prices = Market.of(context).clear().prices();
      double whole =
          book.offers().stream()
              .mapToDouble(offer -> prices[offer.unit().bus()])
              .findFirst()
              .orElse(price);
      return new Auction(book, inelastic, trade, whole);
    } catch (SchemeException unserved) {
      // The power flow of the fixed parts names the load that cannot be served.
      return this;
    }
  }

  /** With no match, the price is that of the next MW. */
  private static double priceWithoutTrade(List<Block> offers, List<Block> bids) {
    List<Block> side = offers.isEmpty() ? bids : offers;
    return side.isEmpty() ? Double.NaN : side.get(0).price();
  }

  private static SchemeException shortage(Grid grid, Trade trade) {
    double demand = grid.loads().stream().mapToDouble(l -> l.maxMw() - l.fixedMw()).sum();
    String message =
        "The offers add up to "
            + Wording.mw(trade.totalMw())
            + ", less than the inelastic demand"
            + (Double.isFinite(demand)
                ? " of " + Wording.mw(demand) + "."
                : ", which has no bound.");
    return SchemeException.infeasible(
        message, List.of(new Cause(message, List.of(), demand - trade.totalMw())));
  }
}

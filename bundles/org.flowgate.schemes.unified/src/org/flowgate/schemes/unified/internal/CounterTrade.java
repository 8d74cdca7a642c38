package org.flowgate.schemes.unified.internal;

import java.util.DoubleSummaryStatistics;
import org.flowgate.market.Option;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.clearing.Market;
import org.flowgate.market.clearing.NetworkModel;
import org.flowgate.market.settlement.Move;
import org.flowgate.market.settlement.Redispatch;

/** A nodal redispatch in which loads take part, settled at two regulation prices. */
final class CounterTrade {
  static final Option<String> DOWN_PRICE =
      Option.choice("downPrice", "Down-regulation price", "lowest", "highest")
          .help(
              "Which marginal value of the units that move down is the price for all of them. The"
                  + " rule says the lowest; the published tables use the highest.");

  private CounterTrade() {}

  static void publish(SchemeContext context, Stage market) throws SchemeException {
    Stage secure =
        UnifiedScheme.redispatch(market, Market.of(context).on(NetworkModel.NODAL))
            .stage(Stage.REDISPATCH)
            .withPricesOf(market);
    Redispatch moves = Redispatch.between(context.grid(), market, secure);
    if (secure.moveTerms().setsPrices() || secure.remedies().isLeastShift()) {
      context.publish(moves.settle(Move::marginalPrice, context.details()));
      return;
    }
    DoubleSummaryStatistics ups = marginalPrices(moves, true);
    DoubleSummaryStatistics downs = marginalPrices(moves, false);
    double up = ups.getMax();
    double down = context.get(DOWN_PRICE).equals("lowest") ? downs.getMin() : downs.getMax();
    Stage settled = moves.settle(move -> move.isUp() ? up : down, context.details());
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    if (ups.getCount() > 0) {
      context.details().figure("upPrice", "Up-regulation price", up, "$/MWh");
      range.accept(up);
    }
    if (downs.getCount() > 0) {
      context.details().figure("downPrice", "Down-regulation price", down, "$/MWh");
      range.accept(down);
    }
    context.publish(
        range.getCount() == 0 ? settled : settled.withPriceRange(range.getMin(), range.getMax()));
  }

  private static DoubleSummaryStatistics marginalPrices(Redispatch moves, boolean up) {
    return moves.moves().stream()
        .filter(move -> move.isUp() == up)
        .mapToDouble(Move::marginalPrice)
        .summaryStatistics();
  }
}

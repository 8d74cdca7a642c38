package org.flowgate.schemes.unified.internal;

import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.clearing.Market;

/** Zones in the market, then counter-trade. */
public final class Norway extends UnifiedScheme {
  public Norway() {
    super("norway", "Norway", 40, CounterTrade.DOWN_PRICE, TieReactances.OPTION);
  }

  @Override
  public String description() {
    return "The market splits into zone prices when a tie line is full. The operator counter-trades"
        + " whatever congestion remains.";
  }

  @Override
  public void run(SchemeContext context) throws SchemeException {
    if (context.grid().network().zones().size() == 1) {
      context.message("The case has one zone, so Norway equals Sweden.");
    }
    Market split = Market.of(context).on(TieReactances.zonalNetwork(context));
    CounterTrade.publish(context, marketStage(context, split));
  }
}

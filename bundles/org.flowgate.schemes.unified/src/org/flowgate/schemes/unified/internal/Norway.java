package org.flowgate.schemes.unified.internal;

import java.util.function.UnaryOperator;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.clearing.Clearing;
import org.flowgate.market.clearing.Market;

/** Zones in the market, then counter-trade. */
public final class Norway extends UnifiedScheme {
  public Norway() {
    super("norway", "Norway", 40, CounterTrade.DOWN_PRICE, Zones.TIE_REACTANCES);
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
    Clearing split = new Zones(context).clear(Market.of(context), UnaryOperator.identity());
    CounterTrade.publish(context, marketStage(context, split));
  }
}

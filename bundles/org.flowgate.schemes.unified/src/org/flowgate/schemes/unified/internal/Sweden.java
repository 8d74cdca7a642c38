package org.flowgate.schemes.unified.internal;

import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.clearing.Market;

/** No network in the market, then counter-trade. */
public final class Sweden extends UnifiedScheme {
  public Sweden() {
    super("sweden", "Sweden", 30, CounterTrade.DOWN_PRICE);
  }

  @Override
  public String description() {
    return "One price for all, ignoring the network. The operator then counter-trades with"
        + " generators and loads, at one price for moves up and one for moves down.";
  }

  @Override
  public void run(SchemeContext context) throws SchemeException {
    CounterTrade.publish(context, marketStage(context, Market.of(context).clear()));
  }
}

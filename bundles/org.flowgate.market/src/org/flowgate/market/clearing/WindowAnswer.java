package org.flowgate.market.clearing;

import org.flowgate.market.Options;
import org.flowgate.market.SchemeException;

/** What the market of a window comes to: a part for each period, or why there is none. */
interface WindowAnswer {
  OperatedMarket orThrow(int period, Options options) throws SchemeException;
}

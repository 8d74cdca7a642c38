package org.flowgate.market.clearing;

import org.flowgate.market.Options;
import org.flowgate.market.SchemeException;

/** What a request comes to: an outcome, or the verdict that there is none. */
sealed interface ClearingResult permits ClearedMarket, InfeasibleMarket {
  /** Returns the outcome to a scheme with the given options. */
  ClearedMarket orThrow(Options options) throws SchemeException;
}

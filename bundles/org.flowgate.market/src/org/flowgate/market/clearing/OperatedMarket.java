package org.flowgate.market.clearing;

import org.flowgate.market.Operation;

/** One period of a cleared window. */
record OperatedMarket(ClearedMarket market, Operation operation) {}

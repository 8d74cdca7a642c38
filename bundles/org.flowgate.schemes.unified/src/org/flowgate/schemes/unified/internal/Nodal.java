package org.flowgate.schemes.unified.internal;

import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.clearing.Market;
import org.flowgate.market.clearing.NetworkModel;

/** PJM: one market on the full network, and nothing left to redispatch. */
public final class Nodal extends UnifiedScheme {
  public Nodal() {
    super("nodal", "Nodal (PJM)", 10);
  }

  @Override
  public String description() {
    return "One market that respects every limit of the network. Everyone is settled at the price"
        + " of their own bus, and the operator keeps the congestion rent.";
  }

  @Override
  boolean redispatches() {
    return false;
  }

  @Override
  public void run(SchemeContext context) throws SchemeException {
    marketStage(context, Market.of(context).on(NetworkModel.NODAL).secured().clear());
  }
}

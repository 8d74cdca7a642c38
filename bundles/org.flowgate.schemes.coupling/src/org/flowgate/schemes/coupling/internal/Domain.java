package org.flowgate.schemes.coupling.internal;

import java.util.Optional;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.clearing.Market;
import org.flowgate.market.clearing.NetworkModel;
import org.flowgate.market.details.Details;

/** The trades between areas that the operators allow the market. */
interface Domain {
  NetworkModel model();

  /** Confines a market to the domain. */
  default Market restrict(Market market) {
    return market.on(model());
  }

  /**
   * A copy with the limits that it had left out and that a trial breaks; empty if there are none.
   */
  default Optional<Domain> completedFor(Stage trial) {
    return Optional.empty();
  }

  /** A copy that is just wide enough to hold the exchanges of a dispatch too. */
  Domain widenedFor(BaseCase dispatch);

  /** Shows the limits and how the market used them. */
  void describe(Stage market, Details details) throws SchemeException;
}

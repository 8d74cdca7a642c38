package org.flowgate.schemes.coupling.internal;

import org.flowgate.market.Stage;
import org.flowgate.market.clearing.NetworkModel;
import org.flowgate.market.details.Details;

/** The trades between areas that the operators allow the market. */
interface Domain {
  NetworkModel model();

  /** A copy that is just wide enough to hold the exchanges of a dispatch too. */
  Domain widenedFor(BaseCase dispatch);

  /** Shows the limits and how the market used them. */
  void describe(Stage market, Details details);
}

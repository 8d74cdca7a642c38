package org.flowgate.market.internal.bidding;

import org.flowgate.grid.Grid;
import org.flowgate.market.MoveTerms;
import org.flowgate.market.Stage;
import org.flowgate.market.internal.offers.Offered;

/** How participants bid in one run of a scheme. Stages are numbered from 0. */
interface Conduct {
  Offered market(Grid grid);

  /** The offers for moves away from an earlier stage. */
  Offered redispatch(Grid grid, Stage from, int stage);

  /** How those moves are paid, given the quantities and marginal prices of the redispatch. */
  MoveTerms terms(Offered offered, Stage from, double[] mw, double[] prices, int stage);
}

package org.flowgate.market.internal.offers;

import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.market.MoveTerms;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;

/** The context of a run whose markets clear on something else than the case's bids. */
public interface OfferSource {
  /**
   * Gives the offers for the next market.
   *
   * @param schedule present for a redispatch
   */
  Offered offer(Grid grid, Optional<Stage> schedule, boolean loadsHeld) throws SchemeException;

  /** Takes that market's quantities and each unit's marginal price, and says how moves are paid. */
  MoveTerms cleared(double[] mw, double[] prices);
}

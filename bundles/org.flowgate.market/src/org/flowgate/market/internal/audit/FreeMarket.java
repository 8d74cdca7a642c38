package org.flowgate.market.internal.audit;

import org.flowgate.grid.Grid;
import org.flowgate.market.Options;
import org.flowgate.market.Progress;
import org.flowgate.market.Requirements;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.clearing.Market;

/** The yardstick of congestion cost: one market with no network. It is cleared once for a grid. */
final class FreeMarket {
  private final double netCost;

  private FreeMarket(Grid grid) {
    netCost = Requirements.bids(grid).isPresent() ? Double.NaN : clear(grid);
  }

  /** Its cost less benefit in $/h; NaN if it has no outcome. */
  static double netCost(Grid grid) {
    return grid.derived(FreeMarket.class, FreeMarket::new).netCost;
  }

  private static double clear(Grid grid) {
    try {
      double[] mw =
          Market.of(SchemeContext.detached(grid, Options.EMPTY, Progress.NONE)).clear().mw();
      return grid.units().stream().mapToDouble(unit -> unit.netCost(mw[unit.index()])).sum();
    } catch (SchemeException e) {
      return Double.NaN;
    }
  }
}

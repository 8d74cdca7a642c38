package org.flowgate.market.internal.audit;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.flowgate.grid.Grid;
import org.flowgate.market.Options;
import org.flowgate.market.Progress;
import org.flowgate.market.Requirements;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.clearing.ClearingOptions;
import org.flowgate.market.clearing.Market;

/**
 * The yardstick of congestion cost: one market with no network, which may shed load if the scheme
 * may. It is cleared once for a grid and a shedding price.
 */
final class FreeMarket {
  private final Grid grid;
  private final Map<Double, Double> netCostByShedPrice = new ConcurrentHashMap<>();

  private FreeMarket(Grid grid) {
    this.grid = grid;
  }

  /** Its cost less benefit in $/h, shed load included; NaN if it has no outcome. */
  static double netCost(Grid grid, Options options) {
    FreeMarket market = grid.derived(FreeMarket.class, FreeMarket::new);
    return market.netCostByShedPrice.computeIfAbsent(
        options.get(ClearingOptions.SHED_PRICE), market::clear);
  }

  private double clear(double shedPrice) {
    if (Requirements.bids(grid).isPresent()) {
      return Double.NaN;
    }

    try {
      Stage stage =
          Market.of(SchemeContext.detached(grid, Options.EMPTY, Progress.NONE))
              .sheddingAt(shedPrice)
              .clear()
              .stage(Stage.MARKET);
      return new Accounts(grid, stage, stage).netCost();
    } catch (SchemeException e) {
      return Double.NaN;
    }
  }
}

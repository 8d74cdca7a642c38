package org.flowgate.schemes.bilateral.internal;

import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.clearing.Clearing;
import org.flowgate.market.clearing.Market;

/** The MW of every unit and DC link. */
record Quantities(double[] unitMw, double[] linkMw) {

  /** Whether a case leaves open what the buyers take or what its DC links carry. */
  static boolean needMarket(Grid grid) {
    return !grid.network().links().isEmpty()
        || grid.units().stream()
            .anyMatch(u -> u.isFlexible() && (!u.isGenerator() || u.minMw() < 0));
  }

  /** What is held while sellers compete: as in one market with no network, where it is open. */
  static Quantities held(SchemeContext context) throws SchemeException {
    Grid grid = context.grid();
    if (!needMarket(grid)) {
      return new Quantities(
          grid.units().stream().mapToDouble(Unit::minMw).toArray(), new double[0]);
    }
    context.message(
        "The method takes demand as given, so loads that bid and DC links start from their"
            + " quantities in one market with no network.");
    Clearing market = Market.of(context).clear();
    return new Quantities(market.mw(), market.linkMw());
  }
}

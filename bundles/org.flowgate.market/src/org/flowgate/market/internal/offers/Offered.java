package org.flowgate.market.internal.offers;

import java.util.List;
import java.util.Set;
import org.flowgate.grid.BidCurve;
import org.flowgate.grid.Grid;

/**
 * What one market clears on.
 *
 * @param grid with the offers as its bids
 * @param trueCosts empty, or for each unit the cost of each piece of its offer, which breaks ties
 * @param held the units that a redispatch may neither move, start nor stop
 */
public record Offered(Grid grid, List<BidCurve> trueCosts, Set<Integer> held) {
  public Offered {
    trueCosts = List.copyOf(trueCosts);
    held = Set.copyOf(held);
  }

  /** The grid's own bids. */
  public static Offered atCost(Grid grid) {
    return new Offered(grid, List.of(), Set.of());
  }
}

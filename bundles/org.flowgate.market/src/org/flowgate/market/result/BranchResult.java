package org.flowgate.market.result;

import org.flowgate.grid.GridBranch;

/**
 * What a branch carries on the full network, as the audit recomputed it.
 *
 * @param mw entering at the from end
 * @param loading the largest share of any of its limits, 1 being full; NaN without a limit
 * @param overloadMw the excess over its limit, in MVA for an AC stage; otherwise 0
 * @param shadowPrice the saving per MW of extra limit, summed over its limits that bind
 */
public record BranchResult(
    GridBranch branch, double mw, double loading, double overloadMw, double shadowPrice) {

  public boolean isOverloaded() {
    return overloadMw > 0;
  }

  public boolean isBinding() {
    return shadowPrice > 0;
  }
}

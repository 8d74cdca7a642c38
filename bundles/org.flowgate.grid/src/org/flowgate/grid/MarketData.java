package org.flowgate.grid;

import java.util.List;
import java.util.Map;

/**
 * Data of a case that only some schemes use. Entries about elements out of service are left out.
 */
public record MarketData(
    List<Capacity> transferLimits,
    List<Outages> contingencyLists,
    List<Pair> bilateralPrices,
    List<Pair> transactions,
    List<Seen> observations) {

  /** The most that may be traded from one zone to another, by zone index. */
  public record Capacity(int fromZone, int toZone, double limitMw) {}

  /** A contingency list, as branch indices. */
  public record Outages(String id, List<Integer> branches) {}

  /** A price in $/MWh or a trade in MW between a generator and a load, by unit index. */
  public record Pair(int seller, int buyer, double value) {}

  /** An earlier market outcome: whole MW by the index of each unit that was read. */
  public record Seen(String id, Map<Integer, Double> mw) {}
}

package org.flowgate.market.clearing;

import java.util.List;
import org.flowgate.grid.Outage;

/**
 * The single outages that a dispatch must withstand.
 *
 * @param outages in their natural order, those that split an island included
 * @param penalty in $/MWh for each pair of outage and overloaded branch; infinite if none may be
 */
record Security(List<Outage> outages, double penalty) {
  static final Security NONE = new Security(List.of(), Double.POSITIVE_INFINITY);

  /** Stands in for a penalty of zero, so that overloads are still found and listed. */
  private static final double LEAST_PENALTY = 1e-6;

  /** A penalty of NaN means that no limit may give. */
  static Security of(List<Outage> outages, double penalty) {
    return outages.isEmpty()
        ? NONE
        : new Security(
            outages.stream().distinct().sorted().toList(),
            Double.isNaN(penalty) ? Double.POSITIVE_INFINITY : Math.max(penalty, LEAST_PENALTY));
  }
}

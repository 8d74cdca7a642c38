package org.flowgate.market.clearing;

import java.util.List;
import java.util.stream.IntStream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.MarketData.Outages;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Wording;

/**
 * The single outages that a dispatch must withstand.
 *
 * @param outages branch indices, bridges included
 * @param penalty in $/MWh for each pair of outage and overloaded branch; infinite if none may be
 */
record Security(List<Integer> outages, double penalty) {
  static final Security NONE = new Security(List.of(), Double.POSITIVE_INFINITY);

  /** Stands in for a penalty of zero, so that overloads are still found and listed. */
  private static final double LEAST_PENALTY = 1e-6;

  /** Reads the options of a run. Models without lines have no outages. */
  static Security of(SchemeContext context, Grid grid, NetworkModel model) throws SchemeException {
    String choice = context.get(ClearingOptions.SECURITY);
    boolean hasLines = model instanceof NetworkModel.Nodal || model instanceof NetworkModel.Zonal;
    if (choice.equalsIgnoreCase("none") || !hasLines) {
      return NONE;
    }
    double penalty = context.get(ClearingOptions.SECURITY_PENALTY);
    return new Security(
        outages(grid, choice),
        Double.isNaN(penalty) ? Double.POSITIVE_INFINITY : Math.max(penalty, LEAST_PENALTY));
  }

  private static List<Integer> outages(Grid grid, String choice) throws SchemeException {
    if (choice.equalsIgnoreCase("n-1")) {
      return IntStream.range(0, grid.network().branches().size()).boxed().toList();
    }
    List<Outages> lists = grid.marketData().contingencyLists();
    for (Outages list : lists) {
      if (list.id().equals(choice)) {
        return list.branches().stream().distinct().sorted().toList();
      }
    }
    throw SchemeException.notApplicable(
        "The option security must be none, n-1 or the id of a contingency list, not '"
            + choice
            + "'. The case has "
            + (lists.isEmpty() ? "no list" : Wording.list(lists.stream().map(Outages::id).toList()))
            + ".");
  }
}

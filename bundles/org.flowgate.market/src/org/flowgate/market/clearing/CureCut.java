package org.flowgate.market.clearing;

import java.util.Comparator;
import java.util.Map;
import org.flowgate.grid.Outage;

/**
 * A row that keeps the dispatch curable after one outage. It stands for several ratings at once,
 * with the best curative moves for them worked in, so that the moves need not be variables of the
 * market.
 */
final class CureCut {
  /** The number of the outage among the {@link MarketOutages}. */
  final int number;

  /** By edge: its weight in the sum, negative where the flow is against its rating backwards. */
  final Map<Integer, Double> weights;

  final FlowLimit limit;

  /** The control node through which the row may give at the penalty, if it may. */
  private final int excessNode;

  CureCut(
      MarketOutages outages,
      int number,
      Map<Integer, Double> weights,
      FlowSum sum,
      double ratingsMw) {
    this.number = number;
    this.weights = weights;
    Outage outage = outages.outage(number);
    excessNode = outages.wires.controls.ofExcess(outage);
    if (excessNode != ControlNodes.ABSENT) {
      sum.addNode(excessNode, -1);
    }
    // It goes by the name and rating of its weightiest edge.
    int leading =
        weights.keySet().stream()
            .max(Comparator.comparingDouble(edge -> Math.abs(weights.getOrDefault(edge, 0.0))))
            .orElse(0);
    double ratingMw = weights.isEmpty() ? 0 : outages.ratingMw(leading, true);
    limit =
        sum.addConstant(ratingMw - ratingsMw)
            .within(outages.subject(leading, outage, true), Double.NEGATIVE_INFINITY, ratingMw);
  }

  /** Whether a variable of the market bears its penalty, so that the row itself must hold. */
  boolean hasOwnExcess() {
    return excessNode != ControlNodes.ABSENT;
  }

  /** The least excess, over all ratings together, that it proves for a state. */
  double excessMw(double[] potentials) {
    return limit.flowMw(potentials) - limit.maxMw + (hasOwnExcess() ? potentials[excessNode] : 0);
  }
}

package org.flowgate.market.clearing;

import java.util.LinkedHashMap;
import java.util.Map;
import org.flowgate.grid.internal.Circuit;

/** Builds a {@link FlowLimit} from the flows of edges and the potentials of nodes. */
final class FlowSum {
  private final Lines lines;
  private final ControlNodes controls;
  private final Map<Integer, Double> weights = new LinkedHashMap<>();
  private double constantMw;

  FlowSum(Lines lines, ControlNodes controls) {
    this.lines = lines;
    this.controls = controls;
  }

  /** Adds the flow of an edge, at whatever phase shift the market chooses. */
  FlowSum addFlow(int edge, double share) {
    addAngle(edge, share);
    return addShift(edge, share);
  }

  /** Adds the flow that the angle across an edge would drive at its stored phase shift. */
  FlowSum addAngle(int edge, double share) {
    Circuit.Edge line = lines.circuit.edge(edge);
    double weight = share * line.mwPerRadian();
    return addNode(line.from(), weight)
        .addNode(line.to(), -weight)
        .addConstant(-weight * line.shiftRadians());
  }

  /** Adds what the market's change of an edge's own phase shift does to its flow. */
  FlowSum addShift(int edge, double share) {
    int node = controls.ofShift(lines.branchOf(edge).index());
    return node == ControlNodes.ABSENT ? this : addNode(node, -share * lines.mwPerDegree(edge));
  }

  FlowSum add(FlowLimit limit) {
    for (int term = 0; term < limit.nodes.length; term++) {
      addNode(limit.nodes[term], limit.weights[term]);
    }
    return addConstant(limit.constantMw);
  }

  FlowSum addNode(int node, double weight) {
    weights.merge(node, weight, Double::sum);
    return this;
  }

  FlowSum addConstant(double mw) {
    constantMw += mw;
    return this;
  }

  FlowLimit within(FlowLimit.Subject subject, double minMw, double maxMw) {
    return new FlowLimit(
        subject,
        weights.keySet().stream().mapToInt(node -> node).toArray(),
        weights.values().stream().mapToDouble(weight -> weight).toArray(),
        constantMw,
        minMw,
        maxMw);
  }
}

package org.flowgate.market.clearing;

import org.flowgate.grid.internal.Circuit;
import org.flowgate.numerics.program.NetworkProgram;
import org.flowgate.numerics.program.Program;

/** Writes a market on lines in its sparse form, with the angles as further variables. */
final class AngleProgram {
  /** An interface with more ends would fill the factors, and is left to the exact solve. */
  private static final int MOST_ENDS = 64;

  private AngleProgram() {}

  /** The fixed injections are those at the anchors, which follow from the angles there. */
  static NetworkProgram of(Program program, MarketNetwork wires, Injections injections) {
    Circuit circuit = wires.lines.orElseThrow().circuit;
    NetworkProgram network = new NetworkProgram(program, wires.nodeCount(), wires.limits.size());
    for (int index = 0; index < circuit.edgeCount(); index++) {
      Circuit.Edge edge = circuit.edge(index);
      network.addEdge(edge.from(), edge.to(), edge.mwPerRadian());
      double flow = circuit.unshiftedFlow(index, injections.atAnchors);
      network.addSurplus(edge.from(), flow);
      network.addSurplus(edge.to(), -flow);
    }
    for (int node : circuit.references()) {
      network.ground(node);
      network.addSurplus(node, injections.atAnchors[wires.nodeCount() + wires.poolOfNode[node]]);
    }
    network.inject(injections.terms);
    for (int i = 0; i < wires.limits.size(); i++) {
      FlowLimit limit = wires.limits.get(i);
      if (limit.nodes.length <= MOST_ENDS) {
        double flow = limit.constantMw;
        network.setLimit(i, limit.nodes, limit.weights, limit.minMw - flow, limit.maxMw - flow);
      }
    }
    return network;
  }
}

package org.flowgate.market.clearing;

import org.flowgate.grid.Grid;
import org.flowgate.grid.Outage;
import org.flowgate.grid.dc.PickUp;

/**
 * What one outage does to the flows of a market's edges. Each flow gains a share of what is lost:
 * the flow of a branch, the output of a generator, or what each end of a DC link injects.
 */
final class OutageEffect {
  final Outage outage;

  /** -1 unless a branch is lost. */
  final int lostEdge;

  private final MarketNetwork wires;
  private final Lines lines;

  /** The control nodes that hold what a generator or link loses. */
  private final int[] lostNodes;

  /** By lost quantity and edge. */
  private final double[][] shares;

  OutageEffect(Grid grid, MarketNetwork wires, Outage outage) {
    this.wires = wires;
    this.outage = outage;
    lines = wires.lines.orElseThrow();
    int index = outage.index();
    lostEdge = outage.isBranch() ? lines.edgeOf(index) : -1;
    lostNodes =
        switch (outage.kind()) {
          case BRANCH -> new int[0];
          case GENERATOR -> new int[] {wires.controls.ofUnit(index)};
          case DC_LINK ->
              new int[] {wires.controls.ofLinkFlow(index), wires.controls.ofLinkArrival(index)};
        };
    shares =
        outage.isBranch() ? new double[][] {lines.circuit.outageFactors(lostEdge)} : pickedUp(grid);
  }

  private double[][] pickedUp(Grid grid) {
    PickUp pickUp = PickUp.of(grid);
    int[] buses = pickUp.buses(outage);
    double[][] byEnd = new double[buses.length][];
    for (int end = 0; end < buses.length; end++) {
      // A link's from bus injects minus its flow.
      int sign = outage.kind() == Outage.Kind.DC_LINK && end == 0 ? -1 : 1;
      double[] byBus = pickUp.injectionsPerMw(outage, buses[end]);
      double[] byNode = new double[lines.circuit.nodeCount()];
      for (int bus = 0; bus < byBus.length; bus++) {
        byNode[wires.nodeOfBus[bus]] += sign * byBus[bus];
      }
      byEnd[end] = lines.circuit.flowChanges(byNode);
    }
    return byEnd;
  }

  /** The flows just after the outage, given those before it and the potentials of the nodes. */
  double[] flowsAfter(double[] flows, double[] potentials) {
    double[] after = flows.clone();
    for (int lost = 0; lost < shares.length; lost++) {
      double mw = lostEdge >= 0 ? flows[lostEdge] : potentials[lostNodes[lost]];
      for (int edge = 0; edge < after.length; edge++) {
        after[edge] += shares[lost][edge] * mw;
      }
    }
    return after;
  }

  /** The share of the lost branch's flow that an edge takes over; 0 if no branch is lost. */
  double takenOver(int edge) {
    return lostEdge < 0 ? 0 : shares[0][edge];
  }

  /** Adds the flow of an edge just after the outage to a sum. */
  FlowSum addFlow(FlowSum sum, int edge, double weight) {
    sum.addFlow(edge, weight);
    if (lostEdge >= 0) {
      sum.addFlow(lostEdge, weight * takenOver(edge));
    }
    for (int lost = 0; lost < lostNodes.length; lost++) {
      sum.addNode(lostNodes[lost], weight * shares[lost][edge]);
    }
    return sum;
  }
}

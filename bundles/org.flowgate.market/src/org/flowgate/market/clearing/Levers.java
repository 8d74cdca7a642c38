package org.flowgate.market.clearing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** All that may move after an outage, and what it does to the intact network. For one thread. */
final class Levers {
  final List<Lever> list;

  /** For each pool that some lever unbalances, the MW that each lever adds to it. */
  final List<double[]> balances;

  private final Lines lines;
  private final Map<Integer, double[]> sensitivities = new HashMap<>();

  Levers(Formulation market) {
    MarketNetwork wires = market.wires;
    list = Lever.all(market);
    lines = wires.lines.orElseThrow();
    Map<Integer, double[]> byPool = new TreeMap<>();
    for (int j = 0; j < list.size(); j++) {
      Lever lever = list.get(j);
      int pool = wires.poolOfNode[lever.at()];
      int otherPool = lever.other() < 0 ? -1 : wires.poolOfNode[lever.other()];
      if (pool != otherPool) {
        byPool.computeIfAbsent(pool, key -> new double[list.size()])[j] = lever.injects();
        if (otherPool >= 0) {
          byPool.computeIfAbsent(otherPool, key -> new double[list.size()])[j] = -lever.injects();
        }
      }
    }
    balances = List.copyOf(byPool.values());
  }

  /** By lever, the MW that one step up adds to an edge. The caller must not change it. */
  double[] sensitivities(int edge) {
    return sensitivities.computeIfAbsent(
        edge,
        key -> {
          double[] byNode = new double[lines.circuit.nodeCount()];
          lines.circuit.addEnds(edge, 1, byNode);
          lines.circuit.solve(byNode);
          return list.stream()
              .mapToDouble(
                  lever ->
                      lever.injects()
                          * (byNode[lever.at()]
                              - (lever.other() < 0 ? 0 : byNode[lever.other()])
                              - (edgeOf(lever) == edge ? 1 : 0)))
              .toArray();
        });
  }

  /** By edge, the MW that some moves add. */
  double[] flowChanges(double[] moves) {
    double[] byNode = new double[lines.circuit.nodeCount()];
    for (int j = 0; j < moves.length; j++) {
      Lever lever = list.get(j);
      byNode[lever.at()] += lever.injects() * moves[j];
      if (lever.other() >= 0) {
        byNode[lever.other()] -= lever.injects() * moves[j];
      }
    }
    double[] flows = lines.circuit.flowChanges(byNode);
    for (int j = 0; j < moves.length; j++) {
      if (edgeOf(list.get(j)) >= 0) {
        flows[edgeOf(list.get(j))] -= list.get(j).injects() * moves[j];
      }
    }
    return flows;
  }

  private int edgeOf(Lever lever) {
    return lever.kind() == Lever.Kind.SHIFTER ? lines.edgeOf(lever.index()) : -1;
  }
}

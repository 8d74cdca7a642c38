package org.flowgate.market.clearing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Network;
import org.flowgate.grid.dc.DcLimit;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.grid.internal.Circuit;
import org.flowgate.grid.internal.OutageScan;
import org.flowgate.market.BindingLimit.Kind;
import org.flowgate.market.clearing.FlowLimit.Subject;

/** The branches that a market sees, as the edges of a circuit: all of them, or the tie lines. */
final class Lines {
  final Circuit circuit;
  final OutageScan outageScan;
  private final List<GridBranch> branches;

  /** -1 for a branch inside a zone. */
  private final int[] edgeOfBranch;

  private Lines(Network network, Circuit circuit, List<GridBranch> branches, OutageScan scan) {
    this.circuit = circuit;
    this.branches = branches;
    outageScan = scan;
    edgeOfBranch = new int[network.branches().size()];
    Arrays.fill(edgeOfBranch, -1);
    for (int edge = 0; edge < branches.size(); edge++) {
      edgeOfBranch[branches.get(edge).index()] = edge;
    }
  }

  static MarketNetwork nodal(Network network) {
    return full(network, OutageScan.of(network), limit -> true);
  }

  /** An interface counts as a tie if any of its members is one. */
  static MarketNetwork ties(Network network) {
    Predicate<GridBranch> isTie = b -> network.zoneOf(b.from()) != network.zoneOf(b.to());
    double[] emergencyMw =
        network.branches().stream()
            .mapToDouble(b -> isTie.test(b) ? b.emergency().dcLimitMw() : Double.POSITIVE_INFINITY)
            .toArray();
    return full(
        network,
        new OutageScan(Circuit.of(network), emergencyMw),
        limit ->
            limit.members().stream().map(m -> network.branches().get(m.branch())).anyMatch(isTie));
  }

  private static MarketNetwork full(Network network, OutageScan scan, Predicate<DcLimit> watched) {
    DcNetwork dc = DcNetwork.of(network);
    Lines lines = new Lines(network, Circuit.of(network), network.branches(), scan);
    int[] nodes = new int[network.buses().size()];
    Arrays.setAll(nodes, bus -> bus);
    int[] pools = new int[nodes.length];
    Arrays.setAll(pools, network::islandOf);
    List<FlowLimit> limits = dc.limits().stream().filter(watched).map(lines::limit).toList();
    return new MarketNetwork(nodes, pools, limits, Optional.of(lines), List.of());
  }

  static MarketNetwork zonal(Network network, NetworkModel.Zonal model) {
    Map<List<Integer>, Integer> nodeOfPlace = new HashMap<>();
    List<GridBus> firstBuses = new ArrayList<>();
    int[] nodes = new int[network.buses().size()];
    for (GridBus bus : network.buses()) {
      List<Integer> place = List.of(bus.zone(), network.islandOf(bus.index()));
      nodes[bus.index()] = nodeOfPlace.computeIfAbsent(place, key -> firstBuses.size());
      if (nodes[bus.index()] == firstBuses.size()) {
        firstBuses.add(bus);
      }
    }
    List<GridBranch> ties =
        network.branches().stream().filter(b -> nodes[b.from()] != nodes[b.to()]).toList();
    List<Circuit.Edge> edges = new ArrayList<>();
    for (GridBranch tie : ties) {
      Double reactance = model.tieReactances().get(tie.index());
      double susceptance = reactance == null || tie.isOpen() ? tie.dcSusceptance() : 1 / reactance;
      edges.add(
          new Circuit.Edge(
              nodes[tie.from()],
              nodes[tie.to()],
              network.baseMva() * susceptance,
              Math.toRadians(tie.shiftDeg())));
    }
    Circuit circuit =
        new Circuit(
            firstBuses.size(),
            edges,
            network.islands().stream().mapToInt(island -> nodes[island.reference()]).toArray(),
            node -> "zone " + network.zones().get(firstBuses.get(node).zone()).id());
    double[] emergencyMw = ties.stream().mapToDouble(b -> b.emergency().dcLimitMw()).toArray();
    Lines lines = new Lines(network, circuit, ties, new OutageScan(circuit, emergencyMw));
    int[] pools = firstBuses.stream().mapToInt(bus -> network.islandOf(bus.index())).toArray();
    List<FlowLimit> limits = lines.flowLimits(network);
    if (!model.admittedMw().isEmpty()) {
      double[] angles = circuit.angles(byNode(model.admittedMw(), nodes, pools.length));
      limits = limits.stream().map(limit -> limit.holding(limit.flowMw(angles))).toList();
    }
    return new MarketNetwork(nodes, pools, limits, Optional.of(lines), List.of());
  }

  private static double[] byNode(List<Double> byBus, int[] nodeOfBus, int nodeCount) {
    double[] sums = new double[nodeCount];
    for (int bus = 0; bus < nodeOfBus.length; bus++) {
      sums[nodeOfBus[bus]] += byBus.get(bus);
    }
    return sums;
  }

  /**
   * The ratings, and the interfaces all of whose members are seen. Zones have no angles to limit.
   */
  private List<FlowLimit> flowLimits(Network network) {
    List<FlowLimit> limits = new ArrayList<>();
    for (int edge = 0; edge < branches.size(); edge++) {
      double rating = branches.get(edge).limitMw();
      if (Double.isFinite(rating)) {
        Subject subject = Subject.of(Kind.BRANCH, branches.get(edge).index());
        limits.add(sum(subject, new int[] {edge}, new double[] {1}, -rating, rating));
      }
    }
    for (DcLimit limit : DcNetwork.of(network).limits()) {
      if (limit.kind() == DcLimit.Kind.INTERFACE
          && limit.members().stream().allMatch(member -> edgeOfBranch[member.branch()] >= 0)) {
        limits.add(limit(limit));
      }
    }
    return limits;
  }

  private FlowLimit limit(DcLimit limit) {
    int[] edges = new int[limit.members().size()];
    double[] signs = new double[edges.length];
    for (int i = 0; i < edges.length; i++) {
      edges[i] = edgeOfBranch[limit.members().get(i).branch()];
      signs[i] = limit.members().get(i).sign();
    }
    Kind kind =
        switch (limit.kind()) {
          case RATING -> Kind.BRANCH;
          case ANGLE -> Kind.ANGLE;
          case INTERFACE -> Kind.INTERFACE;
        };
    Subject subject = Subject.of(kind, limit.element());
    return sum(subject, edges, signs, limit.minMw(), limit.maxMw());
  }

  /** -1 for a branch that the market does not see. */
  int edgeOf(int branch) {
    return edgeOfBranch[branch];
  }

  GridBranch branchOf(int edge) {
    return branches.get(edge);
  }

  /** The MW that one degree across an edge drives over it. */
  double mwPerDegree(int edge) {
    return Math.toRadians(circuit.edge(edge).mwPerRadian());
  }

  private FlowLimit sum(Subject subject, int[] edges, double[] shares, double minMw, double maxMw) {
    int[] nodes = new int[2 * edges.length];
    double[] weights = new double[nodes.length];
    double constantMw = 0;
    for (int i = 0; i < edges.length; i++) {
      Circuit.Edge edge = circuit.edge(edges[i]);
      nodes[2 * i] = edge.from();
      nodes[2 * i + 1] = edge.to();
      weights[2 * i] = shares[i] * edge.mwPerRadian();
      weights[2 * i + 1] = -weights[2 * i];
      constantMw -= weights[2 * i] * edge.shiftRadians();
    }
    return new FlowLimit(subject, nodes, weights, constantMw, minMw, maxMw);
  }

  double[] flows(double[] angles) {
    double[] flows = new double[branches.size()];
    Arrays.setAll(flows, edge -> circuit.flow(edge, angles));
    return flows;
  }
}

package org.flowgate.market.clearing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Network;
import org.flowgate.market.BindingLimit.Kind;
import org.flowgate.market.clearing.NetworkModel.Border;
import org.flowgate.market.clearing.NetworkModel.PositionLimit;

/**
 * Every network model in one form. Buses are gathered into nodes, and nodes into pools that must
 * balance. Each node has a potential, on which the limits depend: its angle if lines join the
 * nodes, and otherwise its injection. A border has a node of its own, whose injection is the trade.
 */
final class MarketNetwork {
  final int[] nodeOfBus;

  /** -1 for the node of a border or a control. */
  final int[] poolOfNode;

  final int poolCount;
  final List<FlowLimit> limits;
  final Optional<Lines> lines;
  final List<Border> borders;
  final ControlNodes controls;

  MarketNetwork(
      int[] nodeOfBus,
      int[] poolOfNode,
      List<FlowLimit> limits,
      Optional<Lines> lines,
      List<Border> borders) {
    this(nodeOfBus, poolOfNode, limits, lines, borders, ControlNodes.NONE);
  }

  private MarketNetwork(
      int[] nodeOfBus,
      int[] poolOfNode,
      List<FlowLimit> limits,
      Optional<Lines> lines,
      List<Border> borders,
      ControlNodes controls) {
    this.controls = controls;
    this.nodeOfBus = nodeOfBus;
    this.poolOfNode = poolOfNode;
    this.limits = limits;
    this.lines = lines;
    this.borders = borders;
    poolCount = Arrays.stream(poolOfNode).max().orElse(-1) + 1;
  }

  /** The models that do not depend on any setting, kept with the network. */
  private record Plate(MarketNetwork wires) {}

  private record Nodal(MarketNetwork wires) {}

  private record Zonal(MarketNetwork wires) {}

  private record Ties(MarketNetwork wires) {}

  /** The network of a request, with the {@link ControlNodes} that its outages and shifters need. */
  static MarketNetwork of(Grid grid, Request request) {
    MarketNetwork plain = of(grid.network(), request.network());
    ControlNodes controls =
        plain.lines.map(seen -> ControlNodes.of(grid, request, seen)).orElse(ControlNodes.NONE);
    if (controls.count() == 0) {
      return plain;
    }
    int[] pools = Arrays.copyOf(plain.poolOfNode, plain.nodeCount() + controls.count());
    Arrays.fill(pools, plain.nodeCount(), pools.length, -1);
    List<FlowLimit> limits =
        ShiftedLimits.of(
            grid.network(), plain, controls, request.network() instanceof NetworkModel.Nodal);
    return new MarketNetwork(plain.nodeOfBus, pools, limits, plain.lines, plain.borders, controls);
  }

  private static MarketNetwork of(Network network, NetworkModel model) {
    if (model instanceof NetworkModel.Nodal) {
      return network.derived(Nodal.class, n -> new Nodal(Lines.nodal(n))).wires();
    }
    if (model instanceof NetworkModel.Ties) {
      return network.derived(Ties.class, n -> new Ties(Lines.ties(n))).wires();
    }
    if (model instanceof NetworkModel.Zonal zonal) {
      return zonal.equals(NetworkModel.ZONAL)
          ? network.derived(Zonal.class, n -> new Zonal(Lines.zonal(n, zonal))).wires()
          : Lines.zonal(network, zonal);
    }
    if (model instanceof NetworkModel.Transport transport) {
      return transport(network, transport);
    }
    if (model instanceof NetworkModel.NetPositions positions) {
      return netPositions(network, positions);
    }
    return network.derived(Plate.class, n -> new Plate(copperPlate(n))).wires();
  }

  private static MarketNetwork copperPlate(Network network) {
    int[] islandOfBus = new int[network.buses().size()];
    Arrays.setAll(islandOfBus, network::islandOf);
    int[] pools = new int[network.islands().size()];
    Arrays.setAll(pools, island -> island);
    return new MarketNetwork(islandOfBus, pools, List.of(), Optional.empty(), List.of());
  }

  private static MarketNetwork transport(Network network, NetworkModel.Transport model) {
    int areaCount = islandOfArea(network, model.areaOfBus(), 0).length;
    List<Border> borders = model.borders();
    for (Border border : borders) {
      areaCount = Math.max(areaCount, 1 + Math.max(border.fromArea(), border.toArea()));
    }
    int[] pools = new int[areaCount + borders.size()];
    FlowLimit[] limits = new FlowLimit[borders.size()];
    for (int node = 0; node < pools.length; node++) {
      pools[node] = node < areaCount ? node : -1;
    }
    for (int b = 0; b < limits.length; b++) {
      Border border = borders.get(b);
      requireOrdered(border.label(), border.minMw(), border.maxMw());
      FlowLimit.Subject subject = new FlowLimit.Subject(Kind.TRANSFER, border.label(), -1);
      int[] node = {areaCount + b};
      limits[b] = new FlowLimit(subject, node, new double[] {1}, 0, border.minMw(), border.maxMw());
    }
    return new MarketNetwork(
        unboxed(model.areaOfBus()), pools, List.of(limits), Optional.empty(), borders);
  }

  private static MarketNetwork netPositions(Network network, NetworkModel.NetPositions model) {
    int widest = model.limits().stream().mapToInt(l -> l.factors().size()).max().orElse(0);
    int[] pools = islandOfArea(network, model.areaOfBus(), widest);
    List<FlowLimit> limits = model.limits().stream().map(MarketNetwork::positionLimit).toList();
    return new MarketNetwork(
        unboxed(model.areaOfBus()), pools, limits, Optional.empty(), List.of());
  }

  private static FlowLimit positionLimit(PositionLimit limit) {
    requireOrdered(limit.label(), limit.minMw(), limit.maxMw());
    double[] factors = limit.factors().stream().mapToDouble(factor -> factor).toArray();
    int[] areas = new int[factors.length];
    Arrays.setAll(areas, area -> area);
    Kind kind = limit.branch() < 0 ? Kind.TRANSFER : Kind.BRANCH;
    FlowLimit.Subject subject = new FlowLimit.Subject(kind, limit.label(), limit.branch());
    return new FlowLimit(subject, areas, factors, limit.offsetMw(), limit.minMw(), limit.maxMw());
  }

  private static int[] islandOfArea(Network network, List<Integer> areaOfBus, int leastCount) {
    if (areaOfBus.size() != network.buses().size() || areaOfBus.stream().anyMatch(a -> a < 0)) {
      throw new IllegalArgumentException("Every bus needs an area, numbered from 0");
    }
    int count = areaOfBus.stream().mapToInt(area -> area + 1).max().orElse(0);
    int[] islands = new int[Math.max(count, leastCount)];
    Arrays.fill(islands, -1);
    for (int bus = 0; bus < areaOfBus.size(); bus++) {
      int area = areaOfBus.get(bus);
      if (islands[area] >= 0 && islands[area] != network.islandOf(bus)) {
        throw new IllegalArgumentException("Area " + area + " lies on more than one island");
      }
      islands[area] = network.islandOf(bus);
    }
    return islands;
  }

  private static void requireOrdered(String label, double minMw, double maxMw) {
    if (!(maxMw - minMw >= 0)) {
      throw new IllegalArgumentException("The bounds of the limit " + label + " admit no flow");
    }
  }

  private static int[] unboxed(List<Integer> values) {
    return values.stream().mapToInt(value -> value).toArray();
  }

  int nodeCount() {
    return poolOfNode.length;
  }

  int poolOfBus(int bus) {
    return poolOfNode[nodeOfBus[bus]];
  }

  /** Turns changes of injection into changes of potential, in place. The map is symmetric. */
  void solve(double[] byNode) {
    if (lines.isPresent()) {
      lines.get().circuit.solve(byNode);
    }
  }

  /** A cheaper {@link #solve} for injections at some nodes and the potentials of some others. */
  Consumer<double[]> solverBetween(boolean[] inputs, boolean[] outputs) {
    return lines.isPresent() ? lines.get().circuit.between(inputs, outputs)::solve : this::solve;
  }

  double[] potentials(double[] injectionMw) {
    double[] potentials = injectionMw.clone();
    lines.ifPresent(
        seen -> {
          double[] angles =
              seen.circuit.angles(Arrays.copyOf(injectionMw, seen.circuit.nodeCount()));
          System.arraycopy(angles, 0, potentials, 0, angles.length);
        });
    return potentials;
  }

  /** The MW on each edge of the lines, at the phase shifts that the market has chosen. */
  double[] flows(double[] potentials) {
    Lines seen = lines.orElseThrow();
    double[] flows = seen.flows(potentials);
    controls.shifts.forEach(
        (branch, node) ->
            flows[seen.edgeOf(branch)] -= seen.mwPerDegree(seen.edgeOf(branch)) * potentials[node]);
    return flows;
  }

  /** By bus, the flow of a limit per MW sent to the island's reference bus, times a sign. */
  double[] sensitivities(Network network, FlowLimit limit, double sign) {
    if (!borders.isEmpty()) {
      return new double[0];
    }
    double[] byNode = new double[nodeCount()];
    for (int term = 0; term < limit.nodes.length; term++) {
      byNode[limit.nodes[term]] += sign * limit.weights[term];
    }
    solve(byNode);
    double[] ofReference = new double[network.islands().size()];
    Arrays.setAll(ofReference, i -> byNode[nodeOfBus[network.islands().get(i).reference()]]);
    double[] byBus = new double[nodeOfBus.length];
    for (int bus = 0; bus < byBus.length; bus++) {
      byBus[bus] = byNode[nodeOfBus[bus]] - ofReference[network.islandOf(bus)];
    }
    return byBus;
  }
}

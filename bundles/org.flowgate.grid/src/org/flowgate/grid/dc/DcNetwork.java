package org.flowgate.grid.dc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Network;
import org.flowgate.grid.internal.Circuit;
import org.flowgate.grid.internal.OutageScan;

/**
 * The DC model of a network, factorised once and safe to share between threads. Arrays are indexed
 * like the network's buses or branches, and a flow is positive from a branch's from bus. The
 * reference bus of each island takes up that island's imbalance.
 */
public final class DcNetwork {
  private final Network network;
  private final Circuit circuit;
  private final boolean[] bridges;
  private final OutageScan outageScan;
  private final List<DcLimit> limits;

  private DcNetwork(Network network) {
    this.network = network;
    circuit = Circuit.of(network);
    bridges = findBridges(-1);
    outageScan = OutageScan.of(network);
    limits = DcLimits.of(network);
  }

  /**
   * Returns the DC model of a network, making it on first use.
   *
   * @throws IllegalArgumentException if reactances cancel, so that flows are undetermined
   */
  public static DcNetwork of(Network network) {
    return network.derived(DcNetwork.class, DcNetwork::new);
  }

  /** Returns the MW on each branch, phase shifts applied, given the MW injected at each bus. */
  public double[] flows(double[] busInjectionMw) {
    return circuit.flows(busInjectionMw);
  }

  /** Returns the angle of each bus in degrees from its island's reference bus. */
  public double[] anglesDeg(double[] busInjectionMw) {
    return Arrays.stream(circuit.angles(busInjectionMw)).map(Math::toDegrees).toArray();
  }

  /** Returns the MW added to each branch by changes of the injections. */
  public double[] flowChanges(double[] injectionChangeMw) {
    return circuit.flowChanges(injectionChangeMw);
  }

  /** Returns the MW added to each branch by changes of the injections and of some phase shifts. */
  public double[] flowChanges(double[] injectionChangeMw, Map<Integer, Double> shiftChangeDeg) {
    double[] injections = injectionChangeMw.clone();
    shiftChangeDeg.forEach(
        (branch, deg) -> circuit.addEnds(branch, Math.toRadians(deg), injections));
    double[] flows = flowChanges(injections);
    shiftChangeDeg.forEach(
        (branch, deg) -> flows[branch] -= circuit.edge(branch).mwPerRadian() * Math.toRadians(deg));
    return flows;
  }

  /**
   * Returns the limits of the intact network: those of each branch in turn, then the interfaces.
   */
  public List<DcLimit> limits() {
    return limits;
  }

  /**
   * Returns the limits that flows exceed, the worst first.
   *
   * @param flowMw by branch, as from {@link #flows}
   * @param toleranceMw an excess up to this is ignored
   */
  public List<DcOverload> overloads(double[] flowMw, double toleranceMw) {
    List<DcOverload> overloads = new ArrayList<>();
    for (DcLimit limit : limits) {
      double flow = limit.flowMw(flowMw);
      if (limit.excessMw(flow) > toleranceMw) {
        overloads.add(new DcOverload(limit, flow));
      }
    }
    overloads.sort(Comparator.comparingDouble(DcOverload::excessMw).reversed());
    return overloads;
  }

  /** Returns, by bus, the flow of a limit per MW sent from that bus to its reference bus. */
  public double[] sensitivities(DcLimit limit) {
    double[] byBus = new double[circuit.nodeCount()];
    limit.members().forEach(member -> circuit.addEnds(member.branch(), member.sign(), byBus));
    circuit.solve(byBus);
    return byBus;
  }

  /** Returns, by bus, the MW on a branch per MW sent from that bus to its reference bus. */
  public double[] sensitivities(int branch) {
    double[] byBus = new double[circuit.nodeCount()];
    circuit.addEnds(branch, 1, byBus);
    circuit.solve(byBus);
    return byBus;
  }

  /** Returns the sensitivities of a weighted sum of all branch flows, at the cost of one. */
  public double[] sensitivities(double[] branchWeights) {
    double[] byBus = new double[circuit.nodeCount()];
    for (int branch = 0; branch < bridges.length; branch++) {
      circuit.addEnds(branch, branchWeights[branch], byBus);
    }
    circuit.solve(byBus);
    return byBus;
  }

  /** Returns, by branch, the MW per MW sent from one bus to another on the same island. */
  public double[] transfer(int fromBus, int toBus) {
    if (network.islandOf(fromBus) != network.islandOf(toBus)) {
      throw new IllegalArgumentException("No branches join the two buses");
    }
    double[] injection = new double[circuit.nodeCount()];
    injection[fromBus] += 1;
    injection[toBus] -= 1;
    return flowChanges(injection);
  }

  /** Returns whether the loss of a branch splits its island. */
  public boolean isBridge(int branch) {
    return bridges[branch];
  }

  /** Returns the branches whose loss would split an island if one more branch were open. */
  public BitSet bridgesWithout(int opened) {
    boolean[] found = findBridges(opened);
    BitSet set = new BitSet();
    IntStream.range(0, found.length).filter(branch -> found[branch]).forEach(set::set);
    return set;
  }

  /** An open branch joins nothing, like a loop from its bus to itself. */
  private boolean[] findBridges(int alsoOpen) {
    return Bridges.find(
        network.buses().size(),
        network.branches().stream().mapToInt(GridBranch::from).toArray(),
        network.branches().stream()
            .mapToInt(b -> b.isOpen() || b.index() == alsoOpen ? b.from() : b.to())
            .toArray());
  }

  /** Returns the branches whose loss splits no island: the outages of N-1. */
  public List<Integer> meshedBranches() {
    return IntStream.range(0, bridges.length).filter(branch -> !bridges[branch]).boxed().toList();
  }

  /**
   * Returns, by branch, the share of a lost branch's flow that it takes over; -1 for the lost one.
   *
   * @throws IllegalArgumentException if the branch is a bridge
   */
  public double[] outageFactors(int outage) {
    if (bridges[outage]) {
      throw new IllegalArgumentException(
          "The loss of branch " + network.branches().get(outage).id() + " splits the network");
    }
    return circuit.outageFactors(outage);
  }

  /**
   * Reports each pair of an outage and a branch that it takes beyond its emergency rating.
   *
   * @param flowMw the flows before any outage
   * @param outages branch indices; bridges among them are skipped
   * @param toleranceMw an excess up to this is ignored
   * @param checkpoint run every few outages; throw from it to cancel
   */
  public void scanOutages(
      double[] flowMw,
      List<Integer> outages,
      double toleranceMw,
      Runnable checkpoint,
      Consumer<OutageOverload> found) {
    int[] meshed = outages.stream().mapToInt(k -> k).filter(k -> !bridges[k]).toArray();
    outageScan.run(flowMw, meshed, toleranceMw, checkpoint, found);
  }

  /**
   * Like {@link #scanOutages}, but returns only the worst outage of each branch, worst branch
   * first.
   */
  public List<OutageOverload> worstOverloads(
      double[] flowMw, List<Integer> outages, double toleranceMw, Runnable checkpoint) {
    Map<Integer, OutageOverload> worst = new TreeMap<>();
    scanOutages(
        flowMw,
        outages,
        toleranceMw,
        checkpoint,
        found -> worst.merge(found.branch(), found, (a, b) -> b.excessMw() > a.excessMw() ? b : a));
    return worst.values().stream()
        .sorted(Comparator.comparingDouble(OutageOverload::excessMw).reversed())
        .toList();
  }
}

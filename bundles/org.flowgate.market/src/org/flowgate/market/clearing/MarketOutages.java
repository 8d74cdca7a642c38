package org.flowgate.market.clearing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Outage;
import org.flowgate.grid.dc.DcState;
import org.flowgate.grid.dc.OutageOverload;
import org.flowgate.grid.internal.OutageScan;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.Progress;

/**
 * The outages that a market sees, and the overloads that they cause. The loss of a branch has the
 * number of its edge; those of generators and DC links follow.
 */
final class MarketOutages {
  final MarketNetwork wires;
  final Lines lines;

  /** Those that split no island and leave none without a generator. */
  final int[] numbers;

  private final Grid grid;
  private final Progress progress;
  private final List<Outage> others = new ArrayList<>();
  private final Map<Integer, OutageEffect> effectsOfOthers = new HashMap<>();
  private final double[] normalMw;
  private final OutageScan normalScan;

  MarketOutages(Grid grid, MarketNetwork wires, Security security, Progress progress) {
    this.grid = grid;
    this.wires = wires;
    this.progress = progress;
    lines = wires.lines.orElseThrow();
    IntStream.Builder seen = IntStream.builder();
    for (Outage outage : security.outages()) {
      int number =
          outage.isBranch()
              ? lines.edgeOf(outage.index())
              : lines.circuit.edgeCount() + others.size();
      if (number >= 0 && DcState.canFollow(grid, outage)) {
        seen.add(number);
        if (!outage.isBranch()) {
          others.add(outage);
        }
      }
    }
    numbers = seen.build().toArray();
    normalMw =
        IntStream.range(0, lines.circuit.edgeCount())
            .mapToDouble(edge -> lines.branchOf(edge).limitMw())
            .toArray();
    normalScan = new OutageScan(lines.circuit, normalMw);
  }

  private boolean isOfBranch(int number) {
    return number < normalMw.length;
  }

  Outage outage(int number) {
    return isOfBranch(number)
        ? Outage.ofBranch(lines.branchOf(number).index())
        : others.get(number - normalMw.length);
  }

  OutageEffect effect(int number) {
    return isOfBranch(number)
        ? new OutageEffect(grid, wires, outage(number))
        : effectsOfOthers.computeIfAbsent(
            number, key -> new OutageEffect(grid, wires, outage(number)));
  }

  /** The normal rating of an edge once an outage is cured, and its emergency rating before that. */
  double ratingMw(int edge, boolean cured) {
    return cured ? normalMw[edge] : lines.branchOf(edge).emergency().dcLimitMw();
  }

  /** Reports the edges that some outages take beyond their {@link #ratingMw}, if nothing moves. */
  void scan(double[] potentials, int[] chosen, boolean cured, Consumer<OutageOverload> found) {
    double[] flows = wires.flows(potentials);
    (cured ? normalScan : lines.outageScan)
        .run(
            flows,
            Arrays.stream(chosen).filter(this::isOfBranch).toArray(),
            MarketRows.TOLERANCE_MW,
            progress::checkCancelled,
            found);
    for (int number : Arrays.stream(chosen).filter(each -> !isOfBranch(each)).toArray()) {
      progress.checkCancelled();
      double[] after = effect(number).flowsAfter(flows, potentials);
      for (int edge = 0; edge < after.length; edge++) {
        if (Math.abs(after[edge]) > ratingMw(edge, cured) + MarketRows.TOLERANCE_MW) {
          found.accept(new OutageOverload(number, edge, after[edge], ratingMw(edge, cured), 0));
        }
      }
    }
  }

  /** The limit that an overload, found by {@link #scan}, breaks. */
  FlowLimit limit(OutageOverload overload, boolean cured) {
    int edge = overload.branch();
    int number = overload.outage();
    FlowSum sum =
        isOfBranch(number)
            ? newSum().addFlow(edge, 1).addFlow(number, overload.factor())
            : effect(number).addFlow(newSum(), edge, 1);
    return sum.within(
        subject(edge, outage(number), cured), -overload.limitMw(), overload.limitMw());
  }

  FlowSum newSum() {
    return new FlowSum(lines, wires.controls);
  }

  FlowLimit.Subject subject(int edge, Outage outage, boolean cured) {
    GridBranch branch = lines.branchOf(edge);
    String label =
        branch.id() + " after losing " + outage.label(grid) + (cured ? ", once cured" : "");
    return new FlowLimit.Subject(
        BindingLimit.Kind.BRANCH, label, branch.index(), Optional.of(outage), cured);
  }

  /** Whether two states have the same flows and controls, and so need not both be searched. */
  boolean areAlike(double[] potentials, double[] others) {
    if (potentials.length != others.length) {
      return false;
    }
    double[] flows = wires.flows(potentials);
    double[] otherFlows = wires.flows(others);
    double tolerance = MarketRows.TOLERANCE_MW / 10;
    return IntStream.range(0, flows.length)
            .allMatch(edge -> Math.abs(flows[edge] - otherFlows[edge]) < tolerance)
        && IntStream.range(lines.circuit.nodeCount(), wires.nodeCount())
            .allMatch(node -> Math.abs(potentials[node] - others[node]) < tolerance);
  }
}

package org.flowgate.schemes.coupling.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Network;
import org.flowgate.grid.dc.DcLimit;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.market.Progress;
import org.flowgate.market.SchemeContext;

/**
 * Every limit of the intact network, and every branch after each of some outages. A large grid has
 * millions of these pairs, so they are worked out on each pass and not kept.
 */
final class Candidates {
  /** Zonal sensitivities that differ by less than this are rounding. */
  private static final double INSENSITIVE = 1e-9;

  final CoupledRegion region;

  private final Network network;
  private final DcNetwork dc;
  private final BaseCase base;
  private final CriticalElement.Rules rules;
  private final List<Integer> outages;
  private final Progress progress;

  /** For each area, the MW on every branch per MW that it sends to its island's reference bus. */
  private final double[][] flowsPerMw;

  /** No outage may split an island. */
  Candidates(
      SchemeContext context,
      CoupledRegion region,
      BaseCase base,
      double[] keys,
      CriticalElement.Rules rules,
      List<Integer> outages) {
    this.region = region;
    this.base = base;
    this.rules = rules;
    this.outages = outages;
    network = context.grid().network();
    dc = DcNetwork.of(network);
    progress = context.progress();
    flowsPerMw = new double[region.areas.count()][];
    for (int area = 0; area < flowsPerMw.length; area++) {
      progress.checkCancelled();
      double[] shift = new double[keys.length];
      for (int bus = 0; bus < shift.length; bus++) {
        shift[bus] = region.areas.of(bus) == area ? keys[bus] : 0;
      }
      flowsPerMw[area] = dc.flowChanges(shift);
    }
  }

  boolean hasOutages() {
    return !outages.isEmpty();
  }

  /** The critical limits of the intact network. */
  List<CriticalElement> intact() {
    List<CriticalElement> critical = new ArrayList<>();
    for (DcLimit limit : dc.limits()) {
      double[] factors = Arrays.stream(flowsPerMw).mapToDouble(limit::flowMw).toArray();
      List<GridBranch> members =
          limit.members().stream().map(m -> network.branches().get(m.branch())).toList();
      if (members.stream().anyMatch(region::touches)
          && isCritical(factors, members.stream().anyMatch(region::couples))) {
        critical.add(
            new CriticalElement(
                limit, Optional.empty(), factors, limit.flowMw(base.flows()), region, rules));
      }
    }
    return critical;
  }

  /** Hands over each branch that is critical after an outage, outage by outage. */
  void afterOutages(Consumer<CriticalElement> visitor) {
    List<GridBranch> watched =
        network.branches().stream()
            .filter(branch -> Double.isFinite(branch.limitMw()) && region.touches(branch))
            .toList();
    List<DcLimit> ratings =
        watched.stream().map(branch -> DcLimit.of(branch, branch.normal())).toList();
    BitSet ties = new BitSet();
    watched.stream().filter(region::couples).forEach(branch -> ties.set(branch.index()));
    double[] factors = new double[flowsPerMw.length];
    for (int outage : outages) {
      progress.checkCancelled();
      Optional<GridBranch> lost = Optional.of(network.branches().get(outage));
      double[] takenOver = dc.outageFactors(outage);
      for (DcLimit rating : ratings) {
        int branch = rating.element();
        for (int area = 0; area < factors.length; area++) {
          factors[area] = flowsPerMw[area][branch] + takenOver[branch] * flowsPerMw[area][outage];
        }
        if (isCritical(factors, ties.get(branch))) {
          double referenceMw = base.flows()[branch] + takenOver[branch] * base.flows()[outage];
          visitor.accept(
              new CriticalElement(rating, lost, factors.clone(), referenceMw, region, rules));
        }
      }
    }
  }

  /** A limit that no trade loads can bound nothing, even on a tie line. */
  private boolean isCritical(double[] factors, boolean tie) {
    double reach = region.reach(factors);
    return reach > INSENSITIVE && (tie || reach >= rules.threshold());
  }
}

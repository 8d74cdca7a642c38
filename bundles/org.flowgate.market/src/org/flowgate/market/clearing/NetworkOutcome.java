package org.flowgate.market.clearing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.flowgate.grid.Network;
import org.flowgate.grid.dc.Cure;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.Remedies;

/**
 * What a solved market does with its network: the flows, the limits that bind, and the remedies.
 */
final class NetworkOutcome {
  /** In the order of their elements. */
  final List<BindingLimit> limits;

  final Remedies remedies;

  private final MarketNetwork wires;
  private final double[] state;

  NetworkOutcome(Formulation formulation, MarketRows rows, double[] x, double[] multipliers) {
    Network network = formulation.grid.network();
    wires = formulation.wires;
    state = formulation.injections.state(x);
    List<PricedLimit> priced = new ArrayList<>();
    Map<CureCut, Double> cutPrices = new LinkedHashMap<>();
    for (int row = rows.balanceCount(); row < multipliers.length; row++) {
      FlowLimit limit = rows.limits().get(row - rows.balanceCount());
      double multiplier = multipliers[row];
      if (multiplier != 0) {
        rows.cutOf(limit)
            .ifPresentOrElse(
                cut -> cutPrices.put(cut, -multiplier),
                () -> priced.add(new PricedLimit(limit, limit.flowMw(state), multiplier)));
      }
    }
    List<Cure> cures =
        rows.cureSearch()
            .map(search -> search.plan(state, cutPrices, priced::add))
            .orElse(List.of());
    limits = BindingLimits.ofNetwork(network, wires, priced);
    Map<Integer, Double> shiftDeg = new TreeMap<>();
    wires.controls.shifts.forEach(
        (branch, node) ->
            shiftDeg.put(branch, network.branches().get(branch).shiftDeg() + state[node]));
    Remedies taken =
        Remedies.NONE.withShiftDeg(shiftDeg).withOutages(formulation.request.security().outages());
    remedies = formulation.request.freedoms().curative() ? taken.withCures(cures) : taken;
  }

  /** By branch, the flow that the market sees; NaN for a branch that it does not. */
  double[] branchMw(Network network) {
    Lines lines = wires.lines.orElseThrow();
    double[] flows = wires.flows(state);
    return network.branches().stream()
        .mapToInt(branch -> lines.edgeOf(branch.index()))
        .mapToDouble(edge -> edge < 0 ? Double.NaN : flows[edge])
        .toArray();
  }
}

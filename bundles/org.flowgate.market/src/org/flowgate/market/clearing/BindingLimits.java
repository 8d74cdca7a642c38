package org.flowgate.market.clearing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.flowgate.grid.GridLink;
import org.flowgate.grid.Network;
import org.flowgate.grid.Outage;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.BindingLimit.Kind;

/** Describes the limits that have a shadow price in a solved market. */
final class BindingLimits {
  private static final double NEGLIGIBLE_PRICE = 1e-7;

  private BindingLimits() {}

  /** The limits of the network model, in the order of their elements. */
  static List<BindingLimit> ofNetwork(
      Network network, MarketNetwork wires, List<PricedLimit> priced) {
    List<BindingLimit> binding = new ArrayList<>();
    for (PricedLimit each : priced) {
      FlowLimit limit = each.limit();
      double sign = -Math.signum(each.multiplier());
      binding.add(
          new BindingLimit(
              limit.subject.kind(),
              limit.subject.label(network),
              limit.subject.element(),
              limit.subject.lost().filter(Outage::isBranch).map(Outage::index).orElse(-1),
              each.flowMw(),
              sign > 0 ? limit.maxMw : limit.minMw,
              Math.abs(each.multiplier()),
              () -> wires.sensitivities(network, limit, sign),
              true,
              limit.subject.lost(),
              limit.subject.cured()));
    }
    binding.sort(
        Comparator.comparing(BindingLimit::kind)
            .thenComparingInt(BindingLimit::element)
            .thenComparingInt(BindingLimit::outage));
    return binding;
  }

  /** The DC links that are at a bound and would earn from carrying more. */
  static List<BindingLimit> ofLinks(Network network, Prices prices, double[] linkMw) {
    List<BindingLimit> binding = new ArrayList<>();
    for (GridLink link : network.links()) {
      for (int sign = -1; sign <= 1 && link.maxMw() > link.minMw(); sign += 2) {
        double bound = sign > 0 ? link.maxMw() : link.minMw();
        double lossSlope = link.lossFactor() * (bound == 0 ? sign : Math.signum(bound));
        double gain =
            sign * (prices.physical(link.to()) * (1 - lossSlope) - prices.physical(link.from()));
        double flow = linkMw[link.index()];
        if (gain > NEGLIGIBLE_PRICE && Math.abs(flow - bound) < MarketRows.TOLERANCE_MW) {
          binding.add(
              new BindingLimit(
                  Kind.DC_LINK,
                  link.id(),
                  link.index(),
                  -1,
                  flow,
                  bound,
                  gain,
                  () -> new double[0]));
        }
      }
    }
    return binding;
  }
}

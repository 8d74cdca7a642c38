package org.flowgate.schemes.pricesignals.internal.operator;

import java.util.List;
import java.util.stream.IntStream;
import org.flowgate.market.Stage;
import org.flowgate.schemes.pricesignals.internal.common.CostLine;

/**
 * One set of adders.
 *
 * @param believed the cost lines from which it was made
 * @param target the dispatch that it aims at, with its prices on the operator's scale
 * @param targetMw the same dispatch as the outputs of the responders
 * @param constants by island: a bus's adder is this less its price in the target
 * @param dueAtLimits what the adders collect in $/h when every priced limit is just reached
 * @param isOptimum false for a compromise between two signals, which proves nothing if it is met
 */
public record Signal(
    List<CostLine> believed,
    Stage target,
    double[] targetMw,
    double[] constants,
    double[] adders,
    double dueAtLimits,
    boolean isOptimum) {

  /** What the adders collect beyond their due: the overloads, valued at their prices. */
  double excess(double[] responseMw) {
    return collected(adders, responseMw) - dueAtLimits;
  }

  /** The signal that lies a share of the way from this one to another. */
  Signal towards(Signal other, double share) {
    Stage between =
        other
            .target
            .withLinkMw(mix(target.linkMw(), other.target.linkMw(), share))
            .withPrices(mix(target.prices(), other.target.prices(), share));
    return new Signal(
        other.believed,
        between,
        mix(targetMw, other.targetMw, share),
        mix(constants, other.constants, share),
        mix(adders, other.adders, share),
        dueAtLimits + share * (other.dueAtLimits - dueAtLimits),
        false);
  }

  static double collected(double[] adders, double[] mw) {
    return IntStream.range(0, adders.length).mapToDouble(r -> adders[r] * mw[r]).sum();
  }

  private static double[] mix(double[] from, double[] to, double share) {
    return IntStream.range(0, from.length)
        .mapToDouble(i -> from[i] + share * (to[i] - from[i]))
        .toArray();
  }
}

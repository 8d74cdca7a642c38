package org.flowgate.schemes.pricesignals.internal;

import java.util.stream.IntStream;
import org.flowgate.grid.dc.DcState;
import org.flowgate.schemes.pricesignals.internal.market.SimulatedMarket;
import org.flowgate.schemes.pricesignals.internal.operator.Signal;

/**
 * One set of adders and the market's answer.
 *
 * @param state of the network, after the answer
 * @param scale the factor K that the operator drew from it; NaN where it drew none
 */
record Round(
    Signal signal,
    SimulatedMarket.Outcome response,
    DcState state,
    double overloadMw,
    double scale) {

  /** The largest distance of a responder from its target. */
  double missMw() {
    double[] targetMw = signal.targetMw();
    return IntStream.range(0, targetMw.length)
        .mapToDouble(r -> Math.abs(response.mw()[r] - targetMw[r]))
        .max()
        .orElse(0);
  }
}

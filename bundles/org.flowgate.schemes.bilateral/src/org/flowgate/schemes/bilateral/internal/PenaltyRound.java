package org.flowgate.schemes.bilateral.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.flowgate.grid.dc.WorstOverload;

/**
 * One transaction matrix and what it does to the network.
 *
 * @param penalties in $/MWh, on top of the original prices, as they stood when it was allocated
 */
record PenaltyRound(
    List<PairTrade> trades,
    Map<PairTrade.Pair, Double> penalties,
    Quantities quantities,
    List<WorstOverload> overloads) {

  double overloadMw() {
    return overloads.stream().mapToDouble(WorstOverload::excessMw).sum();
  }

  double penalty(PairTrade trade) {
    return penalties.getOrDefault(trade.pair(), 0.0);
  }

  boolean hasMatrixOf(PenaltyRound other) {
    return trades.size() == other.trades.size()
        && IntStream.range(0, trades.size())
            .allMatch(i -> isSame(trades.get(i), other.trades.get(i)));
  }

  private static boolean isSame(PairTrade a, PairTrade b) {
    return a.pair().equals(b.pair()) && Math.abs(a.mw() - b.mw()) <= PairTrade.NEGLIGIBLE_MW;
  }
}

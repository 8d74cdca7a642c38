package org.flowgate.schemes.coupling.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.flowgate.market.clearing.NetworkModel.PositionLimit;

/**
 * Fits a box of transfer capacities inside the flow-based domain, as Europe's operators do for
 * their fallback auctions. The margin left on each critical branch is shared equally among the
 * exchanges that load it, each exchange grows by the least that its branches allow, and this is
 * repeated until none can grow. Relief by counterflow is not counted, so every combination of
 * trades within the capacities lies in the domain.
 */
final class NtcExtraction {
  private static final double INSENSITIVE = 1e-9;
  private static final double NEGLIGIBLE_MW = 1e-9;
  private static final double ROUNDING_MW = 1e-6;
  private static final int MOST_ROUNDS = 1000;

  /** Trade in one direction between two areas. It gets its reserve first, and at most its cap. */
  record Exchange(int from, int to, double reservedMw, double capMw) {}

  /** One direction of a critical branch, with the MW that each exchange puts on it per MW. */
  private record Side(double marginMw, double[] loads) {}

  private final List<Exchange> exchanges;
  private final List<Side> sides = new ArrayList<>();
  private final double[] mw;
  private final boolean[] stopped;

  private NtcExtraction(List<PositionLimit> domain, List<Exchange> exchanges) {
    this.exchanges = exchanges;
    mw = exchanges.stream().mapToDouble(e -> Math.min(e.reservedMw(), e.capMw())).toArray();
    stopped = new boolean[mw.length];
    for (PositionLimit limit : domain) {
      addSide(limit, 1, limit.maxMw() - limit.offsetMw());
      addSide(limit, -1, limit.offsetMw() - limit.minMw());
    }
  }

  static NtcExtraction of(List<PositionLimit> domain, List<Exchange> exchanges) {
    NtcExtraction extraction = new NtcExtraction(domain, exchanges);
    int round = 0;
    while (round < MOST_ROUNDS && extraction.grow()) {
      round++;
    }
    return extraction;
  }

  /** Infinite if nothing limits the exchange. */
  double capacityMw(int exchange) {
    return mw[exchange];
  }

  /** The most flow that trades within the capacities can put on an element in one direction. */
  double mostMw(CriticalElement element, int direction) {
    double sum = 0;
    for (int e = 0; e < mw.length; e++) {
      double load =
          direction
              * (element.factors[exchanges.get(e).from()] - element.factors[exchanges.get(e).to()]);
      sum += load > INSENSITIVE ? load * mw[e] : 0;
    }
    return sum;
  }

  /** Whether all capacities can be used at once, which only reserves can spoil. */
  boolean fits() {
    return sides.stream()
        .allMatch(side -> leftMw(side) >= Math.min(0, side.marginMw()) - ROUNDING_MW);
  }

  private double leftMw(Side side) {
    double left = side.marginMw();
    for (int e = 0; e < mw.length; e++) {
      left -= side.loads()[e] > 0 ? side.loads()[e] * mw[e] : 0;
    }
    return left;
  }

  private void addSide(PositionLimit limit, int sign, double marginMw) {
    if (Double.isFinite(marginMw)) {
      double[] loads =
          exchanges.stream()
              .mapToDouble(
                  e -> sign * (limit.factors().get(e.from()) - limit.factors().get(e.to())))
              .map(load -> load > INSENSITIVE ? load : 0)
              .toArray();
      sides.add(new Side(marginMw, loads));
    }
  }

  /** Runs one round, and returns whether any exchange may grow further. */
  private boolean grow() {
    double[] step = new double[mw.length];
    Arrays.setAll(step, e -> stopped[e] ? 0 : exchanges.get(e).capMw() - mw[e]);
    for (Side side : sides) {
      double left = leftMw(side);
      long sharers =
          IntStream.range(0, mw.length).filter(e -> side.loads()[e] > 0 && !stopped[e]).count();
      for (int e = 0; e < mw.length; e++) {
        if (side.loads()[e] > 0 && !stopped[e]) {
          step[e] = Math.min(step[e], Math.max(0, left) / sharers / side.loads()[e]);
        }
      }
    }
    boolean growing = false;
    for (int e = 0; e < mw.length; e++) {
      mw[e] += step[e];
      stopped[e] = step[e] < NEGLIGIBLE_MW || Double.isInfinite(mw[e]);
      growing |= !stopped[e];
    }
    return growing;
  }
}

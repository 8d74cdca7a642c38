package org.flowgate.schemes.pricesignals.internal.market;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.flowgate.grid.Network;
import org.flowgate.schemes.pricesignals.internal.common.CostLine;
import org.flowgate.schemes.pricesignals.internal.common.Responder;

/**
 * One price on each island, at which every responder produces P = (price - b - adder) / c within
 * its range.
 */
public final class SimulatedMarket {
  private final List<Responder> responders;
  private final List<CostLine> costs;
  private final List<int[]> islands;
  private final Random random;

  /** The standard deviation of each responder's error; zero without noise. */
  private final double[] noiseMw;

  /** The output of each responder, and the price of each island: NaN where it has no responder. */
  public record Outcome(double[] mw, double[] prices) {}

  public SimulatedMarket(
      Network network,
      List<Responder> responders,
      List<CostLine> costs,
      double[] noiseMw,
      long seed) {
    this.responders = responders;
    this.costs = costs;
    this.noiseMw = noiseMw.clone();
    islands = Responder.byIsland(responders, network);
    random = new Random(seed);
  }

  /**
   * Clears the market. Noise moves each supply curve sideways, so that the outcome still balances.
   *
   * @param demandMw what the responders of each island must inject together
   * @param adders charged per MW of output, in $/MWh
   */
  public Outcome respond(double[] demandMw, double[] adders) {
    CostLine[] lines = new CostLine[responders.size()];
    for (int r = 0; r < lines.length; r++) {
      CostLine cost = costs.get(r);
      lines[r] = cost.plus(adders[r] - cost.slope() * noiseMw[r] * random.nextGaussian());
    }
    double[] prices = new double[islands.size()];
    Arrays.setAll(prices, island -> price(islands.get(island), lines, demandMw[island]));
    double[] mw = new double[lines.length];
    Arrays.setAll(mw, r -> output(r, lines, prices[responders.get(r).island()]));
    return new Outcome(mw, prices);
  }

  /** Supply is linear between the prices at which a responder reaches an end of its range. */
  private double price(int[] members, CostLine[] lines, double demandMw) {
    if (members.length == 0) {
      return Double.NaN;
    }
    double[] kinks =
        Arrays.stream(members)
            .mapToObj(
                r ->
                    DoubleStream.of(
                        lines[r].priceAt(responders.get(r).minMw()),
                        lines[r].priceAt(responders.get(r).maxMw())))
            .flatMapToDouble(ends -> ends)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    int below = -1;
    int above = kinks.length;
    while (above - below > 1) {
      int middle = (below + above) >>> 1;
      if (supply(members, lines, kinks[middle]) < demandMw) {
        below = middle;
      } else {
        above = middle;
      }
    }
    double low = below < 0 ? kinks[0] - 1 : kinks[below];
    double high = above == kinks.length ? low + 1 : kinks[above];
    double atLow = supply(members, lines, low);
    double atHigh = supply(members, lines, high);
    if (atHigh == atLow) {
      return below < 0 ? high : low;
    }
    return low + (high - low) * (demandMw - atLow) / (atHigh - atLow);
  }

  private double supply(int[] members, CostLine[] lines, double price) {
    return Arrays.stream(members).mapToDouble(r -> output(r, lines, price)).sum();
  }

  private double output(int r, CostLine[] lines, double price) {
    return responders.get(r).clamp(lines[r].mwAt(price));
  }
}

package org.flowgate.schemes.bilateral.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.flowgate.grid.BidCurve;
import org.flowgate.grid.Grid;
import org.flowgate.grid.MarketData;
import org.flowgate.market.SchemeContext;
import org.flowgate.schemes.bilateral.internal.Parties.Party;

/** Sets the original price of every pair: as the case gives it, or by seeded haggling. */
final class Negotiation {
  /** In $/MWh for each MW by which the buyer's demand has changed. */
  private static final double LARGEST_WEIGHT = 0.001;

  /** In $/MWh. */
  private static final double LARGEST_STEP = 0.01;

  private Negotiation() {}

  /** Returns the prices in $/MWh by buyer and seller. */
  static double[][] prices(SchemeContext context, Parties parties, Volumes volumes) {
    double[][] prices = given(context.grid(), parties);
    double[] offers = offers(context.grid(), parties, volumes);
    String who = context.get(BilateralScheme.NEGOTIATE);
    long seed = context.get(BilateralScheme.SEED);
    for (int b = 0; b < prices.length; b++) {
      context.progress().checkCancelled();
      double changeMw = volumes.demand()[b] * context.get(BilateralScheme.DEMAND_CHANGE) / 100;
      // Each pair draws from its own stream, so that the order of the parties does not matter.
      long buyerSeed =
          new SplittableRandom(seed << 32 ^ parties.buyers().get(b).name().hashCode()).nextLong();
      for (int s = 0; s < offers.length; s++) {
        boolean isGiven = !Double.isNaN(prices[b][s]);
        prices[b][s] = isGiven ? prices[b][s] : offers[s];
        if (who.equals("all") || who.equals("missing") && !isGiven) {
          long pairSeed = buyerSeed + parties.sellers().get(s).name().hashCode();
          prices[b][s] = haggle(prices[b][s], changeMw, new SplittableRandom(pairSeed));
        }
      }
    }
    return prices;
  }

  /** The bid rises and the ask falls until they meet, and the bid is the price. */
  static double haggle(double previousPrice, double demandChangeMw, SplittableRandom random) {
    double bid = random.nextDouble(LARGEST_WEIGHT) * demandChangeMw;
    double ask = random.nextDouble(LARGEST_WEIGHT) * demandChangeMw;
    while (bid < ask) {
      bid += random.nextDouble(LARGEST_STEP);
      ask -= random.nextDouble(LARGEST_STEP);
    }
    return previousPrice + bid;
  }

  private static double[][] given(Grid grid, Parties parties) {
    double[][] prices = new double[parties.buyers().size()][parties.sellers().size()];
    Arrays.stream(prices).forEach(row -> Arrays.fill(row, Double.NaN));
    int[] buyers = parties.positions(parties.buyers());
    int[] sellers = parties.positions(parties.sellers());
    for (MarketData.Pair pair : grid.marketData().bilateralPrices()) {
      if (buyers[pair.buyer()] >= 0 && sellers[pair.seller()] >= 0) {
        prices[buyers[pair.buyer()]][sellers[pair.seller()]] = pair.value();
      }
    }
    return prices;
  }

  /** A seller with no offer asks the mean of its given prices, or else of the others' offers. */
  private static double[] offers(Grid grid, Parties parties, Volumes volumes) {
    Map<Integer, Double> meanGiven =
        grid.marketData().bilateralPrices().stream()
            .collect(
                Collectors.groupingBy(
                    MarketData.Pair::seller, Collectors.averagingDouble(MarketData.Pair::value)));
    double demand = Arrays.stream(volumes.demand()).sum();
    double[] offers = new double[parties.sellers().size()];
    for (int s = 0; s < offers.length; s++) {
      Party seller = parties.sellers().get(s);
      offers[s] = meanGiven.getOrDefault(seller.unit(), Double.NaN);
      if (parties.competes(seller) && grid.units().get(seller.unit()).hasBid()) {
        BidCurve bid = grid.units().get(seller.unit()).bid();
        double most = Math.min(volumes.maySell()[s], demand);
        offers[s] = most > 0 ? (bid.value(most) - bid.value(0)) / most : bid.priceAbove(0);
      }
    }
    double mean = Arrays.stream(offers).filter(Double::isFinite).average().orElse(0);
    Arrays.setAll(offers, s -> Double.isNaN(offers[s]) ? mean : offers[s]);
    return offers;
  }
}

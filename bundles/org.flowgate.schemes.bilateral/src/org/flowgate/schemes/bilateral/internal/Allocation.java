package org.flowgate.schemes.bilateral.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns prices into a transaction matrix. Each buyer names its cheapest seller that has something
 * left, and the named pair with the highest price trades all that it can. What sellers must sell is
 * placed first.
 */
final class Allocation {
  private final PriceBoard board;
  private final double[] demand;
  private final double[] mustSell;
  private final double[] maySell;
  private final Map<PairTrade.Pair, Double> traded = new HashMap<>();

  Allocation(PriceBoard board, Volumes volumes) {
    this.board = board;
    demand = volumes.demand().clone();
    mustSell = volumes.mustSell().clone();
    maySell = volumes.maySell().clone();
  }

  /** Makes a trade, as far as both parties have anything left, and returns its MW. */
  double trade(int buyer, int seller, double wantedMw) {
    double mw = Math.min(wantedMw, Math.min(demand[buyer], maySell[seller]));
    if (mw > 0) {
      traded.merge(new PairTrade.Pair(buyer, seller), mw, Double::sum);
      demand[buyer] -= mw;
      mustSell[seller] -= mw;
      maySell[seller] -= mw;
    }
    return Math.max(0, mw);
  }

  /** Places the remaining demand, and returns the matrix in the order of buyers and sellers. */
  List<PairTrade> complete() {
    place(mustSell);
    place(maySell);
    return traded.entrySet().stream()
        .map(cell -> new PairTrade(cell.getKey().buyer(), cell.getKey().seller(), cell.getValue()))
        .sorted(PairTrade.BY_BUYER_AND_SELLER)
        .toList();
  }

  /** The MW that sellers must sell and no buyer has taken. */
  double unsoldMw() {
    return Arrays.stream(mustSell).filter(mw -> mw > PairTrade.NEGLIGIBLE_MW).sum();
  }

  private void place(double[] left) {
    int[] choice = new int[demand.length];
    int[] named = new int[demand.length];
    double[] price = new double[demand.length];
    Arrays.fill(named, -1);
    while (true) {
      int best = -1;
      for (int b = 0; b < demand.length; b++) {
        if (demand[b] <= PairTrade.NEGLIGIBLE_MW) {
          continue;
        }
        if (named[b] < 0 || left[named[b]] <= PairTrade.NEGLIGIBLE_MW) {
          int[] ranking = board.ranking(b);
          while (choice[b] < ranking.length
              && left[ranking[choice[b]]] <= PairTrade.NEGLIGIBLE_MW) {
            choice[b]++;
          }
          if (choice[b] == ranking.length) {
            continue;
          }
          named[b] = ranking[choice[b]];
          price[b] = board.rounded(b, named[b]);
        }
        if (best < 0 || price[b] > price[best]) {
          best = b;
        }
      }
      if (best < 0) {
        return;
      }
      trade(best, named[best], left[named[best]]);
    }
  }
}

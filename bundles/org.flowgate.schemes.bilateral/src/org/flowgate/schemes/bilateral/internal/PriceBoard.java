package org.flowgate.schemes.bilateral.internal;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.flowgate.market.Progress;

/** The price of every pair, penalties included, and each buyer's sellers from the cheapest up. */
final class PriceBoard {
  /** Prices that agree to nine decimals are equal. */
  private static final double RESOLUTION = 1e9;

  private final double[][] original;
  private final double[][] current;
  private final int[][] ranking;
  private Map<PairTrade.Pair, Double> penalties = Map.of();

  PriceBoard(Parties parties, double[][] original, Progress progress) {
    this.original = original;
    current = original.clone();
    ranking = new int[original.length][];
    for (int b = 0; b < ranking.length; b++) {
      progress.checkCancelled();
      int buyer = b;
      int island = parties.buyers().get(b).island();
      ranking[b] =
          IntStream.range(0, parties.sellers().size())
              .filter(s -> parties.sellers().get(s).island() == island)
              .boxed()
              .sorted(Comparator.comparingDouble(s -> rounded(buyer, s)))
              .mapToInt(s -> s)
              .toArray();
    }
  }

  double original(PairTrade trade) {
    return original[trade.buyer()][trade.seller()];
  }

  /** The price as it is compared, in billionths of $/MWh. */
  double rounded(int buyer, int seller) {
    return Math.rint(current[buyer][seller] * RESOLUTION) + 0.0;
  }

  /** The sellers on a buyer's island, cheapest first and in their listed order where equal. */
  int[] ranking(int buyer) {
    return ranking[buyer];
  }

  Map<PairTrade.Pair, Double> penalties() {
    return penalties;
  }

  /** Replaces all penalties, which are in $/MWh. */
  void impose(Map<PairTrade.Pair, Double> imposed) {
    Set<Integer> touched = new HashSet<>();
    for (PairTrade.Pair pair : penalties.keySet()) {
      current[pair.buyer()][pair.seller()] = original[pair.buyer()][pair.seller()];
      touched.add(pair.buyer());
    }
    imposed.forEach(
        (pair, penalty) -> {
          // A buyer shares its row with the original prices until its first penalty.
          if (current[pair.buyer()] == original[pair.buyer()]) {
            current[pair.buyer()] = original[pair.buyer()].clone();
          }
          current[pair.buyer()][pair.seller()] += penalty;
          touched.add(pair.buyer());
        });
    penalties = imposed;
    touched.forEach(this::rankAgain);
  }

  /** Few prices of a buyer change in a round, so an insertion sort is nearly linear. */
  private void rankAgain(int buyer) {
    int[] sellers = ranking[buyer];
    for (int i = 1; i < sellers.length; i++) {
      int seller = sellers[i];
      int place = i;
      while (place > 0 && isCheaper(buyer, seller, sellers[place - 1])) {
        sellers[place] = sellers[place - 1];
        place--;
      }
      sellers[place] = seller;
    }
  }

  private boolean isCheaper(int buyer, int seller, int other) {
    int order = Double.compare(rounded(buyer, seller), rounded(buyer, other));
    return order < 0 || order == 0 && seller < other;
  }
}

package org.flowgate.schemes.bilateral.internal;

import java.util.Comparator;

/** The MW that a buyer takes from a seller, both by their positions among the {@link Parties}. */
record PairTrade(int buyer, int seller, double mw) {
  /** Amounts and overloads up to this count as zero. */
  static final double NEGLIGIBLE_MW = 1e-6;

  static final Comparator<PairTrade> BY_BUYER_AND_SELLER =
      Comparator.comparingInt(PairTrade::buyer).thenComparingInt(PairTrade::seller);

  Pair pair() {
    return new Pair(buyer, seller);
  }

  /** A cell of the matrix. */
  record Pair(int buyer, int seller) {}
}

package org.flowgate.market.internal.bidding;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.grid.BidCurve;
import org.flowgate.grid.Unit;
import org.flowgate.market.Options;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Wording;

/** What an owner does with all its generators: a mark-up and a withholding, both as shares. */
record OwnerStrategy(double markUp, double withheld) {
  private static final double FAR = Double.POSITIVE_INFINITY;

  /** Every pair that the options allow, by withholding and then by mark-up, true cost first. */
  static List<OwnerStrategy> allowed(Options options) throws SchemeException {
    List<Double> markUps = BiddingOptions.shares(options, BiddingOptions.MARK_UPS, -100, FAR);
    return BiddingOptions.shares(options, BiddingOptions.WITHHOLDING, 0, 100).stream()
        .flatMap(withheld -> markUps.stream().map(markUp -> new OwnerStrategy(markUp, withheld)))
        .toList();
  }

  /**
   * Offers c + m |c|, but at most the greater of the cap and c. A negative cost rises to 0 at most,
   * so that prices keep their order.
   *
   * @param priceCap NaN if there is none
   */
  Unit offer(Unit generator, double priceCap) {
    if (!generator.isFlexible()) {
      return generator;
    }
    Unit offer = generator;
    if (markUp != 0) {
      double cap = Double.isNaN(priceCap) ? FAR : priceCap;
      double belowZero = Math.max(0, 1 - markUp);
      Repricing marked =
          new Repricing(
              cost -> Math.min(cost * (cost < 0 ? belowZero : 1 + markUp), Math.max(cap, cost)),
              0,
              cap,
              cap / (1 + markUp),
              cap / belowZero);
      BidCurve curve = BidCurve.of(marked.of(generator.bid(), -FAR, FAR));
      offer =
          generator.withBid(
              curve.worth(generator.fixedMw(), generator.bid().value(generator.fixedMw())));
    }
    double range = generator.maxMw() - generator.minMw();
    return withheld > 0 && Double.isFinite(range)
        ? offer.withRange(generator.minMw(), generator.minMw() + (1 - withheld) * range)
        : offer;
  }

  /** "+25%", "20% withheld" or "at cost". */
  String describe() {
    List<String> parts = new ArrayList<>();
    if (markUp != 0) {
      parts.add((markUp > 0 ? "+" : "") + Wording.number(percent(markUp)) + "%");
    }
    if (withheld != 0) {
      parts.add(Wording.number(percent(withheld)) + "% withheld");
    }
    return parts.isEmpty() ? "at cost" : String.join(" with ", parts);
  }

  /** As it was typed, without the rounding of a division by 100. */
  static double percent(double share) {
    return Math.rint(share * 1e10) / 1e8;
  }
}

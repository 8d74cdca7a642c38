package org.flowgate.market.internal.bidding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.flowgate.grid.BidCurve;
import org.flowgate.grid.Unit;

/**
 * The market offer of a unit of which a share anticipates the redispatch. That part offers a r + (1
 * - a) c, with r the price that it expects for moves and a its foresight, and the rest offers its
 * cost c. Quantities here are injections, so a load is a generator with a negative output.
 */
final class GamingOffer {
  private static final double NEGLIGIBLE_MW = 1e-9;
  private static final double SAME_PRICE = 1e-9;

  private final Unit unit;
  private final double share;
  private final double leastMw;
  private final double mostMw;
  private final List<Block> gaming = new ArrayList<>();
  private final List<Block> whole = new ArrayList<>();

  /**
   * A stretch on which offer and cost are linear, and the share of it that is the gaming part's.
   */
  private record Block(
      double mw,
      double firstOffer,
      double lastOffer,
      double firstCost,
      double lastCost,
      double gamed) {
    boolean isFlat() {
      return lastOffer - firstOffer <= SAME_PRICE;
    }

    Block scaled(double factor) {
      return new Block(factor * mw, firstOffer, lastOffer, firstCost, lastCost, gamed);
    }

    /** What is offered between two prices that none of its ends lies between. */
    double mwBetween(double low, double high) {
      return isFlat() || firstOffer > low || lastOffer < high
          ? 0
          : mw * (high - low) / (lastOffer - firstOffer);
    }

    /** The profit from selling its first MW at a price, valued by its offer. */
    double profit(double soldMw, double price) {
      return soldMw * (price - firstOffer - (lastOffer - firstOffer) * soldMw / mw / 2);
    }

    double bestProfit(double price) {
      double part =
          isFlat()
              ? Math.signum(price - firstOffer)
              : (price - firstOffer) / (lastOffer - firstOffer);
      return profit(mw * Math.max(0, Math.min(1, part)), price);
    }
  }

  /** Takes a unit with a finite range. */
  GamingOffer(Unit unit, double expected, double share, double foresight) {
    this.unit = unit;
    this.share = share;
    leastMw = Math.min(unit.sign() * unit.minMw(), unit.sign() * unit.maxMw());
    mostMw = Math.max(unit.sign() * unit.minMw(), unit.sign() * unit.maxMw());
    double upMw = unit.adjustment().map(Unit.Adjustment::maxUpMw).orElse(Double.POSITIVE_INFINITY);
    double downMw =
        unit.adjustment().map(Unit.Adjustment::maxDownMw).orElse(Double.POSITIVE_INFINITY);
    // A unit that cannot move as far as r would take it values a sale by its cost where it ends.
    DoubleUnaryOperator offer =
        mw -> {
          double floor = mw - downMw < leastMw ? Double.NEGATIVE_INFINITY : cost(mw - downMw);
          double ceiling = mw + upMw > mostMw ? Double.POSITIVE_INFINITY : cost(mw + upMw);
          return foresight * Math.max(floor, Math.min(ceiling, expected))
              + (1 - foresight) * cost(mw);
        };
    double[] cuts = cuts(expected, upMw, downMw);
    List<Block> parts = new ArrayList<>();
    for (int i = 1; i < cuts.length; i++) {
      if (cuts[i] - cuts[i - 1] > NEGLIGIBLE_MW) {
        gaming.add(block(cuts[i - 1], cuts[i], offer, 1).scaled(share));
        parts.add(block(cuts[i - 1], cuts[i], this::cost, 0).scaled(1 - share));
      }
    }
    if (share < 1) {
      parts.addAll(gaming);
      merge(parts);
    } else {
      whole.addAll(gaming);
    }
  }

  private double cost(double injection) {
    return unit.bid().priceAbove(unit.sign() * injection);
  }

  /** Where the cost bends or passes r, and where it does so one move away. */
  private double[] cuts(double expected, double upMw, double downMw) {
    DoubleStream.Builder bends = DoubleStream.builder();
    for (BidCurve.Piece piece : unit.bid().pieces(unit.minMw(), unit.maxMw())) {
      bends.add(piece.fromMw()).add(piece.toMw());
      if (piece.slope() != 0 && unit.adjustment().isPresent()) {
        bends.add((expected - piece.intercept()) / piece.slope());
      }
    }
    return bends
        .build()
        .map(mw -> unit.sign() * mw)
        .flatMap(mw -> DoubleStream.of(mw, mw + downMw, mw - upMw))
        .filter(mw -> mw >= leastMw && mw <= mostMw)
        .sorted()
        .toArray();
  }

  /** Lines are read off two inner points, since prices may jump at the ends. */
  private Block block(double from, double to, DoubleUnaryOperator offer, double gamed) {
    double early = from + (to - from) / 4;
    double late = to - (to - from) / 4;
    double offerRise = offer.applyAsDouble(late) - offer.applyAsDouble(early);
    double costRise = cost(late) - cost(early);
    return new Block(
        to - from,
        offer.applyAsDouble(early) - offerRise / 2,
        offer.applyAsDouble(late) + offerRise / 2,
        cost(early) - costRise / 2,
        cost(late) + costRise / 2,
        gamed);
  }

  /** Adds up what the two parts offer at each price. Flat blocks that tie go by their cost. */
  private void merge(List<Block> parts) {
    double[] prices =
        parts.stream()
            .flatMapToDouble(b -> DoubleStream.of(b.firstOffer(), b.lastOffer()))
            .map(price -> price + 0.0)
            .sorted()
            .distinct()
            .toArray();
    for (int i = 0; i < prices.length; i++) {
      double low = prices[i];
      double high = prices[Math.min(i + 1, prices.length - 1)];
      parts.stream()
          .filter(block -> block.isFlat() && Double.compare(block.firstOffer() + 0.0, low) == 0)
          .sorted(Comparator.comparingDouble(Block::firstCost))
          .forEach(whole::add);
      double mw = parts.stream().mapToDouble(block -> block.mwBetween(low, high)).sum();
      double gamed =
          parts.stream().mapToDouble(block -> block.gamed() * block.mwBetween(low, high)).sum();
      if (mw > NEGLIGIBLE_MW) {
        whole.add(new Block(mw, low, high, low, high, gamed / mw));
      }
    }
  }

  /** The offer of both parts. What is sold in any case is worth its cost. */
  BidCurve offer() {
    return curve(
        Block::firstOffer, block -> block.isFlat() ? block.firstOffer() : block.lastOffer());
  }

  /** The true cost of each piece of {@link #offer}. */
  BidCurve cost() {
    return curve(Block::firstCost, Block::lastCost);
  }

  private BidCurve curve(ToDoubleFunction<Block> first, ToDoubleFunction<Block> last) {
    List<BidCurve.Piece> pieces = new ArrayList<>();
    double from = leastMw;
    for (Block block : whole) {
      double slope = (last.applyAsDouble(block) - first.applyAsDouble(block)) / block.mw();
      double a = unit.sign() * from;
      double b = unit.sign() * (from + block.mw());
      pieces.add(
          unit.isGenerator() ? pieces.size() : 0,
          new BidCurve.Piece(
              Math.min(a, b),
              Math.max(a, b),
              first.applyAsDouble(block) - slope * from,
              slope == 0 ? 0 : unit.sign() * slope));
      from += block.mw();
    }
    return pieces.isEmpty()
        ? unit.bid()
        : BidCurve.of(pieces).worth(unit.minMw(), unit.bid().value(unit.minMw()));
  }

  /** The gaming part's injection above its least, when the unit trades a quantity. */
  double gamedMw(double tradedMw) {
    double left = unit.sign() * tradedMw - leastMw;
    double gamed = 0;
    for (Block block : whole) {
      gamed += block.gamed() * Math.max(0, Math.min(block.mw(), left));
      left -= block.mw();
    }
    return gamed;
  }

  /** What the gaming part would gain by choosing anew at a market price, valued by this offer. */
  double regret(double gamedMw, double price) {
    double left = gamedMw;
    double regret = 0;
    for (Block block : gaming) {
      regret +=
          block.bestProfit(price) - block.profit(Math.max(0, Math.min(block.mw(), left)), price);
      left -= block.mw();
    }
    return regret;
  }

  /** The mean price of a move whose gaming part asks r, while the rest asks its cost. */
  double priceAsBid(double fromMw, double toMw, double marginalPrice) {
    if (share >= 1) {
      return marginalPrice;
    }
    double gamedFrom = unit.sign() * (share * leastMw + gamedMw(fromMw));
    double restCost =
        (1 - share)
            * (unit.bid().value(toMw) - unit.bid().value((fromMw - gamedFrom) / (1 - share)));
    return (marginalPrice * (share * toMw - gamedFrom) + restCost) / (toMw - fromMw);
  }
}

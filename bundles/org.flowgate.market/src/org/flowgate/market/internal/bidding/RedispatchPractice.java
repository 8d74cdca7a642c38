package org.flowgate.market.internal.bidding;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.flowgate.grid.BidCurve;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.MoveTerms;
import org.flowgate.market.Options;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.internal.offers.Offered;

/** Redispatch as it is practised: a limited pool, mark-ups on moves, and paid curtailment. */
final class RedispatchPractice implements Conduct {
  private static final double FAR = Double.POSITIVE_INFINITY;

  private final Set<Integer> held;
  private final Set<Integer> markedUp;
  private final double markUp;
  private final double markUpShare;
  private final double compensation;

  RedispatchPractice(Options options, Grid grid) throws SchemeException {
    held = BiddingOptions.units(options, BiddingOptions.NOT_REDISPATCHED, grid);
    markUp = BiddingOptions.read(options, BiddingOptions.MOVE_MARK_UP);
    markUpShare = BiddingOptions.read(options, BiddingOptions.MOVE_MARK_UP_SHARE) / 100;
    markedUp =
        markUp + markUpShare > 0
            ? BiddingOptions.units(options, BiddingOptions.MARKED_UP, grid)
            : Set.of();
    compensation = BiddingOptions.read(options, BiddingOptions.CURTAILMENT_COMPENSATION);
  }

  boolean changesAnything() {
    return !held.isEmpty() || changesPrices();
  }

  boolean changesPrices() {
    return !markedUp.isEmpty() || !Double.isNaN(compensation);
  }

  boolean isInPool(Unit unit) {
    return !held.contains(unit.index());
  }

  @Override
  public Offered market(Grid grid) {
    return Offered.atCost(grid);
  }

  @Override
  public Offered redispatch(Grid grid, Stage from, int stage) {
    return inPool(grid, from, unit -> offer(unit, scheduledMw(unit, from)));
  }

  @Override
  public MoveTerms terms(Offered offered, Stage from, double[] mw, double[] prices, int stage) {
    return changesPrices() ? MoveTerms.offered(offered.grid().units()) : MoveTerms.NONE;
  }

  /** Holds the units outside the pool, and lets the others make their offers. */
  Offered inPool(Grid grid, Stage from, UnaryOperator<Unit> offer) {
    List<Unit> units = new ArrayList<>();
    for (Unit unit : grid.units()) {
      // A window sets the range and the bid of storage, and holds it there if it must.
      if (!unit.isFlexible() || unit.isStorage()) {
        units.add(unit);
      } else if (isInPool(unit)) {
        units.add(offer.apply(unit));
      } else {
        double mw = scheduledMw(unit, from);
        units.add(unit.withRange(mw, mw));
      }
    }
    // The same grid shares its clearings with other set-ups.
    return new Offered(units.equals(grid.units()) ? grid : grid.withUnits(units), List.of(), held);
  }

  static double scheduledMw(Unit unit, Stage from) {
    return Math.max(unit.minMw(), Math.min(unit.maxMw(), from.mw(unit.index())));
  }

  /** More output or more load than scheduled is dearer to the operator, and so is less. */
  private Unit offer(Unit unit, double scheduledMw) {
    boolean compensated =
        !Double.isNaN(compensation) && unit.isGenerator() && unit.traits().kind().isCurtailable();
    if (unit.adjustment().isPresent() || !compensated && !markedUp.contains(unit.index())) {
      return unit;
    }
    double sign = markedUp.contains(unit.index()) ? unit.sign() : 0;
    Repricing less = Repricing.markUp(-sign * markUp, -sign * markUpShare);
    Repricing more = Repricing.markUp(sign * markUp, sign * markUpShare);
    List<BidCurve.Piece> pieces = new ArrayList<>();
    if (compensated) {
      // A unit that bids below minus the compensation would lose by it, and keeps to its bid.
      pieces.add(
          new BidCurve.Piece(
              -FAR, scheduledMw, Math.min(-compensation, unit.bid().priceBelow(scheduledMw)), 0));
    } else {
      pieces.addAll(less.of(unit.bid(), -FAR, scheduledMw));
    }
    pieces.addAll(more.of(unit.bid(), scheduledMw, FAR));
    return unit.withBid(BidCurve.of(pieces).worth(scheduledMw, unit.bid().value(scheduledMw)));
  }
}

package org.flowgate.market.internal.bidding;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.MoveTerms;
import org.flowgate.market.Stage;
import org.flowgate.market.internal.offers.Offered;

/** The conduct of one round of inc-dec gaming: market offers for some expected prices of moves. */
final class Anticipation implements Conduct {
  private final RedispatchPractice practice;
  private final boolean asBid;
  private final int gamedStage;
  private final Function<Unit, Optional<GamingOffer>> offers;
  private final List<Unit> bounded;

  /**
   * @param gamedStage the redispatch that is anticipated; earlier ones clear on the offers too
   * @param bounded copies of all units, with finite ranges for those that game
   * @param offers empty for a unit that bids its cost
   */
  Anticipation(
      RedispatchPractice practice,
      boolean asBid,
      int gamedStage,
      List<Unit> bounded,
      Function<Unit, Optional<GamingOffer>> offers) {
    this.practice = practice;
    this.asBid = asBid;
    this.gamedStage = gamedStage;
    this.bounded = bounded;
    this.offers = offers;
  }

  /** Nobody anticipates anything, but moves are chosen and paid as they are under gaming. */
  static Anticipation none(RedispatchPractice practice, boolean asBid, Grid grid) {
    return new Anticipation(practice, asBid, 0, grid.units(), unit -> Optional.empty());
  }

  Optional<GamingOffer> offerOf(Unit unit) {
    return offers.apply(unit);
  }

  /** A copy of a unit as it bids in the market. */
  Unit inMarket(Unit unit) {
    Unit range = bounded.get(unit.index());
    return offerOf(unit)
        .map(offer -> unit.withRange(range.minMw(), range.maxMw()).withBid(offer.offer()))
        .orElse(unit);
  }

  @Override
  public Offered market(Grid grid) {
    if (grid.units().stream().allMatch(unit -> offerOf(unit).isEmpty())) {
      return Offered.atCost(grid);
    }
    return new Offered(
        grid.withUnits(grid.units().stream().map(this::inMarket).toList()),
        grid.units().stream()
            .map(unit -> offerOf(unit).map(GamingOffer::cost).orElse(unit.bid()))
            .toList(),
        Set.of());
  }

  /** An adjustment bid still limits a move, but its prices give way to true costs. */
  @Override
  public Offered redispatch(Grid grid, Stage from, int stage) {
    Offered bids = stage < gamedStage ? market(grid) : Offered.atCost(grid);
    Offered pool =
        practice.inPool(
            bids.grid(),
            from,
            unit -> unit.adjustment().map(bid -> within(unit, bid, from)).orElse(unit));
    return new Offered(pool.grid(), bids.trueCosts(), pool.held());
  }

  private static Unit within(Unit unit, Unit.Adjustment bid, Stage from) {
    double mw = RedispatchPractice.scheduledMw(unit, from);
    double less = unit.isGenerator() ? bid.maxDownMw() : bid.maxUpMw();
    double more = unit.isGenerator() ? bid.maxUpMw() : bid.maxDownMw();
    return unit.withoutAdjustment()
        .withRange(Math.max(unit.minMw(), mw - less), Math.min(unit.maxMw(), mw + more));
  }

  @Override
  public MoveTerms terms(Offered offered, Stage from, double[] mw, double[] prices, int stage) {
    List<Unit> units = offered.grid().units();
    if (stage < gamedStage) {
      return MoveTerms.offered(units);
    }
    double[] paid = prices.clone();
    for (Unit unit : asBid ? units : List.<Unit>of()) {
      int i = unit.index();
      double fromMw = from.mw(i) + from.shedMw(i);
      paid[i] =
          offerOf(unit)
              .map(offer -> offer.priceAsBid(fromMw, mw[i], prices[i]))
              .orElseGet(
                  () -> (unit.bid().value(mw[i]) - unit.bid().value(fromMw)) / (mw[i] - fromMw));
    }
    return MoveTerms.offered(units).pricedAt(paid);
  }
}

package org.flowgate.market.internal.bidding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.flowgate.grid.BidCurve;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.StrategicBids;
import org.flowgate.market.details.DetailTable;

/** Sets a run with strategic offers beside the same run at true costs. */
final class BidderTable {
  private BidderTable() {}

  /**
   * Lists who bids away from cost, the greatest gain first, and returns the same for the stages.
   */
  static StrategicBids add(
      SchemeContext run, List<Unit> offers, Trial atCost, Trial shown, boolean equilibrium) {
    Grid grid = run.grid();
    List<StrategicBids.Bidder> bidders = new ArrayList<>();
    for (Unit unit : grid.units()) {
      int i = unit.index();
      Unit offer = offers.get(i);
      bidders.add(
          new StrategicBids.Bidder(
              meanPrice(unit.bid(), offer),
              meanPrice(offer.bid(), offer),
              Double.isFinite(unit.maxMw()) ? unit.maxMw() - offer.maxMw() : 0,
              shown.market().mw(i) - atCost.market().mw(i),
              shown.surplus(unit) - atCost.surplus(unit)));
    }
    double producers =
        grid.generators().stream().mapToDouble(unit -> bidders.get(unit.index()).gain()).sum();
    run.details()
        .figure("biddingGain", "Producers gain by bidding away from cost", producers, "$/h");
    List<Unit> strategic =
        grid.units().stream()
            .filter(unit -> bidders.get(unit.index()).isStrategic())
            .sorted(Comparator.comparingDouble(unit -> -bidders.get(unit.index()).gain()))
            .toList();
    if (!strategic.isEmpty()) {
      DetailTable table = run.details().table("bidders", "Who bids away from cost");
      table
          .column("Unit")
          .column("Kind")
          .column("Bus")
          .column("Owner")
          .column("Mean cost", "$/MWh")
          .column("Mean offer", "$/MWh");
      table
          .column("Withheld", "MW")
          .column("Market at cost", "MW")
          .column("Market", "MW")
          .column("Final", "MW")
          .column("Gain", "$/h");
      for (Unit unit : strategic) {
        int i = unit.index();
        StrategicBids.Bidder bidder = bidders.get(i);
        table.row(
            unit.id(),
            unit.isGenerator() ? "generator" : "load",
            grid.network().buses().get(unit.bus()).id(),
            unit.traits().owner(),
            bidder.cost(),
            bidder.offer(),
            bidder.withheldMw(),
            atCost.market().mw(i),
            shown.market().mw(i),
            shown.outcome().mw(i),
            bidder.gain());
      }
    }
    return new StrategicBids(bidders, equilibrium);
  }

  private static double meanPrice(BidCurve curve, Unit range) {
    double mw = range.maxMw() - range.minMw();
    return mw > 0 && Double.isFinite(mw)
        ? (curve.value(range.maxMw()) - curve.value(range.minMw())) / mw
        : curve.priceAbove(range.minMw());
  }
}

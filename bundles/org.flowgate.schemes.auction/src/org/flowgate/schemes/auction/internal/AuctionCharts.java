package org.flowgate.schemes.auction.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flowgate.grid.Network;
import org.flowgate.grid.ac.Limit;
import org.flowgate.grid.ac.Margin;
import org.flowgate.market.details.DetailChart;
import org.flowgate.market.details.Details;
import org.flowgate.schemes.auction.internal.OrderBook.Block;

/** The scheme's charts. */
final class AuctionCharts {
  /** Offers far beyond all demand would squeeze the crossing into a corner. */
  private static final double OFFERS_OVER_DEMAND = 2;

  private static final int BUSES_SHOWN = 4;
  private static final int STATES_SHOWN = 12;

  /** Voltage curves go on past the limits, to the collapse or to this multiple of the margin. */
  private static final double CURVE_REACH = 4;

  private AuctionCharts() {}

  static void auction(Details details, Auction auction) {
    List<Block> offers = auction.book().offers();
    List<Block> bids = auction.book().bids();
    if (offers.isEmpty() || bids.isEmpty()) {
      return;
    }
    DetailChart chart =
        details
            .chart("auction", "Auction curves", DetailChart.Kind.LINE)
            .x("Quantity", "MW")
            .y("Price", "$/MWh");
    double demandMw = bids.stream().mapToDouble(Block::mw).sum();
    double dearest = addStairs(chart, "Offers", offers, OFFERS_OVER_DEMAND * demandMw);
    if (auction.inelastic()) {
      double cheapest = offers.get(0).price();
      double overhang = Math.max(1, dearest - cheapest) / 10;
      chart.series(
          "Inelastic demand",
          new double[] {demandMw, demandMw},
          new double[] {cheapest - overhang, dearest + overhang});
    } else {
      addStairs(chart, "Bids", bids, demandMw);
    }
    chart.series(
        "Clearing price",
        new double[] {0, auction.trade().totalMw()},
        new double[] {auction.price(), auction.price()});
  }

  /** Returns the price of the last block drawn. */
  private static double addStairs(
      DetailChart chart, String name, List<Block> blocks, double mostMw) {
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    double reached = 0;
    double price = Double.NaN;
    for (int i = 0; i < blocks.size() && reached < mostMw; i++) {
      price = blocks.get(i).price();
      x.add(reached);
      reached = Math.min(mostMw, reached + blocks.get(i).mw());
      x.add(reached);
      y.add(price).add(price);
    }
    chart.series(name, x.build().toArray(), y.build().toArray());
    return price;
  }

  /** The voltages that fall most in a sweep's worst state, and the transfer at its limit. */
  static void voltages(
      Details details, String id, String title, StateMargins security, StateMargins.Sweep sweep) {
    StateMargin worst = sweep.worst();
    Network network = sweep.trade().grid().network();
    List<Margin.Point> path =
        security
            .continuation(sweep.trade())
            .withVoltageLimits(false)
            .withCurrentLimits(false)
            .withStopAtReactiveLimit(false)
            .withMaxLoading(CURVE_REACH * Math.max(1, worst.loading()))
            .withCurve()
            .trace(security.fixedParts(worst.outage()))
            .path();
    DetailChart chart =
        details
            .chart(
                id, title + ", " + StateMargin.name(worst.outage(), network), DetailChart.Kind.LINE)
            .x("Transfer", "MW")
            .y("Voltage", "p.u.");
    double totalMw = sweep.trade().totalMw();
    double[] transfer = path.stream().mapToDouble(point -> point.loading() * totalMw).toArray();
    DoubleStream.Builder drawn = DoubleStream.builder();
    for (int bus : busesToShow(path, worst.limit())) {
      double[] voltage = path.stream().mapToDouble(p -> p.voltages().magnitude(bus)).toArray();
      chart.series("Bus " + network.buses().get(bus).id(), transfer, voltage);
      DoubleStream.of(voltage).forEach(drawn);
    }
    var range = drawn.build().summaryStatistics();
    double limitMw = worst.loading() * totalMw;
    chart.series(
        "First limit",
        new double[] {limitMw, limitMw},
        new double[] {range.getMin(), range.getMax()});
  }

  private static List<Integer> busesToShow(List<Margin.Point> path, Limit limit) {
    double[] first = path.get(0).voltages().magnitudes();
    double[] last = path.get(path.size() - 1).voltages().magnitudes();
    int limiting = limit.isOnBranch() ? -1 : limit.element();
    return IntStream.range(0, first.length)
        .filter(bus -> first[bus] > 0)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                bus -> bus == limiting ? Double.NEGATIVE_INFINITY : last[bus] - first[bus]))
        .limit(BUSES_SHOWN)
        .toList();
  }

  /** The transfer that each of the weakest states allows. */
  static void margins(Details details, StateMargins.Sweep first) {
    List<StateMargin> weakest = first.ranked().stream().limit(STATES_SHOWN).toList();
    Network network = first.trade().grid().network();
    double totalMw = first.trade().totalMw();
    details
        .chart("margins", "Transfer that the weakest states allow", DetailChart.Kind.BAR)
        .x("State", "")
        .y("Transfer", "MW")
        .categories(weakest.stream().map(s -> StateMargin.name(s.outage(), network)).toList())
        .series("Auction", weakest.stream().mapToDouble(s -> s.loading() * totalMw).toArray());
  }

  /** How the trade and its transfer capability approach each other. */
  static void steps(
      Details details, StateMargins security, StateMargins.Sweep first, Ledger ledger) {
    List<Ledger.Entry> entries = ledger.entries();
    double[] trade = new double[entries.size() + 1];
    double[] capability = new double[trade.length];
    trade[0] = first.trade().totalMw();
    capability[0] = security.capabilityMw(first.trade(), first.worst().loading());
    for (int i = 0; i < entries.size(); i++) {
      Trade after = entries.get(i).after();
      // A sweep before the next step may have found a worse state than those watched.
      double loading =
          i + 1 < entries.size() ? entries.get(i + 1).cause().loading() : entries.get(i).loading();
      trade[i + 1] = after.totalMw();
      capability[i + 1] = security.capabilityMw(after, loading);
    }
    details
        .chart("steps", "Trade and transfer capability by step", DetailChart.Kind.LINE)
        .x("Step", "")
        .y("Transfer", "MW")
        .series("Trade", trade)
        .series("Transfer capability", capability);
  }
}

package org.flowgate.schemes.bilateral.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.flowgate.grid.dc.WorstOverload;
import org.flowgate.market.Wording;
import org.flowgate.market.details.DetailChart;
import org.flowgate.market.details.DetailTable;
import org.flowgate.market.details.Details;

/** The figures, tables and chart of a run. */
final class TradeReport {
  /** With more sellers than this, a matrix is shown only as a list of trades. */
  private static final int MOST_MATRIX_COLUMNS = 12;

  /** Beyond this many rows, each overload lists only its largest contributions. */
  private static final int MOST_CONTRIBUTIONS = 5000;

  private final Details details;
  private final Parties parties;
  private final TradeLedger ledger;

  TradeReport(Details details, Parties parties, TradeLedger ledger) {
    this.details = details;
    this.parties = parties;
    this.ledger = ledger;
  }

  void addRounds(List<PenaltyRound> rounds) {
    details.figure("rounds", "Rounds of penalties", rounds.size() - 1, "");
    DetailTable table = details.table("rounds", "Rounds");
    table
        .column("Round")
        .column("Overload", "MW")
        .column("Overloaded elements")
        .column("Cost of the trades", "$/h");
    for (int r = 0; r < rounds.size(); r++) {
      PenaltyRound round = rounds.get(r);
      List<String> names = round.overloads().stream().map(WorstOverload::label).toList();
      table.row(r, round.overloadMw(), Wording.list(names), ledger.cost(round));
    }
    details
        .chart("overloadByRound", "Overload by round", DetailChart.Kind.LINE)
        .x("Round", "")
        .y("Total overload", "MW")
        .series("Overload", rounds.stream().mapToDouble(PenaltyRound::overloadMw).toArray());
  }

  void addOutcome(PenaltyRound first, PenaltyRound last) {
    double cost = ledger.cost(last);
    double income = ledger.penaltyIncome(last);
    details.figure("cost", "Cost of the trades", cost, "$/h");
    details.figure(
        "costAtOriginalPrices", "Their cost at the original prices", cost - income, "$/h");
    details.figure("penaltyIncome", "Penalties, which the operator keeps", income, "$/h");
    if (parties.sellers().size() <= MOST_MATRIX_COLUMNS) {
      addMatrix(details.table("matrixBefore", "Transaction matrix before"), first);
      addMatrix(details.table("matrixAfter", "Transaction matrix after"), last);
    }
    Map<PairTrade.Pair, double[]> mw =
        new TreeMap<>(
            Comparator.comparingInt(PairTrade.Pair::buyer)
                .thenComparingInt(PairTrade.Pair::seller));
    first.trades().forEach(t -> mw.computeIfAbsent(t.pair(), p -> new double[2])[0] = t.mw());
    last.trades().forEach(t -> mw.computeIfAbsent(t.pair(), p -> new double[2])[1] = t.mw());
    DetailTable table = details.table("trades", "Trades and their penalties");
    table.column("Buyer").column("Seller").column("Before", "MW").column("After", "MW");
    table
        .column("Original price", "$/MWh")
        .column("Penalty", "$/MWh")
        .column("Final price", "$/MWh");
    mw.forEach(
        (pair, both) -> {
          PairTrade t = new PairTrade(pair.buyer(), pair.seller(), both[1]);
          table.row(
              buyer(t),
              seller(t),
              both[0],
              both[1],
              ledger.originalPrice(t),
              last.penalty(t),
              both[1] > 0 ? ledger.price(last, t) : ledger.originalPrice(t) + last.penalty(t));
        });
  }

  void addContributions(PenaltyRound first, Penalties penalties) {
    if (first.overloads().isEmpty()) {
      return;
    }
    int shown = Math.max(1, MOST_CONTRIBUTIONS / first.overloads().size());
    String which =
        shown < first.trades().size() ? "The " + shown + " largest contributions" : "Contributions";
    DetailTable table =
        details.table("contributions", which + " to each overload of the first matrix");
    table.column("Element").column("Overload", "MW").column("Buyer").column("Seller");
    table.column("Flow of the trade", "MW").column("Penalty", "$/MWh");
    for (WorstOverload overload : first.overloads()) {
      ToDoubleFunction<PairTrade> flow = penalties.contributionsTo(overload);
      double price = Math.abs(penalties.perMwOfFlow(overload));
      first.trades().stream()
          .sorted(Comparator.comparingDouble(t -> -Math.abs(flow.applyAsDouble(t))))
          .limit(shown)
          .forEach(
              t ->
                  table.row(
                      overload.label(),
                      overload.excessMw(),
                      buyer(t),
                      seller(t),
                      flow.applyAsDouble(t),
                      price * flow.applyAsDouble(t)));
    }
  }

  private void addMatrix(DetailTable table, PenaltyRound round) {
    table.column("Buyer");
    parties.sellers().forEach(seller -> table.column(seller.name(), "MW"));
    Object[][] rows = new Object[parties.buyers().size()][parties.sellers().size() + 1];
    for (int b = 0; b < rows.length; b++) {
      Arrays.fill(rows[b], Double.NaN);
      rows[b][0] = parties.buyers().get(b).name();
    }
    round.trades().forEach(trade -> rows[trade.buyer()][trade.seller() + 1] = trade.mw());
    Arrays.stream(rows).forEach(table::row);
  }

  private String buyer(PairTrade trade) {
    return parties.buyers().get(trade.buyer()).name();
  }

  private String seller(PairTrade trade) {
    return parties.sellers().get(trade.seller()).name();
  }
}

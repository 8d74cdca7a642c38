package org.flowgate.schemes.auction.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;
import org.flowgate.grid.ac.Margin;
import org.flowgate.market.details.DetailTable;
import org.flowgate.market.details.Details;

/** The scheme's figures and tables. */
final class AuctionTables {
  /** The factors of a step are listed for its largest contributors only. */
  private static final int FACTORS_PER_STEP = 10;

  private final Details details;
  private final Auction auction;
  private final StateMargins security;
  private final Grid grid;
  private final Network network;

  AuctionTables(Details details, Auction auction, StateMargins security) {
    this.details = details;
    this.auction = auction;
    this.security = security;
    grid = auction.trade().grid();
    network = grid.network();
  }

  /** The worst state of the auction's own trade. */
  void capability(StateMargins.Sweep first) {
    StateMargin worst = first.worst();
    double satc = security.capabilityMw(first.trade(), worst.loading());
    details.figure("satcMw", "Transfer capability (SATC) of the auction", satc, "MW");
    details.figure("worstState", "Worst state", StateMargin.name(worst.outage(), network));
    details.figure("worstLimit", "Its limit", worst.limit().describe(network));
  }

  void outcome(Ledger ledger, StateMargins.Sweep last) {
    double satc = security.capabilityMw(last.trade(), last.worst().loading());
    details.figure("finalTradeMw", "Trade after rescheduling", last.trade().totalMw(), "MW");
    details.figure("finalSatcMw", "Transfer capability after rescheduling", satc, "MW");
    details.figure("reschedulingCost", "Cost of rescheduling", ledger.cost(), "$/h");
  }

  /** Takes the margin of the auction's trade in its worst state. */
  void participants(Ledger ledger, Margin worst) {
    Sensitivities effect = new Sensitivities(worst, auction.trade());
    DetailTable table =
        details
            .table("participants", "Trades, sensitivities and nodal congestion prices")
            .column("Unit")
            .column("Side")
            .column("Bus")
            .column("Fixed", "MW")
            .column("Auction", "MW")
            .column("Final", "MW")
            .column("Sensitivity", "1/p.u.")
            .column("With reactive", "1/p.u.")
            .column("Paid", "$/h")
            .column("Charge", "$/h")
            .column("NCP", "$/MWh");
    for (Unit unit : grid.units()) {
      if (unit.isFlexible()) {
        table.row(
            unit.id(),
            unit.isGenerator() ? "offer" : "demand",
            network.buses().get(unit.bus()).id(),
            unit.fixedMw(),
            auction.trade().mw(unit),
            ledger.trade().mw(unit),
            effect.of(unit) * network.baseMva(),
            effect.withReactive(unit) * network.baseMva(),
            ledger.received(unit),
            ledger.charged(unit),
            ledger.congestionPrice(unit));
      }
    }
  }

  /** Each state's margin, the smallest first; with the final one if the trade was changed. */
  void margins(StateMargins.Sweep first, StateMargins.Sweep last) {
    boolean changed = !first.equals(last);
    DetailTable table =
        details
            .table("margins", "Margin of each network state")
            .column("State")
            .column("Margin")
            .column("Transfer", "MW")
            .column("Limit");
    if (changed) {
      table.column("Final margin").column("Final limit");
    }
    List<Integer> order =
        IntStream.range(0, first.states().size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> rank(first.states().get(i))))
            .toList();
    for (int i : order) {
      StateMargin state = first.states().get(i);
      StateMargin after = last.states().get(i);
      String name = StateMargin.name(state.outage(), network);
      double transferMw = state.loading() * first.trade().totalMw();
      if (changed) {
        table.row(name, state.loading(), transferMw, limit(state), after.loading(), limit(after));
      } else {
        table.row(name, state.loading(), transferMw, limit(state));
      }
    }
  }

  private static double rank(StateMargin state) {
    return state.exists() ? state.loading() : -1;
  }

  private String limit(StateMargin state) {
    String limit = state.limit().describe(network);
    return state.exists() || state.broken().isEmpty() ? limit : "already past the " + limit;
  }

  void steps(Ledger ledger) {
    if (ledger.entries().isEmpty()) {
      return;
    }
    DetailTable steps =
        details
            .table("steps", "Rescheduling steps")
            .column("Step")
            .column("Action")
            .column("Amount", "MW")
            .column("Cost", "$/h")
            .column("Worst state")
            .column("Limit")
            .column("Margin before")
            .column("Margin after");
    DetailTable factors =
        details
            .table("contributionFactors", "Largest contribution factors of each step")
            .column("Step")
            .column("Unit")
            .column("Factor")
            .column("Charge", "$/h");
    for (Ledger.Entry entry : ledger.entries()) {
      int number = steps.rows().size() + 1;
      StateMargin cause = entry.cause();
      steps.row(
          number,
          action(entry.move()),
          entry.mw(),
          entry.cost(),
          StateMargin.name(cause.outage(), network),
          limit(cause),
          cause.loading(),
          entry.loading());
      double[] factor = entry.factors();
      grid.units().stream()
          .filter(unit -> factor[unit.index()] > 0)
          .sorted(Comparator.comparingDouble(unit -> -factor[unit.index()]))
          .limit(FACTORS_PER_STEP)
          .forEach(
              u ->
                  factors.row(number, u.id(), factor[u.index()], factor[u.index()] * entry.cost()));
    }
  }

  private static String action(TradeChange move) {
    if (move instanceof TradeChange.Redispatch redispatch) {
      return "raise " + redispatch.raised().id() + ", lower " + redispatch.lowered().id();
    }
    return move instanceof TradeChange.Curtailment cut
        ? "curtail " + cut.load().id()
        : "curtail all";
  }
}

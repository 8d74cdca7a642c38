package org.flowgate.schemes.auction.internal;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Network;
import org.flowgate.grid.ac.AcFlows;
import org.flowgate.grid.ac.Limit;
import org.flowgate.grid.ac.Margin;
import org.flowgate.grid.ac.PowerFlowResult;
import org.flowgate.market.Cause;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Wording;
import org.flowgate.market.ac.BidSplit;
import org.flowgate.market.details.Details;

/** One run of the scheme: the auction, its margins, the rescheduling and the report. */
final class AuctionRun {
  /** The share of the progress bar that the first sweep takes. */
  static final double FIRST_SWEEP_DONE = 0.3;

  private final SchemeContext context;
  private final Details details;
  private final Network network;
  private final FixedParts parts;
  private final BidSplit split;
  private final Auction auction;

  private boolean limitsWaived;
  private List<Cause> waivers = List.of();

  /** Held back, so that the outcome comes before them among the messages. */
  private final List<String> caveats = new ArrayList<>();

  AuctionRun(SchemeContext context) throws SchemeException {
    this.context = context;
    details = context.details();
    network = context.grid().network();
    parts = FixedParts.of(context);
    split = parts.split();
    caveats.add(parts.assumptions());
    boolean inelastic =
        split.splitsDemand() || "inelastic".equals(context.get(AuctionOptions.DEMAND));
    Auction matched = Auction.clear(split.grid(), inelastic);
    auction = split.splitsDemand() ? matched.atPriceOfWholeLoad(context) : matched;
    if (split.splitsDemand()) {
      caveats.add("The clearing price is that of one market for the whole load.");
    }
  }

  void run() throws SchemeException {
    try {
      clearAndReschedule();
    } finally {
      caveats.stream().filter(text -> !text.isEmpty()).forEach(context::message);
    }
  }

  private void clearAndReschedule() throws SchemeException {
    details.figure("clearingPrice", "Market clearing price", auction.price(), "$/MWh");
    details.figure("tradeMw", "Trade of the auction", auction.trade().totalMw(), "MW");
    AuctionCharts.auction(details, auction);
    parts.requireServed(context);
    PowerFlowResult fixedParts = parts.flow();
    Stages stages = new Stages(context.grid(), auction, fixedParts, split.isAssumed());
    PowerFlowResult auctionFlow = stages.flowOf(auction.trade());
    context.publish(stages.market(auctionFlow));
    if (!auctionFlow.converged()) {
      context.message(
          "No AC power flow was found for the auction's own schedule, so the market stage shows"
              + " DC flows.");
    }
    List<Integer> outages =
        OutageChoice.of(context, (auctionFlow.converged() ? auctionFlow : fixedParts).flows());
    StateMargins security = new StateMargins(context, fixedParts, outages, waives());
    StateMargins.Sweep first = security.sweep(auction.trade(), 0, FIRST_SWEEP_DONE);
    AuctionTables tables = new AuctionTables(details, auction, security);
    checkFixedParts(first, tables);
    Ledger ledger =
        new Ledger(auction, context.get(AuctionOptions.CURTAILMENT_PRICE), split.splitsDemand());
    if (auction.trade().totalMw() == 0) {
      context.message("Nothing is traded in the auction, so there is nothing to reschedule.");
    } else {
      tables.capability(first);
      StateMargins.Sweep last = new Rescheduler(context, security, auction, ledger).run(first);
      report(tables, security, ledger, first, last);
    }
    PowerFlowResult finalFlow = stages.flowOf(ledger.trade());
    if (!finalFlow.converged()) {
      throw SchemeException.notConverged(finalFlow.failure())
          .after("The rescheduled trade could not be solved.");
    }
    context.publish(stages.rescheduled(ledger, finalFlow, context).withWaivers(waivers));
    mentionUnwatchedLimits(finalFlow);
  }

  /** The audit shows these as overloads, which would look like a fault of the rescheduling. */
  private void mentionUnwatchedLimits(PowerFlowResult flow) {
    AcFlows flows = flow.flows();
    List<String> exceeded = new ArrayList<>();
    for (GridBranch branch : network.branches()) {
      AcFlows.BranchFlow ends = flows.branch(branch.index());
      double angle =
          flow.voltages().angleDeg(branch.from()) - flow.voltages().angleDeg(branch.to());
      if (Math.max(ends.from().mw(), ends.to().mw()) > branch.normal().mw()
          || angle < branch.minAngleDeg()
          || angle > branch.maxAngleDeg()) {
        exceeded.add(branch.id());
      }
    }
    if (!exceeded.isEmpty()) {
      context.message(
          "The method does not watch MW or angle limits, and leaves those of "
              + Wording.list(exceeded)
              + " exceeded.");
    }
  }

  private boolean waives() {
    String choice = context.get(AuctionOptions.BROKEN_LIMITS);
    return "auto".equals(choice) ? split.isAssumed() : "waive".equals(choice);
  }

  private void checkFixedParts(StateMargins.Sweep first, AuctionTables tables)
      throws SchemeException {
    BrokenLimits broken = new BrokenLimits(context, first);
    if (waives()) {
      List<String> waived = broken.waive();
      limitsWaived = !waived.isEmpty();
      caveats.addAll(waived);
      waivers = broken.waivers();
    } else if (!first.states().stream().allMatch(StateMargin::exists)) {
      tables.margins(first, first);
      throw broken.refusal();
    }
  }

  private void report(
      AuctionTables tables,
      StateMargins security,
      Ledger ledger,
      StateMargins.Sweep first,
      StateMargins.Sweep last) {
    StateMargin worst = first.worst();
    Margin margin = security.continuation(first.trade()).trace(security.fixedParts(worst.outage()));
    context.message(summary(security, ledger, first));
    if (split.isAssumed() && last.trade().totalMw() < first.trade().totalMw() / 2) {
      caveats.add(
          "Most of the trade is cut because the fixed parts leave little room under some limits,"
              + " which the table of steps names. postOutageMinVoltage, emergency ratings or a"
              + " contingency list in security can relax them.");
    }
    if (last.states().stream().anyMatch(state -> state.limit().kind() == Limit.Kind.STALLED)) {
      context.message("Where a continuation stalled, the loading that it reached is its margin.");
    }
    tables.outcome(ledger, last);
    tables.participants(ledger, margin);
    tables.margins(first, last);
    tables.steps(ledger);
    AuctionCharts.margins(details, first);
    AuctionCharts.voltages(
        details, "voltages", "Voltages along the auction's trade", security, first);
    if (!ledger.entries().isEmpty()) {
      AuctionCharts.steps(details, security, first, ledger);
    }
    if (!ledger.entries().isEmpty() && last.trade().totalMw() > 0) {
      AuctionCharts.voltages(
          details, "finalVoltages", "Voltages along the final trade", security, last);
    }
  }

  private String summary(StateMargins security, Ledger ledger, StateMargins.Sweep first) {
    StateMargin worst = first.worst();
    String opening =
        "The auction trades "
            + Wording.mw(first.trade().totalMw())
            + ", against a transfer capability of "
            + Wording.mw(security.capabilityMw(first.trade(), worst.loading()))
            + " ("
            + worst.limit().describe(network)
            + " "
            + StateMargin.where(worst.outage(), network)
            + "). ";
    if (limitsWaived) {
      opening = "The schedule is not secure, since some limits or outages were waived. " + opening;
    }
    if (ledger.entries().isEmpty()) {
      return opening
          + (limitsWaived
              ? "The other limits need no rescheduling."
              : "No rescheduling is needed.");
    }
    return opening
        + (limitsWaived ? "Within the other limits, rescheduling allows " : "Rescheduling secures ")
        + Wording.mw(ledger.trade().totalMw())
        + " in "
        + Wording.count(ledger.entries().size(), "step")
        + ", for "
        + Wording.amount(ledger.cost(), "$/h")
        + ".";
  }
}

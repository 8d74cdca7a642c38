package org.flowgate.rights.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Network;
import org.flowgate.market.Status;
import org.flowgate.market.Wording;
import org.flowgate.market.analysis.AnalysisResult;
import org.flowgate.market.details.DetailTable;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Right;

/** The feasibility test and the auction, as sentences and tables. */
final class AuctionReport {
  private final Network network;
  private final Portfolio portfolio;
  private final AnalysisResult result = new AnalysisResult();

  private AuctionReport(Grid grid, Portfolio portfolio) {
    network = grid.network();
    this.portfolio = portfolio;
  }

  static AnalysisResult of(Grid grid, Portfolio portfolio) {
    AuctionReport report = new AuctionReport(grid, portfolio);
    if (!portfolio.problems.isEmpty()) {
      report.result.fail(Status.NOT_APPLICABLE, portfolio.problems.get(0));
      portfolio.problems.stream().skip(1).forEach(report.result::warn);
      return report.result;
    }
    if (!portfolio.bids.isEmpty()) {
      portfolio.auction.ifPresent(report::addAuction);
    }
    report.addTest();
    portfolio.notes.forEach(report.result::say);
    return report.result;
  }

  /** "1-3 (from 1 to 3) by 15.00 MW", for the worst few rows. */
  static String brokenRows(Network network, Portfolio portfolio) {
    return Wording.list(
        portfolio.broken.stream()
            .map(usage -> usage.row().label(network) + " by " + Wording.mw(usage.excessMw()))
            .toList());
  }

  private void addAuction(RightsAuction auction) {
    List<Claim> bids = portfolio.bids;
    double wanted = bids.stream().mapToDouble(Claim::mw).sum();
    double awarded = auction.awards().stream().mapToDouble(Claim::mw).sum();
    result.say(
        "The auction awards "
            + Wording.mw(awarded)
            + " of the "
            + Wording.mw(wanted)
            + " wanted, to "
            + auction.won().size()
            + " of "
            + Wording.count(bids.size(), "bid")
            + ", and raises "
            + Wording.amount(auction.revenue(), "$/h")
            + ". Every winner pays the clearing price, not its bid.");
    result.say(
        (auction.binding().isEmpty()
                ? "No limit binds, so all rights are free."
                : "The prices come from "
                    + Wording.count(auction.binding().size(), "binding limit")
                    + ".")
            + " The awards are feasible "
            + standard()
            + ".");
    result.details().figure("revenue", "Auction revenue", auction.revenue(), "$/h");
    result.details().figure("awardedMw", "Awarded", awarded, "MW");
    addAwards(auction);
    addLimits(auction);
    result.offer(new AnalysisResult.Edit("Take the Awards", model -> take(auction, model)));
  }

  private void addAwards(RightsAuction auction) {
    List<Claim> bids = portfolio.bids;
    DetailTable awards =
        result
            .details()
            .table("awards", "Awards")
            .field("id", "Bid", "")
            .field("holder", "Holder", "")
            .field("right", "Right", "")
            .field("wantedMw", "Wanted", "MW")
            .field("bid", "Bid price", "$/MWh")
            .field("mw", "Award", "MW")
            .field("price", "Clearing price", "$/MWh");
    for (int i = 0; i < bids.size(); i++) {
      Claim bid = bids.get(i);
      Claim award = auction.awards().get(i);
      awards.row(
          bid.terms().id(),
          bid.terms().holder(),
          bid.describe(),
          bid.mw(),
          bid.price(),
          award.mw(),
          award.price());
    }
  }

  private void addLimits(RightsAuction auction) {
    DetailTable limits =
        result
            .details()
            .table("limits", "Binding limits")
            .field("limit", "Limit", "")
            .field("capacityMw", "Capacity sold", "MW")
            .field("shadowPrice", "Shadow price", "$/MWh")
            .field("revenue", "Revenue", "$/h");
    auction.binding().stream()
        .sorted(Comparator.comparingDouble(row -> -row.leftMw() * row.shadowPrice()))
        .forEach(
            row ->
                limits.row(
                    row.row().label(network),
                    row.leftMw(),
                    row.shadowPrice(),
                    row.leftMw() * row.shadowPrice()));
  }

  private void addTest() {
    boolean passes = portfolio.broken.isEmpty();
    double factor = portfolio.heldFactor;
    if (!portfolio.held.isEmpty()) {
      result
          .details()
          .figure("feasibleFactor", "Largest feasible factor of the rights held", factor, "");
    }
    if (passes && !portfolio.held.isEmpty()) {
      result.say(
          "The rights already held are feasible "
              + standard()
              + (Double.isFinite(factor)
                  ? ", and would be up to a factor of " + Wording.number(factor) + "."
                  : "."));
    } else if (!passes) {
      result.fail(
          Status.INFEASIBLE,
          (portfolio.held.isEmpty()
                  ? "Even with no rights, phase shifts and DC links break "
                  : "The rights already held are not feasible. They break ")
              + brokenRows(network, portfolio)
              + "."
              + (factor > 0
                  ? " They would pass at a factor of " + Wording.number(factor) + "."
                  : "")
              + (portfolio.bids.isEmpty() ? "" : " So there is no auction."));
      DetailTable rows =
          result
              .details()
              .table("broken", "Broken limits")
              .field("limit", "Limit", "")
              .field("useMw", "Used", "MW")
              .field("capacityMw", "Capacity", "MW")
              .field("excessMw", "Excess", "MW");
      portfolio.broken.forEach(
          usage ->
              rows.row(
                  usage.row().label(network),
                  usage.mw(),
                  usage.row().capacityMw(),
                  usage.excessMw()));
    }
    if (passes && portfolio.auction.isEmpty()) {
      result.fail(Status.NOT_CONVERGED, "Rounding errors kept the auction from clearing.");
    }
  }

  private String standard() {
    return portfolio.outages.isEmpty()
        ? "on the intact network"
        : "on the intact network and after each of "
            + Wording.count(portfolio.outages.size(), "outage");
  }

  /** The winning bids become rights at their clearing prices, and the auction's bids are gone. */
  private static void take(RightsAuction auction, Case model) {
    Set<String> taken = new HashSet<>();
    model.getRights().forEach(right -> taken.add(right.getId()));
    Map<String, Right> bids = new HashMap<>();
    model.getRightBids().forEach(bid -> bids.put(bid.getId(), bid));
    for (Claim award : auction.won()) {
      Right bid = bids.get(award.terms().id());
      if (bid != null) {
        Right right = FlowgateFactory.eINSTANCE.createRight();
        right.eClass().getEAllAttributes().stream()
            .filter(bid::eIsSet)
            .forEach(field -> right.eSet(field, bid.eGet(field)));
        String id = bid.getId();
        for (int n = 2; !taken.add(id); n++) {
          id = bid.getId() + "_" + n;
        }
        right.setId(id);
        right.setMw(award.mw());
        right.setPrice(award.price());
        model.getRights().add(right);
      }
    }
    model.getRightBids().clear();
  }
}

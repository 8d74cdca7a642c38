package org.flowgate.report.answers;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridLink;
import org.flowgate.grid.Network;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.ElementRef;
import org.flowgate.market.result.BranchResult;
import org.flowgate.market.result.Finding;
import org.flowgate.market.result.StageResult;

/** Adds to a tally what happens on the network: by limit, by border, and what is left broken. */
final class NetworkSums {
  /** Prices that round to the same cent are one price. */
  private static final double ONE_PRICE = 0.005;

  private final Network network;
  private final List<StageResult> stages;
  private final StageResult last;
  private final StageResult traded;
  private final Tally tally;

  NetworkSums(Network network, List<StageResult> stages, StageResult traded, Tally tally) {
    this.network = network;
    this.stages = stages;
    this.traded = traded;
    this.tally = tally;
    last = stages.get(stages.size() - 1);
  }

  void add() {
    addLimits();
    addFindings();
    if (network.zones().size() > 1) {
      addBorders();
    }
  }

  /** A scheme without shadow prices shows the overloads of its market instead. */
  private void addLimits() {
    for (StageResult stage : stages) {
      for (BindingLimit limit : stage.stage().limits()) {
        String name = name(limit);
        mark(Breakdown.LIMIT, name, Sum.CONGESTED_HOURS);
        if (!Double.isNaN(limit.rent())) {
          tally.add(
              Breakdown.LIMIT, name, Sum.MARKET_RENT, stage == stages.get(0) ? limit.rent() : 0);
          tally.add(Breakdown.LIMIT, name, Sum.OUTCOME_RENT, stage == last ? limit.rent() : 0);
          tally.add(
              Breakdown.LIMIT, name, Sum.SHADOW_PRICE, stage == last ? limit.shadowPrice() : 0);
        }
      }
    }
    if (tally.get(Sum.CONGESTED_HOURS) == 0) {
      stages.get(0).branches().stream()
          .filter(BranchResult::isOverloaded)
          .forEach(branch -> mark(Breakdown.LIMIT, branch.branch().id(), Sum.CONGESTED_HOURS));
    }
  }

  private void addFindings() {
    for (Finding finding : last.findings()) {
      if (finding.check() == Finding.Check.UNVERIFIED) {
        mark(Breakdown.WHOLE, "", Sum.UNVERIFIED_HOURS);
      }
      if (finding.elements().isEmpty()) {
        continue;
      }
      ElementRef element = finding.elements().get(0);
      String name =
          element.id() + (element.kind() == ElementRef.Kind.INTERFACE ? " (interface)" : "");
      if (finding.check() == Finding.Check.OVERLOAD) {
        mark(Breakdown.LIMIT, name, Sum.CONGESTED_HOURS);
        mark(Breakdown.LIMIT, name, Sum.OVERLOADED_HOURS);
        tally.add(Breakdown.LIMIT, name, Sum.OVERLOAD, finding.excess());
      } else if (finding.check() == Finding.Check.OUTAGE) {
        mark(Breakdown.LIMIT, name, Sum.INSECURE_HOURS);
        tally.add(Breakdown.LIMIT, name, Sum.OUTAGE_OVERLOAD, finding.excess());
        tally.add(Breakdown.WHOLE, "", Sum.OUTAGE_OVERLOAD, finding.excess());
      } else if (finding.check() == Finding.Check.VOLTAGE
          || finding.check() == Finding.Check.BOUNDS) {
        mark(
            Breakdown.OUT_OF_RANGE,
            element.kind().name().toLowerCase(Locale.ROOT) + " " + element.id(),
            Sum.OUT_OF_RANGE_HOURS);
      }
    }
  }

  /** All limits on one line count as that line, whichever outage they guard against. */
  private String name(BindingLimit limit) {
    boolean known = limit.element() >= 0 && limit.element() < network.branches().size();
    return switch (limit.kind()) {
      case BRANCH, ANGLE -> known ? network.branches().get(limit.element()).id() : limit.label();
      case INTERFACE -> limit.label() + " (interface)";
      case DC_LINK -> limit.label() + " (DC link)";
      case TRANSFER -> limit.label() + " (transfer)";
      default -> limit.label();
    };
  }

  private void addBorders() {
    List<DoubleSummaryStatistics> prices =
        network.zones().stream().map(zone -> new DoubleSummaryStatistics()).toList();
    for (int bus = 0; bus < network.buses().size(); bus++) {
      if (!Double.isNaN(traded.stage().price(bus))) {
        prices.get(network.zoneOf(bus)).accept(traded.stage().price(bus));
      }
    }
    for (GridBranch branch : network.branches()) {
      if (network.zoneOf(branch.from()) != network.zoneOf(branch.to())) {
        int i = branch.index();
        Tie tie =
            new Tie(
                branch.id(),
                branch.from(),
                branch.to(),
                last.branches().get(i).mw(),
                traded.branches().get(i).mw());
        addTie(tie, prices);
      }
    }
    double[] flows = last.stage().linkMw();
    double[] tradedFlows = traded.stage().linkMw();
    for (GridLink link : network.links()) {
      if (network.zoneOf(link.from()) != network.zoneOf(link.to())) {
        addTie(
            new Tie(
                link.id() + " (DC link)",
                link.from(),
                link.to(),
                flows[link.index()],
                tradedFlows[link.index()]),
            prices);
      }
    }
  }

  private record Tie(String name, int from, int to, double mw, double tradedMw) {}

  /** A border is congested if one of its lines is, or if it parts two zones of one price each. */
  private void addTie(Tie tie, List<DoubleSummaryStatistics> prices) {
    int first = Math.min(network.zoneOf(tie.from()), network.zoneOf(tie.to()));
    int second = Math.max(network.zoneOf(tie.from()), network.zoneOf(tie.to()));
    double[] row =
        tally.row(
            Breakdown.BORDER,
            network.zones().get(first).id() + " to " + network.zones().get(second).id());
    row[Sum.FLOW.ordinal()] += network.zoneOf(tie.from()) == first ? tie.mw() : -tie.mw();
    double rent =
        tie.tradedMw() * (traded.stage().price(tie.to()) - traded.stage().price(tie.from()));
    row[Sum.MARKET_RENT.ordinal()] += Double.isNaN(rent) ? 0 : rent;
    DoubleSummaryStatistics here = prices.get(first);
    DoubleSummaryStatistics there = prices.get(second);
    boolean uniform =
        here.getMax() - here.getMin() < ONE_PRICE && there.getMax() - there.getMin() < ONE_PRICE;
    boolean onePrice = uniform && Math.abs(here.getAverage() - there.getAverage()) < ONE_PRICE;
    row[Sum.ONE_PRICE_HOURS.ordinal()] = onePrice ? 1 : 0;
    if (uniform && !onePrice || tally.get(Breakdown.LIMIT, tie.name(), Sum.CONGESTED_HOURS) > 0) {
      row[Sum.CONGESTED_HOURS.ordinal()] = 1;
    }
  }

  /** Counts the period once, for the row and for the whole case. */
  private void mark(Breakdown by, String name, Sum hours) {
    tally.row(by, name)[hours.ordinal()] = 1;
    tally.row(Breakdown.WHOLE, "")[hours.ordinal()] = 1;
  }
}

package org.flowgate.rights.internal;

import java.util.List;
import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.grid.MarketData;
import org.flowgate.grid.OutageLists;
import org.flowgate.market.Option;
import org.flowgate.market.Options;
import org.flowgate.market.Progress;
import org.flowgate.market.analysis.Analysis;
import org.flowgate.market.analysis.AnalysisResult;
import org.flowgate.market.analysis.OutcomeAnalysis;

/** Financial transmission rights, after Hogan, and flowgate rights, after Chao and Peck. */
public final class RightsAnalysis implements Analysis {
  static final Option<String> SECURITY =
      Option.text("security", "Security", "none")
          .suggesting(OutageLists::names)
          .help(
              "none, n-1 or a contingency list: the outages after which the rights must be feasible too.");

  static final Option<Double> CAPACITY_SHARE =
      Option.number("capacityShare", "Capacity sold", 100)
          .range(0, 100)
          .unit("%")
          .help("The share of every limit that rights may use.");

  static final Option<String> FUND =
      Option.choice("fund", "Fund", "market", "outcome")
          .help(
              "Pays the rights from the market's rent, or from what is left after the redispatch.");

  static final Option<String> FUNDING =
      Option.choice("funding", "Funding in a study", "period", "study")
          .help(
              "Each period pays from its own fund, or surpluses cover shortfalls over the whole study.");

  @Override
  public String id() {
    return "rights";
  }

  @Override
  public String name() {
    return "Transmission rights";
  }

  @Override
  public String description() {
    return "Tests whether the transmission rights of a case are feasible, and auctions its bids for rights.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SECURITY, CAPACITY_SHARE, FUND, FUNDING);
  }

  @Override
  public Optional<String> missing(Grid grid) {
    MarketData data = grid.marketData();
    return data.rights().isEmpty() && data.rightBids().isEmpty() && data.deliveries().isEmpty()
        ? Optional.of(
            "The case has no rights and no bids for rights. Add them in its tables Rights (rights) and Bids for rights (rightBids).")
        : Optional.empty();
  }

  @Override
  public AnalysisResult examine(Grid grid, Options options, Progress progress) {
    return AuctionReport.of(grid, Portfolio.of(grid, options, progress));
  }

  @Override
  public Optional<OutcomeAnalysis> ofOutcomes(Grid grid, Options options, Progress progress) {
    return Optional.of(new RightsSettlement(grid, Portfolio.of(grid, options, progress), options));
  }
}

package org.flowgate.rights.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.MarketData;
import org.flowgate.grid.Outage;
import org.flowgate.grid.OutageLists;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.market.Options;
import org.flowgate.market.Progress;
import org.flowgate.market.Wording;

/** The rights of a case: those held, their test, and the auction of its bids. */
final class Portfolio {
  final List<Claim> held;
  final List<Contract> deliveries = new ArrayList<>();

  /** One sentence for each right, bid or delivery that could not be placed on the grid. */
  final List<String> problems;

  final List<String> notes = new ArrayList<>();

  /** The branches after whose loss the rights are tested. */
  final List<Integer> outages;

  final List<Feasibility.Usage> broken;
  final double heldFactor;
  final List<Claim> bids;

  /** Empty if the held rights fail the test, or if the solver does. */
  final Optional<RightsAuction> auction;

  record Contract(String holder, Claim.Trail path, double mw) {}

  /** Every set-up and every report asks for the same auction, so a grid keeps it. */
  private static final class Known {
    private final Map<List<Object>, Portfolio> byOptions = new HashMap<>();

    synchronized Portfolio get(Grid grid, String security, double share, Progress progress) {
      return byOptions.computeIfAbsent(
          List.of(security, share), key -> new Portfolio(grid, security, share, progress));
    }
  }

  private Portfolio(Grid grid, String security, double share, Progress progress) {
    MarketData data = grid.marketData();
    Gazetteer places = new Gazetteer(grid);
    held = places.claims("Right", data.rights());
    bids = places.claims("Bid", data.rightBids());
    for (MarketData.ContractedDelivery one : data.deliveries()) {
      places
          .trail("A delivery of " + one.holder(), one.source(), one.sink())
          .ifPresent(path -> deliveries.add(new Contract(one.holder(), path, one.mw())));
    }
    problems = places.problems();
    outages = outages(grid, security);
    Feasibility test = new Feasibility(grid, outages, share, progress);
    broken = test.broken(held);
    heldFactor = held.isEmpty() ? Double.NaN : test.factor(held);
    if (bids.isEmpty()) {
      auction = Optional.of(RightsAuction.NONE);
    } else {
      auction =
          broken.isEmpty() ? RightsAuction.clear(test, held, bids, progress) : Optional.empty();
    }
  }

  /**
   * Tests and auctions the rights of a grid.
   *
   * @throws IllegalArgumentException with a message for the user, if an option does not suit it
   */
  static Portfolio of(Grid grid, Options options, Progress progress) {
    return grid.derived(Known.class, unused -> new Known())
        .get(
            grid,
            options.get(RightsAnalysis.SECURITY),
            options.get(RightsAnalysis.CAPACITY_SHARE) / 100,
            progress);
  }

  /** The rights already held, and then the awards. */
  List<Claim> rights() {
    return Stream.concat(held.stream(), auction.stream().flatMap(sale -> sale.won().stream()))
        .toList();
  }

  private List<Integer> outages(Grid grid, String security) {
    List<Outage> named =
        OutageLists.named(grid, security)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "The case has no contingency list '"
                            + security
                            + "'. Set rights.security to one of: "
                            + String.join(", ", OutageLists.names(grid))
                            + "."));
    DcNetwork dc = DcNetwork.of(grid.network());
    List<String> leftOut = new ArrayList<>();
    List<Integer> tested = new ArrayList<>();
    for (Outage outage : named) {
      if (outage.isBranch() && !dc.isBridge(outage.index())) {
        tested.add(outage.index());
      } else {
        leftOut.add(outage.id(grid));
      }
    }
    if (!leftOut.isEmpty()) {
      notes.add(
          "The test takes outages of branches that do not split the grid, and leaves out "
              + Wording.list(leftOut)
              + ".");
    }
    return tested;
  }
}

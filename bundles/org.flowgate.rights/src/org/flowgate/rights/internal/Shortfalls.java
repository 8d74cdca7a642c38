package org.flowgate.rights.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Network;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.Wording;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;

/**
 * Why a fund falls short. Under nodal prices, rights that are feasible on every row that the market
 * enforces are paid in full, so each cause is a way in which that does not hold.
 */
final class Shortfalls {
  private final Network network;
  private final Portfolio portfolio;
  private final Set<Integer> tested;

  private enum Suspect {
    WEAKENED,
    EMERGENCY_RATING,
    UNTESTED_OUTAGE,
    CURED,
    OPENED,
    NOT_NODAL,
    REDISPATCH;

    int bit() {
      return 1 << ordinal();
    }
  }

  Shortfalls(Network network, Portfolio portfolio) {
    this.network = network;
    this.portfolio = portfolio;
    tested = new HashSet<>(portfolio.outages);
  }

  /** The first branch of the case that is out, or else derated, in a period; -1 if none is. */
  int weakenedBranch(Network period) {
    if (period == network) {
      return -1;
    }
    Map<String, Double> limits = new HashMap<>();
    period.branches().forEach(branch -> limits.put(branch.id(), branch.limitMw()));
    return network.branches().stream()
        .filter(branch -> !limits.containsKey(branch.id()))
        .findFirst()
        .or(
            () ->
                network.branches().stream()
                    .filter(one -> limits.getOrDefault(one.id(), 0.0) < one.limitMw())
                    .findFirst())
        .map(GridBranch::index)
        .orElse(-1);
  }

  /** What could make the fund of a period fall short, as bits. */
  int suspects(SchemeResult result, boolean paidForRedispatch, int weakened) {
    StageResult market = result.market().orElseThrow();
    List<BindingLimit> limits = market.stage().pricingLimits();
    int bits = 0;
    if (weakened >= 0) {
      boolean allowedMore =
          tested.contains(weakened)
              && network.branches().stream()
                  .anyMatch(one -> one.emergency().dcLimitMw() > one.normal().dcLimitMw());
      bits |= Suspect.WEAKENED.bit() | (allowedMore ? Suspect.EMERGENCY_RATING.bit() : 0);
    }
    if (limits.stream()
        .flatMap(limit -> limit.lost().stream())
        .anyMatch(lost -> !lost.isBranch() || !tested.contains(lost.index()))) {
      bits |= Suspect.UNTESTED_OUTAGE.bit();
    }
    if (limits.stream().anyMatch(BindingLimit::cured)) {
      bits |= Suspect.CURED.bit();
    }
    if (!market.stage().remedies().opened().isEmpty()) {
      bits |= Suspect.OPENED.bit();
    }
    if (paidForRedispatch) {
      bits |= Suspect.REDISPATCH.bit();
    } else if (result.stages().size() > 1 || result.isAc() || !market.stage().isSettledAtPrices()) {
      bits |= Suspect.NOT_NODAL.bit();
    }
    return bits;
  }

  /** Takes the suspects of all the periods that fell short, and their weakened branches. */
  String explain(int bits, Collection<Integer> weakened) {
    List<String> causes = new ArrayList<>();
    if (!portfolio.broken.isEmpty()) {
      causes.add(
          "the rights are not feasible on this network, as when a branch has been taken out or derated since they were sold: they break "
              + AuctionReport.brokenRows(network, portfolio));
    }
    for (Suspect suspect : Suspect.values()) {
      if ((bits & suspect.bit()) != 0) {
        causes.add(
            switch (suspect) {
              case WEAKENED ->
                  "the rights count on "
                      + Wording.list(
                          weakened.stream()
                              .map(index -> network.branches().get(index).id())
                              .toList())
                      + ", out of service or derated at the time";
              case EMERGENCY_RATING ->
                  "the test allowed emergency ratings after that outage, where the market holds the normal ones";
              case UNTESTED_OUTAGE ->
                  "the market is secured against outages that the test of the rights left out (see rights.security)";
              case CURED ->
                  "the market must get back within normal ratings after an outage, where the test allows emergency ones";
              case OPENED -> "the scheme opens branches that the rights count on";
              case NOT_NODAL ->
                  "the scheme's prices are not those of a nodal market on the DC network";
              case REDISPATCH -> "the fund has paid for the redispatch";
            });
      }
    }
    if (causes.isEmpty()) {
      causes.add(
          "the fund also pays for power that no load buys, such as that of shunts and the losses of DC links");
    }
    return (causes.size() == 1 ? "The cause is that " : "The causes are that ")
        + String.join("; and that ", causes)
        + ".";
  }
}

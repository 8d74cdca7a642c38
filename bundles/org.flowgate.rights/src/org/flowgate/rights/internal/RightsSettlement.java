package org.flowgate.rights.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridInterface;
import org.flowgate.grid.Network;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.Options;
import org.flowgate.market.Stage;
import org.flowgate.market.analysis.OutcomeAnalysis;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.market.result.UnitResult;

/** Works out what the rights are owed in a period, from the prices of a scheme's first stage. */
final class RightsSettlement implements OutcomeAnalysis {
  // The places in what is measured. The targets follow, and then the holders' exposures.
  static final int FUND = 0;
  static final int CAUSES = 1;
  static final int WEAKENED_BRANCH = 2;
  static final int TARGETS = 3;

  final Grid grid;
  final Portfolio portfolio;
  final List<Claim> rights;
  final List<String> holders;
  final boolean isPooled;
  private final boolean fromOutcome;
  private final Shortfalls shortfalls;

  RightsSettlement(Grid grid, Portfolio portfolio, Options options) {
    this.grid = grid;
    this.portfolio = portfolio;
    rights = portfolio.rights();
    holders =
        Stream.concat(
                rights.stream().map(right -> right.terms().holder()),
                portfolio.deliveries.stream().map(Portfolio.Contract::holder))
            .filter(holder -> !holder.isEmpty())
            .distinct()
            .toList();
    isPooled = options.get(RightsAnalysis.FUNDING).equals("study");
    fromOutcome = options.get(RightsAnalysis.FUND).equals("outcome");
    shortfalls = new Shortfalls(grid.network(), portfolio);
  }

  /** The target of a right at a bus without a price is NaN. */
  @Override
  public double[] measure(Grid period, SchemeResult result) {
    StageResult market = result.market().orElseThrow();
    StageResult outcome = result.outcome().orElseThrow();
    double[] measured = new double[TARGETS + rights.size() + holders.size()];
    measured[FUND] = rent(fromOutcome ? outcome : market);
    int weakened = shortfalls.weakenedBranch(period.network());
    measured[WEAKENED_BRANCH] = weakened;
    measured[CAUSES] = shortfalls.suspects(result, measured[FUND] < rent(market), weakened);
    IntToDoubleFunction prices = pricesOf(period.network(), market.stage());
    Map<Claim.Gate, Double> shadowPrices = shadowPrices(period.network(), market.stage());
    for (int i = 0; i < rights.size(); i++) {
      Claim right = rights.get(i);
      measured[TARGETS + i] =
          right.mw()
              * (right.path().isPresent()
                  ? right.kept(right.path().get().rise(prices))
                  : shadowPrices.getOrDefault(right.gate().orElseThrow(), 0.0));
    }
    Map<String, Double> exposures = exposures(outcome, prices);
    for (int i = 0; i < holders.size(); i++) {
      measured[TARGETS + rights.size() + i] = exposures.getOrDefault(holders.get(i), 0.0);
    }
    return measured;
  }

  /**
   * Reserves and make-whole payments are no cost of congestion. If the fund bore them, feasible
   * rights would fall short even under nodal prices.
   */
  private static double rent(StageResult stage) {
    return stage.metric(Metric.MERCHANDISE_SURPLUS)
        + stage.metric(Metric.RESERVE_PAYMENT)
        + stage.metric(Metric.MAKE_WHOLE);
  }

  @Override
  public Total total(boolean overTime) {
    return new Payouts(this, shortfalls, overTime);
  }

  /** By the buses of the case as saved, which a period with outages may number otherwise. */
  private IntToDoubleFunction pricesOf(Network period, Stage stage) {
    if (period == grid.network()) {
      return stage::price;
    }
    Map<String, Double> byId = new HashMap<>();
    period.buses().forEach(bus -> byId.put(bus.id(), stage.price(bus.index())));
    double[] prices =
        grid.network().buses().stream()
            .mapToDouble(bus -> byId.getOrDefault(bus.id(), Double.NaN))
            .toArray();
    return bus -> prices[bus];
  }

  /** Summed over the intact network and all outages. */
  private static Map<Claim.Gate, Double> shadowPrices(Network period, Stage stage) {
    Map<Claim.Gate, Double> sums = new HashMap<>();
    for (BindingLimit limit : stage.pricingLimits()) {
      BindingLimit.Kind kind = limit.kind();
      if (limit.element() >= 0 && kind == BindingLimit.Kind.INTERFACE) {
        GridInterface group = period.interfaces().get(limit.element());
        int side = group.maxMw() - limit.flow() <= limit.flow() - group.minMw() ? 1 : -1;
        sums.merge(new Claim.Gate(true, group.id(), side), limit.shadowPrice(), Double::sum);
      } else if (limit.element() >= 0
          && (kind == BindingLimit.Kind.BRANCH || kind == BindingLimit.Kind.ANGLE)) {
        String id = period.branches().get(limit.element()).id();
        sums.merge(
            new Claim.Gate(false, id, limit.flow() < 0 ? -1 : 1), limit.shadowPrice(), Double::sum);
      }
    }
    return sums;
  }

  /** Its generators' surplus, less what its loads pay, less the congestion on its deliveries. */
  private Map<String, Double> exposures(StageResult outcome, IntToDoubleFunction prices) {
    Map<String, Double> byHolder = new HashMap<>();
    for (UnitResult account : outcome.units()) {
      double amount =
          account.unit().isGenerator() ? account.comparableSurplus() : -account.payment();
      byHolder.merge(account.unit().traits().owner(), amount, Double::sum);
    }
    for (Portfolio.Contract delivery : portfolio.deliveries) {
      double charge = delivery.mw() * delivery.path().rise(prices);
      byHolder.merge(delivery.holder(), Double.isNaN(charge) ? 0 : -charge, Double::sum);
    }
    return byHolder;
  }
}

package org.flowgate.market.internal.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.Stage;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.UnitResult;

/** The account of every unit in a stage, and the metrics that are sums of them. */
final class UnitAccounts {
  /** A difference of two sums below this share of them is rounding, and is reported as zero. */
  private static final double ROUNDING = 1e-11;

  private static final double SMALLEST_MOVE_MW = 1e-7;

  private final Grid grid;
  private final Stage stage;
  private final SidePayments side;
  private final List<UnitResult> units = new ArrayList<>();

  UnitAccounts(Grid grid, Stage first, Stage stage, SidePayments side) {
    this.side = side;
    this.grid = grid;
    this.stage = stage;
    for (Unit unit : grid.units()) {
      int i = unit.index();
      double change = stage.mw(i) - stage.balancingMw(i) - (first.mw(i) - first.balancingMw(i));
      units.add(account(unit, Math.abs(change) < SMALLEST_MOVE_MW ? 0 : change));
    }
  }

  /** The accounts of a stage that nothing came before. */
  UnitAccounts(Grid grid, Stage stage) {
    this(grid, stage, stage, new SidePayments(stage, stage, Optional.empty()));
  }

  List<UnitResult> units() {
    return List.copyOf(units);
  }

  FreeMarket.Yardstick asYardstick() {
    return new FreeMarket.Yardstick(
        sum(units, u -> u.unit().sign() * u.value()) + stage.shedCost(),
        sum(units, UnitResult::curtailedMw));
  }

  /** Congestion cost is measured against the net cost of a market with no network. */
  void measure(Map<Metric, Double> metrics, FreeMarket.Yardstick free) {
    List<UnitResult> generators = units.subList(0, grid.generators().size());
    List<UnitResult> loads = units.subList(generators.size(), units.size());
    double cost = sum(generators, UnitResult::value);
    double benefit = sum(loads, UnitResult::value);
    double paid = sum(loads, UnitResult::payment);
    double received = sum(generators, UnitResult::payment);
    double worth = sum(loads, load -> load.value() + fixedWorth(load.unit(), load.mw()));
    metrics.put(Metric.CONSUMPTION, sum(loads, UnitResult::mw));
    metrics.put(Metric.PRODUCTION_COST, cost);
    metrics.put(Metric.START_COST, sum(generators, u -> stage.operation().startCost(u.unit())));
    metrics.put(Metric.COST_GAP, stage.operation().gap() * Math.abs(cost));
    metrics.put(Metric.DEMAND_BENEFIT, benefit);
    metrics.put(Metric.CONSUMER_PAYMENT, paid);
    metrics.put(Metric.PRODUCER_REVENUE, received);
    metrics.put(Metric.NET_CONSUMER_PAYMENT, paid - difference(paid, received));
    metrics.put(Metric.PRODUCER_SURPLUS, difference(received, cost));
    metrics.put(Metric.CONSUMER_SURPLUS, difference(worth, paid));
    metrics.put(Metric.MERCHANDISE_SURPLUS, difference(paid, received));
    metrics.put(Metric.SOCIAL_SURPLUS, worth - cost);
    metrics.put(
        Metric.CONGESTION_COST, difference(cost + stage.shedCost(), benefit + free.netCost()));
    metrics.put(Metric.REDISPATCH, sum(units, u -> Math.max(0, u.unit().sign() * u.changeMw())));
    metrics.put(Metric.MIN_PRICE, stage.minPrice());
    metrics.put(Metric.MAX_PRICE, stage.maxPrice());
    metrics.put(Metric.SHED, sum(units, UnitResult::shedMw));
    metrics.put(Metric.SHED_COST, stage.shedCost());
    double curtailed = sum(generators, UnitResult::curtailedMw);
    metrics.put(Metric.CURTAILED, curtailed);
    metrics.put(Metric.NETWORK_CURTAILED, difference(curtailed, free.curtailedMw()));
    metrics.put(
        Metric.EMISSIONS,
        generators.stream()
            .mapToDouble(UnitResult::emissionsTonnes)
            .filter(t -> !Double.isNaN(t))
            .reduce(Double::sum)
            .orElse(Double.NaN));
  }

  private UnitResult account(Unit unit, double changeMw) {
    int i = unit.index();
    double mw = stage.mw(i);
    double value = Double.NaN;
    if (unit.hasBid() || !unit.isFlexible()) {
      // A load that is cut into its fixed part has no bid part left to value.
      double floor = Math.min(unit.fixedMw(), unit.minMw());
      value =
          unit.isGenerator()
              ? stage.operation().cost(unit, mw)
              : unit.bid().value(Math.max(mw, floor));
    }
    double payment = stage.payment(i) + side.of(unit);
    double surplus = unit.isGenerator() ? payment - value : value + fixedWorth(unit, mw) - payment;
    return new UnitResult(unit, mw, changeMw, stage.shedMw(i), payment, value, surplus);
  }

  /** The worth of as much of a load's fixed part as is served. */
  private static double fixedWorth(Unit load, double mw) {
    if (load.fixedMw() == 0) {
      return 0;
    }
    return load.fixedValue()
        * (load.minMw() < load.fixedMw() ? load.fixedMw() : Math.min(mw, load.fixedMw()));
  }

  private static double sum(List<UnitResult> accounts, ToDoubleFunction<UnitResult> part) {
    double sum = 0;
    for (UnitResult account : accounts) {
      sum += part.applyAsDouble(account);
    }
    return sum;
  }

  private static double difference(double a, double b) {
    return Math.abs(a - b) <= ROUNDING * Math.max(Math.abs(a), Math.abs(b)) ? 0 : a - b;
  }
}

package org.flowgate.market.internal.audit;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.flowgate.grid.Grid;
import org.flowgate.market.Options;
import org.flowgate.market.Progress;
import org.flowgate.market.Requirements;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.clearing.ClearingOptions;
import org.flowgate.market.clearing.Market;

/**
 * The yardstick of congestion cost: one market with no network, which may shed load if the scheme
 * may. It is cleared once for a grid and a shedding price.
 */
public final class FreeMarket {
  private final Grid grid;
  private final Map<Double, Yardstick> byShedPrice = new ConcurrentHashMap<>();

  /**
   * What that market comes to; NaN if it has no outcome.
   *
   * @param netCost cost less benefit in $/h, shed load included
   */
  record Yardstick(double netCost, double curtailedMw) {
    static final Yardstick UNKNOWN = new Yardstick(Double.NaN, Double.NaN);
  }

  private FreeMarket(Grid grid) {
    this.grid = grid;
  }

  static Yardstick of(Grid grid, Options options) {
    FreeMarket market = grid.derived(FreeMarket.class, FreeMarket::new);
    return market.byShedPrice.computeIfAbsent(
        options.get(ClearingOptions.SHED_PRICE), market::measure);
  }

  static Yardstick of(CoupledPeriod period) {
    return period
        .free()
        .filter(stage -> Requirements.bids(period.grid()).isEmpty())
        .map(stage -> new UnitAccounts(period.grid(), stage).asYardstick())
        .orElse(Yardstick.UNKNOWN);
  }

  private record Unlimited(Grid grid) {}

  /** The grid on which the yardstick of a window is cleared. All who ask get the same one. */
  public static Grid unlimited(Grid grid) {
    return grid.network().links().isEmpty()
        ? grid
        : grid.derived(Unlimited.class, own -> new Unlimited(new FreeMarket(own).withFreeLinks()))
            .grid();
  }

  private Yardstick measure(double shedPrice) {
    if (Requirements.bids(grid).isPresent()) {
      return Yardstick.UNKNOWN;
    }
    try {
      return new UnitAccounts(grid, clear(shedPrice)).asYardstick();
    } catch (SchemeException e) {
      return Yardstick.UNKNOWN;
    }
  }

  /** A DC link is part of the network, so its limits must not hold the yardstick back either. */
  private Stage clear(double shedPrice) throws SchemeException {
    Stage stage = clear(grid, shedPrice);
    return stage.limits().isEmpty() ? stage : clear(withFreeLinks(), shedPrice);
  }

  private static Stage clear(Grid grid, double shedPrice) throws SchemeException {
    return Market.of(SchemeContext.detached(grid, Options.EMPTY, Progress.NONE))
        .sheddingAt(shedPrice)
        .clear()
        .stage(Stage.MARKET);
  }

  /** No link can need more than twice what all units can put in or take out. */
  private Grid withFreeLinks() {
    double mw =
        2
            * grid.units().stream()
                .mapToDouble(
                    unit -> Math.abs(Double.isFinite(unit.maxMw()) ? unit.maxMw() : unit.minMw()))
                .sum();
    return grid.withLinks(
        grid.network().links().stream()
            .map(link -> link.withRange(Math.min(link.minMw(), -mw), Math.max(link.maxMw(), mw)))
            .toList());
  }
}

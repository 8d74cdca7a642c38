package org.flowgate.market.clearing;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.flowgate.grid.Grid;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.Options;
import org.flowgate.market.Stage;

/** A cleared market. It is immutable, since schemes that ask for the same market share it. */
final class ClearedMarket implements Clearing, ClearingResult {
  final Dispatch dispatch;

  final Trail trail;

  private final Grid grid;
  private final Prices prices;
  final NetworkOutcome network;

  /** The rows that the solve ended with, and their multipliers. Neither is changed again. */
  record Trail(RevealedLimits revealed, double[] multipliers) {}

  ClearedMarket(Grid grid, Dispatch dispatch, Prices prices, NetworkOutcome network, Trail trail) {
    this.trail = trail;
    this.grid = grid;
    this.dispatch = dispatch;
    this.prices = prices;
    this.network = network;
  }

  @Override
  public ClearedMarket orThrow(Options options) {
    return this;
  }

  @Override
  public double[] mw() {
    return dispatch.mw.clone();
  }

  @Override
  public double[] linkMw() {
    return dispatch.linkMw.clone();
  }

  @Override
  public double[] prices() {
    return prices.highest();
  }

  @Override
  public double[] prices(int coordinator) {
    return prices.of(Objects.checkIndex(coordinator, grid.coordinators().size()));
  }

  @Override
  public List<BindingLimit> limits() {
    List<BindingLimit> links = BindingLimits.ofLinks(grid.network(), prices, dispatch.linkMw);
    return Stream.concat(network.limits.stream(), links.stream()).toList();
  }

  @Override
  public Stage stage(String id) {
    double[] byBus = prices();
    return Stage.of(id, grid, dispatch.mw)
        .withLinkMw(dispatch.linkMw)
        .withShedding(dispatch.shedMw, dispatch.shedCost)
        .withRemedies(network.remedies)
        .withLimits(limits())
        .withPrices(byBus)
        .withExplanation(prices.energy(byBus), network.limits);
  }
}

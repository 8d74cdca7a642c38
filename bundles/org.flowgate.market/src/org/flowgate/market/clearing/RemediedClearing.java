package org.flowgate.market.clearing;

import java.util.List;
import java.util.Optional;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.MoveTerms;
import org.flowgate.market.Operation;
import org.flowgate.market.Remedies;
import org.flowgate.market.Stage;

/**
 * A cleared market together with the openings and taps that were chosen around it. A least-shift
 * redispatch has shadow prices in MW per MW, so it shows the prices of the stage before it instead.
 */
final class RemediedClearing implements Clearing {
  private final ClearedMarket market;
  private final Remedies remedies;
  private final Operation operation;
  private final Optional<Stage> pricedBy;
  private final MoveTerms terms;

  RemediedClearing(
      ClearedMarket market,
      Remedies remedies,
      Operation operation,
      Optional<Stage> pricedBy,
      MoveTerms terms) {
    this.terms = terms;
    this.operation = operation;
    this.market = market;
    this.remedies = pricedBy.isPresent() ? remedies.byLeastShift() : remedies;
    this.pricedBy = pricedBy;
  }

  RemediedClearing paying(MoveTerms other) {
    return new RemediedClearing(market, remedies, operation, pricedBy, other);
  }

  @Override
  public double[] mw() {
    return market.mw();
  }

  @Override
  public double[] linkMw() {
    return market.linkMw();
  }

  @Override
  public double[] prices() {
    return pricedBy.map(Stage::prices).orElseGet(market::prices);
  }

  @Override
  public double[] prices(int coordinator) {
    return pricedBy.map(Stage::prices).orElseGet(() -> market.prices(coordinator));
  }

  @Override
  public List<BindingLimit> limits() {
    return pricedBy.isPresent() ? List.of() : market.limits();
  }

  @Override
  public Stage stage(String id) {
    Stage stage =
        market.stage(id).withRemedies(remedies).withOperation(operation).withMoveTerms(terms);
    return pricedBy.map(earlier -> stage.withLimits(List.of()).withPricesOf(earlier)).orElse(stage);
  }
}

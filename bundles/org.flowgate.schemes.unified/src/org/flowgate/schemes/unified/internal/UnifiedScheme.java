package org.flowgate.schemes.unified.internal;

import java.util.List;
import org.flowgate.market.Option;
import org.flowgate.market.Scheme;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.clearing.Clearing;
import org.flowgate.market.clearing.ClearingOptions;
import org.flowgate.market.clearing.Market;

/** The declaration and the two kinds of stage that the five schemes share. */
abstract class UnifiedScheme implements Scheme {
  private final String id;
  private final String name;
  private final int order;
  private final List<Option<?>> options;

  UnifiedScheme(String id, String name, int order, Option<?>... own) {
    this.id = id;
    this.name = name;
    this.order = order;
    this.options = ClearingOptions.after(own);
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int displayOrder() {
    return order;
  }

  @Override
  public List<Option<?>> options() {
    return redispatches() ? ClearingOptions.withRedispatchOverWindows(options) : options;
  }

  boolean redispatches() {
    return true;
  }

  @Override
  public boolean isDefault() {
    return true;
  }

  @Override
  public boolean clearsOverWindows() {
    return true;
  }

  /** Settles a cleared market at its prices, and publishes the stage. */
  static Stage marketStage(SchemeContext context, Clearing market) {
    return context.publish(market.stage(Stage.MARKET).settledAtPrices());
  }

  /** Moves a schedule at least cost until the network of the given market can carry it. */
  static Clearing redispatch(Stage schedule, Market market) throws SchemeException {
    return market.redispatching(schedule).secured().clear();
  }
}

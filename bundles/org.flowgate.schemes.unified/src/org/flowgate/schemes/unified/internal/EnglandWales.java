package org.flowgate.schemes.unified.internal;

import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.Option;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.clearing.Market;
import org.flowgate.market.clearing.NetworkModel;
import org.flowgate.market.settlement.Move;
import org.flowgate.market.settlement.Redispatch;

/** The pool: no network in the market, then generators alone are constrained on and off. */
public final class EnglandWales extends UnifiedScheme {
  private static final Option<String> PAYMENT =
      Option.choice("redispatchPayment", "Constrained on and off", "as-bid", "marginal")
          .help(
              "as-bid pays the offer when constrained on and the lost profit when constrained off."
                  + " marginal settles each move at the unit's final marginal cost, as the"
                  + " published tables do.");

  private static final Option<Boolean> CHARGE_UPLIFT =
      Option.flag("chargeUplift", "Charge the uplift", false)
          .help(
              "Recovers the cost of redispatch from consumers by the MW. Otherwise it stays with"
                  + " the operator, as a negative merchandise surplus.");

  private static final Option<Boolean> MOVE_LOADS =
      Option.flag("moveLoads", "Redispatch loads too", false)
          .help(
              "Lets loads that bid be constrained like generators. Otherwise they stay as they are.");

  public EnglandWales() {
    super("england-wales", "England and Wales", 20, PAYMENT, CHARGE_UPLIFT, MOVE_LOADS);
  }

  @Override
  public String description() {
    return "One price for all, ignoring the network. The operator then constrains generators on and"
        + " off, and loads too if moveLoads is set, and the cost becomes an uplift.";
  }

  @Override
  public void run(SchemeContext context) throws SchemeException {
    Grid grid = context.grid();
    Stage market = marketStage(context, Market.of(context).clear());
    Market nodal = Market.of(context).on(NetworkModel.NODAL);
    Stage secure =
        redispatch(market, context.get(MOVE_LOADS) ? nodal : nodal.holdingLoads())
            .stage(Stage.REDISPATCH);
    Redispatch moves = Redispatch.between(grid, market, secure);
    boolean asBid = context.get(PAYMENT).equals("as-bid");
    Stage settled = moves.settle(asBid ? Move::bidPrice : Move::marginalPrice, context.details());
    if (moves.moves().isEmpty()) {
      settled = settled.withPricesOf(market);
    }
    context.publish(withUplift(context, market, settled));
  }

  private static Stage withUplift(SchemeContext context, Stage market, Stage settled) {
    Grid grid = context.grid();
    double[] payments = settled.payments();
    double cost = 0;
    for (Unit unit : grid.units()) {
      cost += unit.sign() * (payments[unit.index()] - market.payment(unit.index()));
    }
    double consumption =
        grid.loads().stream().mapToDouble(l -> Math.max(0, settled.mw(l.index()))).sum();
    double uplift = consumption > 0 ? cost / consumption : 0;
    context.details().figure("uplift", "Uplift", uplift, "$/MWh");
    if (context.get(CHARGE_UPLIFT)) {
      grid.loads().forEach(l -> payments[l.index()] += uplift * Math.max(0, settled.mw(l.index())));
    }
    return settled.withPayments(payments);
  }
}

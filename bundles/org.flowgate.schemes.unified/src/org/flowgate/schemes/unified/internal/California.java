package org.flowgate.schemes.unified.internal;

import org.flowgate.grid.Grid;
import org.flowgate.grid.Group;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.market.Option;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.clearing.Clearing;
import org.flowgate.market.clearing.Market;
import org.flowgate.market.clearing.NetworkModel;
import org.flowgate.market.details.Details;
import org.flowgate.market.settlement.Move;
import org.flowgate.market.settlement.Redispatch;

/** Coordinators that balance separately, then a redispatch between zones that keeps them so. */
public final class California extends UnifiedScheme {
  private static final Option<String> RULES =
      Option.choice("rules", "Rules", "text", "tables")
          .help(
              "text follows the paper's wording: ties are limited by their real flows, and everyone"
                  + " is settled at their own coordinator's price. tables follows its numbers: zones"
                  + " are merged, and the dearest coordinator sets all prices. tieReactances implies"
                  + " tables.");

  private static final Option<Boolean> INTRA_ZONAL =
      Option.flag("intraZonal", "Relieve congestion inside zones", false)
          .help(
              "Adds a last stage, paid as bid, that relieves every limit that is still exceeded.");

  private static final double OVERLOAD_MW = 1e-5;

  public California() {
    super("california", "California", 50, RULES, INTRA_ZONAL, Zones.TIE_REACTANCES);
  }

  @Override
  public String description() {
    return "Each scheduling coordinator balances its own market. The operator relieves the ties"
        + " between zones without making coordinators trade with each other, and charges for"
        + " their use. Congestion inside a zone is left, unless a last stage is asked for.";
  }

  @Override
  public void run(SchemeContext context) throws SchemeException {
    Grid grid = context.grid();
    if (grid.coordinators().stream().noneMatch(Group::declared)) {
      context.message("The case has no scheduling coordinators, so everyone is one exchange.");
    }
    if (grid.network().zones().size() == 1) {
      context.message("The case has one zone, so there is no tie line to relieve.");
    }
    boolean asWorded =
        context.get(RULES).equals("text") && context.get(Zones.TIE_REACTANCES).isBlank();
    Stage zonal = asWorded ? byTheText(context) : byTheTables(context);
    if (context.get(INTRA_ZONAL)) {
      Stage secure = relieveZones(context, zonal).stage("intra-zonal").withPricesOf(zonal);
      context.publish(
          Redispatch.between(grid, zonal, secure).settle(Move::bidPrice, context.details()));
    } else if (isOverloaded(grid, zonal)) {
      context.message(
          "Lines are left overloaded. Set intraZonal to true for a last stage that relieves them.");
    }
  }

  private static Stage byTheText(SchemeContext context) throws SchemeException {
    Grid grid = context.grid();
    Market separate = Market.of(context).separatingCoordinators();
    Clearing free = separate.clear();
    Stage market = context.publish(new CoordinatorAccounts(grid, free, free).settle(Stage.MARKET));
    Clearing relieved = redispatch(market, separate.on(NetworkModel.TIES));
    Stage moved = relieved.stage(Stage.REDISPATCH);
    if (moved.remedies().isLeastShift()) {
      return context.publish(
          Redispatch.between(grid, market, moved)
              .settle(
                  Move::bidPrice, context.get(INTRA_ZONAL) ? new Details() : context.details()));
    }
    // Where nothing binds or moves, mark-ups and adjustment bids have no price to set.
    boolean stands =
        relieved.limits().isEmpty() && Redispatch.between(grid, market, moved).moves().isEmpty();
    CoordinatorAccounts accounts =
        new CoordinatorAccounts(grid, relieved, stands ? free : relieved);
    accounts.addUsageCharges(context.details(), "Usage charges, which the operator keeps");
    accounts.addZonePrices(context.details());
    return context.publish(accounts.settle(Stage.REDISPATCH));
  }

  private static Stage byTheTables(SchemeContext context) throws SchemeException {
    Grid grid = context.grid();
    Zones zones = new Zones(context);
    Market separate = Market.of(context).separatingCoordinators();
    Stage market = marketStage(context, separate.clear());
    Clearing relieved = zones.clear(separate.redispatching(market), Market::secured);
    Stage zonal = relieved.stage(Stage.REDISPATCH);
    // A later stage lists its own moves under the same names.
    Details moves = context.get(INTRA_ZONAL) ? new Details() : context.details();
    Stage settled =
        Redispatch.between(grid, market, zonal)
            .settle(move -> zonal.price(move.unit().bus()), moves);
    if (!zonal.remedies().isLeastShift()) {
      CoordinatorAccounts accounts = new CoordinatorAccounts(grid, relieved, relieved);
      accounts.addUsageCharges(context.details(), "Usage charges (not in the surpluses)");
      accounts.addZonePrices(context.details());
    }
    return context.publish(settled);
  }

  /** Coordinators stay apart where they can, so that nothing moves unless a limit calls for it. */
  private static Clearing relieveZones(SchemeContext context, Stage zonal) throws SchemeException {
    Market nodal = Market.of(context).on(NetworkModel.NODAL);
    try {
      return redispatch(zonal, nodal.separatingCoordinators());
    } catch (SchemeException apart) {
      Clearing together = redispatch(zonal, nodal);
      context.message("The last stage had to trade between coordinators.");
      return together;
    }
  }

  private static boolean isOverloaded(Grid grid, Stage stage) {
    DcNetwork dc = DcNetwork.of(stage.remedies().applyTo(grid).network());
    return !dc.overloads(dc.flows(grid.dcInjections(stage.mw(), stage.linkMw())), OVERLOAD_MW)
        .isEmpty();
  }
}

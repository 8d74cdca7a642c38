package org.flowgate.schemes.unified.internal;

import org.flowgate.grid.Grid;
import org.flowgate.grid.Group;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.clearing.Clearing;
import org.flowgate.market.clearing.Market;
import org.flowgate.market.settlement.Redispatch;

/** Coordinators that balance separately, then a redispatch between zones that keeps them so. */
public final class California extends UnifiedScheme {
  public California() {
    super("california", "California", 50, Zones.TIE_REACTANCES);
  }

  @Override
  public String description() {
    return "Each scheduling coordinator balances its own market. The operator relieves the ties"
        + " between zones without making coordinators trade with each other, and charges for"
        + " their use. Congestion inside a zone is left.";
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
    Zones zones = new Zones(context);
    Market separate = Market.of(context).separatingCoordinators();
    Stage market = marketStage(context, separate.clear());
    Clearing relieved = zones.clear(separate.redispatching(market), Market::secured);
    Stage zonal = relieved.stage(Stage.REDISPATCH);
    context.publish(
        Redispatch.between(grid, market, zonal)
            .settle(move -> zonal.price(move.unit().bus()), context.details()));
    CoordinatorTables.add(grid, relieved, context.details());
  }
}

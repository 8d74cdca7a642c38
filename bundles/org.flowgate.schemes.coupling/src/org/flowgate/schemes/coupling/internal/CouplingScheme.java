package org.flowgate.schemes.coupling.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flowgate.grid.Grid;
import org.flowgate.market.Scheme;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.clearing.Market;
import org.flowgate.market.clearing.NetworkModel;
import org.flowgate.market.details.DetailChart;
import org.flowgate.market.details.DetailTable;
import org.flowgate.market.settlement.Move;
import org.flowgate.market.settlement.Redispatch;

/** What the two designs share: a zonal market within a domain, then a nodal redispatch as bid. */
abstract class CouplingScheme implements Scheme {

  abstract Domain domain(SchemeContext context, Areas areas) throws SchemeException;

  @Override
  public boolean clearsOverWindows() {
    return true;
  }

  @Override
  public final void run(SchemeContext context) throws SchemeException {
    Grid grid = context.grid();
    if (grid.network().zones().size() == 1) {
      context.message(
          "The case has one zone, so nothing limits the market. Propose zones to couple them.");
    }
    Areas areas = new Areas(grid.network());
    context.progress().report(0, "working out capacities");
    Stage market = couple(context, domain(context, areas));
    context.progress().report(0.6, "redispatching");
    Stage secure =
        Market.of(context)
            .on(NetworkModel.NODAL)
            .redispatching(market)
            .secured()
            .clear()
            .stage(Stage.REDISPATCH)
            .withPricesOf(market);
    context.publish(
        Redispatch.between(grid, market, secure).settle(Move::bidPrice, context.details()));
    addNetPositions(context, areas, market, secure);
  }

  private static Stage couple(SchemeContext context, Domain domain) throws SchemeException {
    try {
      return clearWithin(context, domain);
    } catch (SchemeException tooNarrow) {
      // If the network itself cannot serve the load, its limits are the cause to report.
      Domain wider = domain.widenedFor(BaseCase.on(context, NetworkModel.NODAL));
      Stage market = clearWithin(context, wider);
      context.message(
          "The calculated limits could not serve the load, so they were widened to hold the"
              + " exchanges of the nodal optimum.");
      return market;
    }
  }

  private static Stage clearWithin(SchemeContext context, Domain domain) throws SchemeException {
    Stage trial = domain.restrict(Market.of(context)).clear().stage(Stage.MARKET);
    Optional<Domain> fuller = domain.completedFor(trial);
    if (fuller.isPresent()) {
      return clearWithin(context, fuller.get());
    }
    Stage market = context.publish(trial.settledAtPrices());
    domain.describe(market, context.details());
    return market;
  }

  private static void addNetPositions(
      SchemeContext context, Areas areas, Stage market, Stage secure) {
    Grid grid = context.grid();
    double[] traded = areas.sums(grid.dcInjections(market.mw(), market.linkMw()));
    double[] delivered = areas.sums(grid.dcInjections(secure.mw(), secure.linkMw()));
    List<String> names = IntStream.range(0, areas.count()).mapToObj(areas::name).toList();
    DetailTable table =
        context.details().table("netPositions", "Net positions (exports less imports)");
    table
        .column("Zone")
        .column("Price", "$/MWh")
        .column("Market", "MW")
        .column("After redispatch", "MW");
    for (int area = 0; area < areas.count(); area++) {
      table.row(names.get(area), market.price(areas.firstBus(area)), traded[area], delivered[area]);
    }
    context
        .details()
        .chart("netPositions", "Net positions", DetailChart.Kind.BAR)
        .x("Zone", "")
        .y("Exports less imports", "MW")
        .categories(names)
        .series("Market", traded)
        .series("After redispatch", delivered);
  }
}

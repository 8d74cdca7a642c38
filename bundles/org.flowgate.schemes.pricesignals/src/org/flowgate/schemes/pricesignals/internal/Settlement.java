package org.flowgate.schemes.pricesignals.internal;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.Stage;
import org.flowgate.schemes.pricesignals.internal.market.SimulatedMarket;

/**
 * Fixed loads pay the market price. Generators, and loads that bid, are settled at the market price
 * less the adder of their bus.
 */
final class Settlement {
  private final SchemeContext context;
  private final Grid grid;
  private final Network network;
  private final Balance balance;

  Settlement(SchemeContext context, Balance balance) {
    this.context = context;
    this.balance = balance;
    grid = context.grid();
    network = grid.network();
  }

  Stage withoutAdders(SimulatedMarket.Outcome outcome, double[] linkMw) {
    return Stage.of(Stage.MARKET, grid, balance.unitMw(outcome.mw()))
        .withLinkMw(linkMw)
        .withPrices(byBus(bus -> outcome.prices()[network.islandOf(bus)]))
        .settledAtPrices();
  }

  /** The limits of the target bind in the outcome only if the market landed on it. */
  Stage withAdders(Round round, boolean onTarget) {
    Stage target = round.signal().target();
    double[] marketPrices = round.response().prices();
    IntToDoubleFunction shift =
        bus ->
            marketPrices[network.islandOf(bus)] - round.signal().constants()[network.islandOf(bus)];
    Stage stage =
        Stage.of("signals", grid, balance.unitMw(round.response().mw()))
            .withLinkMw(target.linkMw())
            .withPrices(byBus(bus -> target.price(bus) + shift.applyAsDouble(bus)))
            .withExplanation(
                byBus(bus -> target.energyPrice(bus) + shift.applyAsDouble(bus)),
                target.pricingLimits())
            .withLimits(onTarget ? target.limits() : List.of());
    if (marketPrices.length == 1) {
      context
          .details()
          .figure("marketPrice", "Market price with the adders", marketPrices[0], "$/MWh");
    }
    return settled(stage, marketPrices);
  }

  private Stage settled(Stage stage, double[] marketPrices) {
    double[] payments = new double[grid.units().size()];
    double fromGenerators = 0;
    double fromLoads = 0;
    for (Unit unit : grid.units()) {
      double marketPrice = marketPrices[network.islandOf(unit.bus())];
      if (!Double.isNaN(marketPrice)) {
        double adder =
            unit.isGenerator() || unit.isFlexible()
                ? marketPrice - stage.unitPrice(unit.index())
                : 0;
        double mw = stage.mw(unit.index());
        payments[unit.index()] = (marketPrice - adder) * mw;
        fromGenerators += unit.isGenerator() ? adder * mw : 0;
        fromLoads -= unit.isGenerator() ? 0 : adder * mw;
      }
    }
    if (fromLoads != 0 && context.get(PriceSignalsScheme.CONSTANT).equals("zero-revenue")) {
      fromLoads -= handBack(fromLoads, stage, payments);
    }
    context
        .details()
        .figure("adderRevenue", "Net revenue of the adders", fromGenerators + fromLoads, "$/h");
    // What the units leave over on an island feeds shunts and DC links, at the market price.
    double income = fromGenerators + fromLoads;
    double[] others = grid.dcInjections(new double[payments.length], stage.linkMw());
    for (int bus = 0; bus < others.length; bus++) {
      double marketPrice = marketPrices[network.islandOf(bus)];
      income += Double.isNaN(marketPrice) ? 0 : marketPrice * others[bus];
    }
    return stage.withPayments(payments).withOperatorIncome(income);
  }

  /** No constant can cancel what loads that bid pay in adders, so it goes back as a lump sum. */
  private double handBack(double amount, Stage stage, double[] payments) {
    double consumption =
        grid.loads().stream().mapToDouble(l -> Math.max(0, stage.mw(l.index()))).sum();
    if (consumption == 0) {
      return 0;
    }
    grid.loads()
        .forEach(
            l -> payments[l.index()] -= amount * Math.max(0, stage.mw(l.index())) / consumption);
    context
        .details()
        .figure("handedBack", "Adders of loads, handed back to all loads", amount, "$/h");
    return amount;
  }

  private double[] byBus(IntToDoubleFunction value) {
    return IntStream.range(0, network.buses().size()).mapToDouble(value).toArray();
  }
}

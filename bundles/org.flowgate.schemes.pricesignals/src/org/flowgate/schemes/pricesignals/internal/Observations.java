package org.flowgate.schemes.pricesignals.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flowgate.grid.Grid;
import org.flowgate.grid.MarketData;
import org.flowgate.grid.Unit;
import org.flowgate.market.SchemeContext;
import org.flowgate.schemes.pricesignals.internal.common.Responder;
import org.flowgate.schemes.pricesignals.internal.market.SimulatedMarket;

/** The outcomes without adders that the operator has watched: the case's, or simulated ones. */
final class Observations {
  /** Simulated levels keep this far inside what the responders can do together. */
  private static final double USABLE_ROOM = 0.95;

  private final SchemeContext context;
  private final List<Responder> responders;
  private final Balance balance;
  private final SimulatedMarket market;

  Observations(SchemeContext context, List<Responder> responders, SimulatedMarket market) {
    this.context = context;
    this.responders = responders;
    this.market = market;
    balance = new Balance(context.grid(), responders);
  }

  /** The outputs in each observation, by its name. */
  Map<String, double[]> around(double[] baseMw) {
    double[] demand = balance.byIsland(r -> baseMw[r]);
    Map<String, double[]> observed = new LinkedHashMap<>();
    context
        .grid()
        .marketData()
        .observations()
        .forEach(seen -> observed.put(seen.id(), read(seen, demand)));
    if (observed.isEmpty()) {
      double[] furthest = furthestChange(baseMw, demand);
      int count = context.get(PriceSignalsScheme.OBSERVATIONS);
      for (int level = 0; level < count; level++) {
        double share = 1 - (double) level / count;
        double[] changed = new double[demand.length];
        Arrays.setAll(changed, island -> demand[island] + share * furthest[island]);
        observed.put(
            "Level " + (level + 1), market.respond(changed, new double[baseMw.length]).mw());
      }
    }
    return observed;
  }

  /** An observation that reads only fixed quantities is a load level, which the market answers. */
  private double[] read(MarketData.Seen seen, double[] baseDemand) {
    Grid grid = context.grid();
    double[] unitMw = new double[grid.units().size()];
    Arrays.setAll(unitMw, unit -> seen.mw().getOrDefault(unit, Double.NaN));
    double[] outputs = balance.outputs(unitMw);
    if (!Arrays.stream(outputs).allMatch(Double::isNaN)) {
      return outputs;
    }
    double[] demand = baseDemand.clone();
    for (Unit unit : grid.units()) {
      if (!Double.isNaN(unitMw[unit.index()])) {
        demand[grid.network().islandOf(unit.bus())] -=
            unit.sign() * (unitMw[unit.index()] - unit.minMw());
      }
    }
    return market.respond(demand, new double[outputs.length]).mw();
  }

  /** Less demand, or more where the least outputs leave too little room below. */
  private double[] furthestChange(double[] baseMw, double[] demand) {
    double spread = context.get(PriceSignalsScheme.LOAD_SPREAD) / 100;
    double[] output = balance.byIsland(r -> Math.max(0, baseMw[r]));
    double[] least = balance.byIsland(r -> responders.get(r).minMw());
    double[] most = balance.byIsland(r -> responders.get(r).maxMw());
    double[] change = new double[demand.length];
    for (int i = 0; i < change.length; i++) {
      double down = Math.min(spread * output[i], USABLE_ROOM * (demand[i] - least[i]));
      double up = Math.min(spread * output[i], USABLE_ROOM * (most[i] - demand[i]));
      change[i] = down >= up ? -down : up;
    }
    return change;
  }
}

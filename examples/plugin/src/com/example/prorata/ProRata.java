package com.example.prorata;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Unit;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.market.Option;
import org.flowgate.market.Scheme;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.clearing.Market;

/** Clears one market, then curtails whoever overloads a line, whatever their bids. */
public final class ProRata implements Scheme {
  private static final double TOLERANCE = 1e-7;
  private static final Option<Integer> ROUNDS =
      Option.integer("rounds", "Rounds", 2000)
          .range(1, 1_000_000)
          .help("Each round relieves the worst overload, which may bring on another.");

  @Override
  public String id() {
    return "pro-rata";
  }

  @Override
  public String name() {
    return "Pro rata";
  }

  @Override
  public String description() {
    return "One price. Units are curtailed in proportion to their part in each overload.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ROUNDS);
  }

  @Override
  public void run(SchemeContext context) throws SchemeException {
    Grid grid = context.grid();
    Stage market = Market.of(context).clear().stage(Stage.MARKET).settledAtPrices();
    context.publish(market);

    double[] mw = market.mw();
    for (int round = 0; round < context.get(ROUNDS); round++) {
      context.progress().checkCancelled();
      double[] flows = DcNetwork.of(grid.network()).flows(grid.dcInjections(mw, market.linkMw()));
      ToDoubleFunction<GridBranch> excess = b -> Math.abs(flows[b.index()]) - b.limitMw();
      GridBranch worst =
          grid.network().branches().stream().max(Comparator.comparingDouble(excess)).orElse(null);
      if (worst == null || excess.applyAsDouble(worst) < TOLERANCE) {
        break;
      }
      if (!relieve(grid, mw, worst, flows[worst.index()])) {
        context.message("No curtailment can relieve " + worst.id() + " any further.");
        break;
      }
    }
    // The core recomputes the flows, and shows any overload that is left.
    Stage curtailed = Stage.of(Stage.REDISPATCH, grid, mw).withLinkMw(market.linkMw());
    context.publish(curtailed.withPricesOf(market).settledAtPrices());
  }

  /** Moves the units until the line is at its limit or one is at a bound; false if none can. */
  private static boolean relieve(Grid grid, double[] mw, GridBranch line, double flow) {
    double[] byBus = DcNetwork.of(grid.network()).sensitivities(line.index());
    ToDoubleFunction<Unit> loading = unit -> Math.signum(flow) * byBus[unit.bus()];
    int island = grid.network().islandOf(line.from());
    List<Unit> units =
        grid.units().stream()
            .filter(unit -> unit.isFlexible() && grid.network().islandOf(unit.bus()) == island)
            .toList();

    // Contributions count from the sensitivity at which cuts and raises balance: bisect for it.
    double high = Arrays.stream(byBus).map(Math::abs).max().orElse(0);
    double low = -high;
    for (int step = 0; step < 60; step++) {
      double middle = (low + high) / 2;
      if (units.stream().mapToDouble(u -> move(u, mw, middle - loading.applyAsDouble(u))).sum()
          > 0) {
        high = middle;
      } else {
        low = middle;
      }
    }

    double[] moves = new double[mw.length];
    double relief = 0;
    double longestStep = Double.POSITIVE_INFINITY;
    for (Unit unit : units) {
      double benefit = low - loading.applyAsDouble(unit);
      moves[unit.index()] = move(unit, mw, benefit);
      relief += benefit * moves[unit.index()];
      if (moves[unit.index()] != 0) {
        longestStep = Math.min(longestStep, 1 / Math.abs(benefit));
      }
    }
    if (relief < TOLERANCE) {
      return false;
    }
    double step = Math.min(longestStep, (Math.abs(flow) - line.limitMw()) / relief);
    units.forEach(unit -> mw[unit.index()] += unit.sign() * step * moves[unit.index()]);
    return true;
  }

  /** A unit's change of injection: the MW that it can move, times the relief per MW injected. */
  private static double move(Unit unit, double[] mw, double reliefPerMw) {
    double now = mw[unit.index()];
    double room = reliefPerMw * unit.sign() > 0 ? unit.maxMw() - now : now - unit.minMw();
    // A unit with no upper bound counts as a very large one.
    return room < TOLERANCE ? 0 : reliefPerMw * Math.min(room, 1e5);
  }
}

package org.flowgate.market.ac;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.flowgate.grid.BidCurve;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Island;
import org.flowgate.grid.Unit;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Wording;

/**
 * Gives any grid what a scheme that loads the network with a trade assumes: fixed parts that
 * balance by themselves, and bid parts that are traded on top of them. A case that has both is left
 * as it is. Otherwise:
 *
 * <ol>
 *   <li>If no load bids, the same share of every load becomes a bid part, at its power factor.
 *   <li>The generators' {@link Unit#scheduledMw} are scaled within their ranges to cover the fixed
 *       load and its losses. That is their fixed part, and they offer the rest at their own prices.
 * </ol>
 *
 * <p>Only the island with the most demand trades. On the others everything is fixed. Immutable.
 *
 * <pre>{@code
 * BidSplit split = BidSplit.of(context.grid(), 0.1);
 * split.notes().forEach(context::message);
 * PowerFlowResult start = PowerFlow.of(split.grid()).withReactiveLimits(true).solve();
 * Margin margin = Continuation.along(Direction.ofTrade(split.grid(), tradedMw)).trace(start);
 * }</pre>
 */
public final class BidSplit {
  /** As in the six-bus system, where a load's curtailment price is twice its bid. */
  private static final double VALUE_OVER_DEAREST_OFFER = 2;

  private final Grid original;
  private final List<String> notes = new ArrayList<>();
  private final double[] fixedMw;
  private final int market;
  private final boolean splitsDemand;
  private final boolean assumed;
  private final Grid grid;

  private BidSplit(Grid original, double bidShare) throws SchemeException {
    this.original = original;
    market = marketIsland(original).index();
    fixedMw = new double[original.units().size()];
    for (Unit unit : original.units()) {
      double wanted = trades(unit) || unit.isGenerator() ? unit.fixedMw() : unit.scheduledMw();
      fixedMw[unit.index()] = Math.max(unit.minMw(), Math.min(unit.maxMw(), wanted));
    }
    splitsDemand =
        original.loads().stream().noneMatch(l -> trades(l) && l.maxMw() > fixedMw[l.index()]);
    FixedGeneration generation = new FixedGeneration(original, fixedMw);
    if (splitsDemand) {
      splitDemand(bidShare, generation.roomAboveMinimumMw(market));
    }
    assumed = generation.balance(market, splitsDemand);
    if (assumed) {
      notes.add(
          "The case has no fixed generation that balances its fixed load, so a schedule"
              + " is scaled to that load and taken as fixed. Generators offer the rest of their"
              + " range. The cost of the fixed part counts in the result.");
    }
    if (original.network().islands().size() > 1) {
      int reference = original.network().islands().get(market).reference();
      notes.add(
          "Only the island of bus "
              + original.network().buses().get(reference).id()
              + " trades. The others keep their schedule, scaled to their load.");
    }
    double value = VALUE_OVER_DEAREST_OFFER * dearestOfferPrice();
    grid = original.withUnits(original.units().stream().map(unit -> split(unit, value)).toList());
  }

  /**
   * Splits a grid.
   *
   * @param bidShare the share of each load, from 0 to 1, that is bid if the case has no demand bids
   * @throws SchemeException if the generators' ranges cannot meet the fixed load
   */
  public static BidSplit of(Grid grid, double bidShare) throws SchemeException {
    if (!(bidShare >= 0 && bidShare <= 1)) {
      throw new IllegalArgumentException("The share must be from 0 to 1, not " + bidShare);
    }
    return new BidSplit(grid, bidShare);
  }

  /** The same units, each with a bid range that starts at its fixed part and schedule. */
  public Grid grid() {
    return grid;
  }

  /**
   * Whether the demand bids are parts of fixed loads. They are then priced at the load's stated
   * value, or else at twice the dearest offer.
   */
  public boolean splitsDemand() {
    return splitsDemand;
  }

  /** Whether the market's fixed parts are made up here, rather than given by the case. */
  public boolean isAssumed() {
    return assumed;
  }

  /** What was assumed, in sentences for the user; empty if the case needed no split. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  private static Island marketIsland(Grid grid) {
    double[] demand = new double[grid.network().islands().size()];
    boolean[] supplied = new boolean[demand.length];
    grid.generators().forEach(unit -> supplied[grid.network().islandOf(unit.bus())] = true);
    grid.loads().forEach(load -> demand[grid.network().islandOf(load.bus())] += load.maxMw());
    return grid.network().islands().stream()
        .max(Comparator.comparingDouble(i -> supplied[i.index()] ? demand[i.index()] : -1))
        .orElseThrow();
  }

  private boolean trades(Unit unit) {
    return original.network().islandOf(unit.bus()) == market;
  }

  /** What generators must produce in any case is never bid for. */
  private void splitDemand(double bidShare, double mostMw) {
    List<Unit> loads = original.loads().stream().filter(l -> trades(l) && l.maxMw() > 0).toList();
    double totalMw = loads.stream().mapToDouble(Unit::maxMw).sum();
    double bidMw = Math.max(0, Math.min(bidShare * totalMw, mostMw));
    loads.forEach(load -> fixedMw[load.index()] *= 1 - bidMw / totalMw);
    if (totalMw > 0) {
      notes.add(
          "The case has no demand bids, so "
              + Wording.amount(100 * bidMw / totalMw, "%")
              + " of each load ("
              + Wording.mw(bidMw)
              + " in all) is bought as inelastic demand, and the rest is fixed.");
    }
  }

  private double dearestOfferPrice() {
    double dearest = 0;
    for (Unit unit : original.generators()) {
      if (unit.isFlexible()) {
        double top = Double.isFinite(unit.maxMw()) ? unit.maxMw() : fixedMw[unit.index()];
        dearest = Math.max(dearest, unit.bid().priceBelow(top));
      }
    }
    return dearest;
  }

  private Unit split(Unit unit, double defaultValue) {
    double fixed = fixedMw[unit.index()];
    double max = trades(unit) ? Math.max(fixed, unit.maxMw()) : fixed;
    Unit.Reactive given = unit.reactive();
    double mvarPerMw = given.mvarPerMw();
    BidCurve bid = unit.bid();
    if (splitsDemand && !unit.isGenerator() && max > fixed) {
      mvarPerMw = unit.mvarAt(max) / max;
      double value = Double.isNaN(unit.fixedValue()) ? defaultValue : unit.fixedValue();
      bid = BidCurve.quadratic(0, value, 0).shifted(fixed);
    }
    double fixedMvar = unit.isGenerator() ? given.fixedMvar() : mvarOfFixedPart(unit, fixed);
    return unit.withFixedMw(fixed)
        .withRange(fixed, max)
        .withBid(bid)
        .withScheduledMw(fixed)
        .withReactive(
            new Unit.Reactive(
                fixedMvar,
                mvarPerMw,
                given.minMvar(),
                given.maxMvar(),
                given.controlsVoltage(),
                given.voltageSetpoint()));
  }

  /** Below its own range, a load keeps the power factor that it has there. */
  private static double mvarOfFixedPart(Unit load, double mw) {
    return mw < load.minMw() && load.minMw() > 0
        ? load.mvarAt(load.minMw()) * mw / load.minMw()
        : load.mvarAt(mw);
  }
}

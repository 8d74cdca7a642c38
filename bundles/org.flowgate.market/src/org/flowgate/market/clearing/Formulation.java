package org.flowgate.market.clearing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.Progress;
import org.flowgate.market.clearing.MarketRows.Penalties;
import org.flowgate.market.clearing.Offers.Offer;

/** A request, written as the variables and rows of a program. */
final class Formulation {
  final Grid grid;
  final Request request;
  final MarketNetwork wires;
  final Balances balances;
  final Offers offers;
  final Injections injections;

  /** The generators that may also be off, when it is a block of a {@link WindowProgram}. */
  final BitSet stoppable;

  /** Leaves the direction of every link open. */
  Formulation(Grid grid, Request request, MarketNetwork wires) {
    this(grid, request, wires, new int[grid.network().links().size()], new BitSet());
  }

  /** The directions are those of {@link Offers#Offers}. */
  Formulation(Grid grid, Request request, MarketNetwork wires, int[] directions, BitSet stoppable) {
    this.stoppable = stoppable;
    this.grid = grid;
    this.request = request;
    this.wires = wires;
    balances = new Balances(grid, wires, request.separateCoordinators());
    offers = new Offers(grid, request, wires, directions);
    offers.addStops(stoppable);
    injections = new Injections(grid, wires, balances, offers);
  }

  /** Makes rows that start from some revealed limits, and add to them. */
  MarketRows rows(Penalties penalties, RevealedLimits revealed, Progress progress) {
    List<LimitSearch> searches = new ArrayList<>();
    if (penalties.afterOutage() > 0 && !request.security().outages().isEmpty()) {
      MarketOutages outages = new MarketOutages(grid, wires, request.security(), progress);
      searches.add(new OutageSearch(outages, false, revealed));
      if (request.freedoms().curative()) {
        Levers levers = new Levers(this);
        searches.add(
            levers.list.isEmpty()
                ? new OutageSearch(outages, true, revealed)
                : new CureSearch(outages, levers, revealed, progress));
      }
    }
    return new MarketRows(wires, injections, penalties, revealed, searches);
  }

  /**
   * Multipliers of the balances that put each price at the lowest bid. The solver raises them only
   * as far as it must, so where a range of prices clears the market, the lowest is found.
   */
  double[] lowestPrices() {
    double[] lowest = new double[balances.count()];
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    int[] poolOfBalance = new int[lowest.length];
    for (Offer offer : offers.list) {
      if (offer.isOfUnit()) {
        Unit unit = offers.unitOf(offer);
        double end = unit.isGenerator() ? offer.min() : offer.max();
        double price =
            unit.sign() * (offer.cost() + (Double.isFinite(end) ? offer.curvature() * end : 0));
        int pool = wires.poolOfBus(unit.bus());
        int balance = Math.max(pool, balances.ownBalance(unit.bus(), unit.coordinator()));
        lowest[balance] = Math.min(lowest[balance], price);
        poolOfBalance[balance] = pool;
      }
    }
    balances.levelPools(lowest);
    for (int balance = 0; balance < lowest.length; balance++) {
      double ofPool = balance < wires.poolCount ? 0 : lowest[poolOfBalance[balance]];
      lowest[balance] = Double.isFinite(lowest[balance]) ? lowest[balance] - ofPool : 0;
    }
    return lowest;
  }
}

package org.flowgate.market.clearing;

import java.util.Arrays;
import org.flowgate.grid.GridLink;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;
import org.flowgate.market.clearing.Offers.Offer;

/** The bus prices of a solved market, from the value of a MW at each node and in each balance. */
final class Prices {
  private final Network network;
  private final MarketNetwork wires;
  private final Balances balances;
  private final double[] marginalValues;

  /**
   * By {@link Balances#place}: whether any quantity can change, without which there is no price.
   */
  private final boolean[] hasBids;

  private final boolean[] poolCanChange;

  Prices(Formulation formulation, double[] marginalValues) {
    network = formulation.grid.network();
    wires = formulation.wires;
    balances = formulation.balances;
    this.marginalValues = marginalValues;
    hasBids = new boolean[balances.placeCount()];
    poolCanChange = new boolean[wires.poolCount];
    for (Offer offer : formulation.offers.list) {
      if (offer.isOfUnit()) {
        Unit unit = formulation.offers.unitOf(offer);
        hasBids[balances.place(unit.bus(), unit.coordinator())] = true;
        poolCanChange[wires.poolOfBus(unit.bus())] = true;
      } else if (offer.owner() == Offers.Owner.BORDER) {
        poolCanChange[wires.borders.get(offer.index()).fromArea()] = true;
        poolCanChange[wires.borders.get(offer.index()).toArea()] = true;
      } else if (offer.owner() == Offers.Owner.LINK_FORWARD
          || offer.owner() == Offers.Owner.LINK_BACKWARD) {
        GridLink link = network.links().get(offer.index());
        poolCanChange[wires.poolOfBus(link.from())] = true;
        poolCanChange[wires.poolOfBus(link.to())] = true;
      }
    }
  }

  /** The value of a MW at a bus that is on no coordinator's own account. */
  double physical(int bus) {
    return marginalValues[wires.nodeOfBus[bus]]
        + marginalValues[wires.nodeCount() + wires.poolOfBus(bus)];
  }

  private double own(int bus, int coordinator) {
    if (!hasBids[balances.place(bus, coordinator)] || !poolCanChange[wires.poolOfBus(bus)]) {
      return Double.NaN;
    }
    int own = balances.ownBalance(bus, coordinator);
    return physical(bus) + (own < 0 ? 0 : marginalValues[wires.nodeCount() + own]);
  }

  private double highest(int bus) {
    double highest = Double.NaN;
    for (int coordinator = 0; coordinator < balances.coordinatorCount(); coordinator++) {
      double price = own(bus, coordinator);
      highest = price > highest || Double.isNaN(highest) ? price : highest;
    }
    return highest;
  }

  double[] highest() {
    double[] prices = new double[wires.nodeOfBus.length];
    Arrays.setAll(prices, this::highest);
    return prices;
  }

  /** A coordinator that has no bids of its own takes the highest price. */
  double[] of(int coordinator) {
    double[] prices = new double[wires.nodeOfBus.length];
    for (int bus = 0; bus < prices.length; bus++) {
      double own = own(bus, coordinator);
      prices[bus] = Double.isNaN(own) ? highest(bus) : own;
    }
    return prices;
  }

  /** The part of each price that no limit explains: the price at the island's reference bus. */
  double[] energy(double[] prices) {
    double[] energy = prices.clone();
    if (wires.borders.isEmpty()) {
      Arrays.setAll(
          energy, bus -> prices[network.islands().get(network.islandOf(bus)).reference()]);
    }
    return energy;
  }
}

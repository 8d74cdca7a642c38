package org.flowgate.market.clearing;

import java.util.List;
import org.flowgate.grid.Unit;
import org.flowgate.market.clearing.Offers.Offer;
import org.flowgate.market.clearing.Offers.Owner;
import org.flowgate.numerics.program.Solution;

/** The quantities of a solved market. */
final class Dispatch {
  /** A move this small is rounding, and is not reported. */
  private static final double NEGLIGIBLE_MW = 1e-9;

  final double[] mw;
  final double[] shedMw;
  final double[] linkMw;
  final double shedCost;

  /** Whether other quantities may give the same welfare. */
  final boolean hasTies;

  /** A lossy link that flows both ways at once to burn power, or -1. */
  final int wastefulLink;

  Dispatch(Offers offers, Solution solution, List<Unit> units) {
    double[] x = solution.values();
    hasTies = !solution.tied().isEmpty();
    double cost = 0;
    shedMw = new double[units.size()];
    for (int j = 0; j < x.length; j++) {
      Offer offer = offers.list.get(j);
      x[j] = Math.abs(x[j]) < NEGLIGIBLE_MW ? 0 : x[j];

      if (offer.owner() == Owner.SHEDDING && x[j] != 0) {
        shedMw[offer.index()] = -x[j];
        cost -= x[j] * offers.shedPrice(offers.unitOf(offer));
      }
    }
    shedCost = cost;
    mw = offers.moved(offers.anchorMw, Owner.UNIT, x);
    for (Unit unit : units) {
      int i = unit.index();
      mw[i] = snapped(snapped(mw[i], unit.minMw()), unit.maxMw()) - shedMw[i];
    }
    linkMw = offers.moved(offers.forwardAnchorMw, Owner.LINK_FORWARD, x);
    double[] backward = offers.moved(offers.backwardAnchorMw, Owner.LINK_BACKWARD, x);
    int wasteful = -1;
    for (int link = 0; link < linkMw.length; link++) {
      if (Math.min(linkMw[link], -backward[link]) > MarketRows.TOLERANCE_MW) {
        wasteful = link;
      }
      linkMw[link] += backward[link];
    }
    wastefulLink = wasteful;
  }

  private static double snapped(double mw, double bound) {
    return Math.abs(mw - bound) < NEGLIGIBLE_MW ? bound : mw;
  }
}

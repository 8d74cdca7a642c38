package org.flowgate.schemes.bilateral.internal;

import java.util.List;
import org.flowgate.grid.BidCurve;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.clearing.Clearing;
import org.flowgate.market.clearing.Market;
import org.flowgate.market.clearing.NetworkModel;

/** The fallback: the secure quantities that are nearest to given ones, by least squares. */
final class SecureTotals {
  private final SchemeContext context;
  private final Quantities held;

  SecureTotals(SchemeContext context, Quantities held) {
    this.context = context;
    this.held = held;
  }

  /** Moves the sellers, and buyers that bid only if that is not enough. */
  Quantities nearest(double[] mw) throws SchemeException {
    try {
      return nearest(mw, false);
    } catch (SchemeException sellersAlone) {
      Quantities secure = nearest(mw, true);
      context.message("No sellers' totals are secure by themselves, so buyers that bid moved too.");
      return secure;
    }
  }

  private Quantities nearest(double[] mw, boolean buyersMove) throws SchemeException {
    Grid grid = context.grid();
    List<Unit> units =
        grid.units().stream().map(u -> drawnTo(mw[u.index()], u, buyersMove)).toList();
    try {
      Clearing nearest =
          Market.of(context)
              .withUnitsOf(grid.withUnits(units))
              .on(NetworkModel.NODAL)
              .secured()
              .clear();
      return new Quantities(nearest.mw(), nearest.linkMw());
    } catch (SchemeException e) {
      throw e.after("The penalties left overloads, and the fallback found no secure matrix.");
    }
  }

  /** A unit stays a seller or a buyer, so its quantity keeps its sign. */
  private Unit drawnTo(double mw, Unit unit, boolean buyersMove) {
    double start = held.unitMw()[unit.index()];
    boolean competes = unit.isGenerator() && start >= 0;
    if (!competes && !buyersMove) {
      return unit.withRange(start, start);
    }
    Unit ranged =
        start >= 0
            ? unit.withRange(Math.max(0, unit.minMw()), unit.maxMw())
            : unit.withRange(unit.minMw(), Math.min(0, unit.maxMw()));
    return ranged.withBid(BidCurve.quadratic(0, -unit.sign() * mw, unit.sign() * 0.5));
  }
}

package org.flowgate.schemes.pricesignals.internal;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.schemes.pricesignals.internal.common.Responder;

/** Converts between the quantities of a grid's units and the injections of its responders. */
final class Balance {
  private final Grid grid;
  private final List<Responder> responders;

  Balance(Grid grid, List<Responder> responders) {
    this.grid = grid;
    this.responders = responders;
  }

  double[] outputs(double[] unitMw) {
    return Responder.outputs(grid, responders, unitMw);
  }

  /** The other units have their fixed quantities. */
  double[] unitMw(double[] outputs) {
    double[] mw = grid.units().stream().mapToDouble(Unit::minMw).toArray();
    responders.forEach(responder -> mw[responder.unit()] = 0);
    for (int r = 0; r < outputs.length; r++) {
      int unit = responders.get(r).unit();
      mw[unit] += grid.units().get(unit).sign() * outputs[r];
    }
    return mw;
  }

  /** What the responders of each island must inject, given the flows of the DC links. */
  double[] demand(double[] linkMw) {
    double[] others = grid.dcInjections(unitMw(new double[responders.size()]), linkMw);
    double[] demand = new double[grid.network().islands().size()];
    for (int bus = 0; bus < others.length; bus++) {
      demand[grid.network().islandOf(bus)] -= others[bus];
    }
    return demand;
  }

  /** Sums a quantity over the responders of each island. */
  double[] byIsland(IntToDoubleFunction ofResponder) {
    double[] sums = new double[grid.network().islands().size()];
    for (int r = 0; r < responders.size(); r++) {
      sums[responders.get(r).island()] += ofResponder.applyAsDouble(r);
    }
    return sums;
  }
}

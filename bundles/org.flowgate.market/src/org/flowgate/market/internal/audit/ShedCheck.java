package org.flowgate.market.internal.audit;

import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.ElementRef;
import org.flowgate.market.Options;
import org.flowgate.market.Stage;
import org.flowgate.market.Wording;
import org.flowgate.market.clearing.ClearingOptions;
import org.flowgate.market.result.Finding;

/** Checks that what a stage declares as shed is load that it really cuts, at a real price. */
final class ShedCheck {
  private ShedCheck() {}

  static void check(Grid grid, Stage stage, Options options, List<Finding> findings) {
    double price = options.get(ClearingOptions.SHED_PRICE);
    double shedMw = 0;
    double unpricedMw = 0;
    double due = 0;
    for (Unit unit : grid.units()) {
      double declared = stage.shedMw(unit.index());
      // A load that bids is shed from wherever a redispatch holds it, which may be its maximum.
      double cut = unit.isGenerator() ? 0 : unit.maxMw() - Math.max(0, stage.mw(unit.index()));
      double excess = declared - Math.max(0, cut);
      if (excess > Tolerance.on(stage, unit.minMw())) {
        String message =
            "The stage sheds "
                + Wording.mw(declared)
                + " at "
                + unit.describe()
                + ", which is "
                + Wording.mw(excess)
                + " more than the load that is cut there.";
        findings.add(
            new Finding(Finding.Check.BOUNDS, true, message, List.of(ElementRef.of(unit)), excess));
      }
      shedMw += declared;
      boolean ownPrice = !Double.isNaN(unit.curtailmentPrice());
      due += Double.isNaN(price) ? 0 : declared * (ownPrice ? unit.curtailmentPrice() : price);
      unpricedMw += Double.isNaN(price) && !ownPrice ? declared : 0;
    }
    checkCost(stage, shedMw, unpricedMw, due, findings);
  }

  /** Where the user set no price, the scheme may have its own, but lost load is never free. */
  private static void checkCost(
      Stage stage, double shedMw, double unpricedMw, double due, List<Finding> findings) {
    double cost = stage.shedCost();
    boolean free = unpricedMw > Tolerance.on(stage, 0) && cost <= 0;
    if (free || !Double.isFinite(cost) || cost < due - Tolerance.on(stage, due)) {
      String message =
          "The stage sheds "
              + Wording.mw(shedMw)
              + " of load at a cost of "
              + Wording.amount(cost, "$/h")
              + (due > 0
                  ? ", but at the shedding price that costs " + Wording.amount(due, "$/h") + "."
                  : ", but shed load must have a price above zero.");
      findings.add(new Finding(Finding.Check.MONEY, true, message, List.of(), due - cost));
    }
  }
}

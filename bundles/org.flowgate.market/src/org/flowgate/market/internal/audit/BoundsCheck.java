package org.flowgate.market.internal.audit;

import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridLink;
import org.flowgate.grid.Unit;
import org.flowgate.market.ElementRef;
import org.flowgate.market.Stage;
import org.flowgate.market.Wording;
import org.flowgate.market.result.Finding;

/** Checks that units and DC links are within their own ranges. */
final class BoundsCheck {
  private BoundsCheck() {}

  static void check(Grid grid, Stage stage, List<Finding> findings) {
    for (Unit unit : grid.units()) {
      int i = unit.index();
      double shed = stage.shedMw(i);
      double mw = stage.mw(i) - stage.balancingMw(i);
      boolean off = !stage.operation().isOn(i);
      if (off && unit.traits().commitment().isEmpty()) {
        findings.add(
            new Finding(
                Finding.Check.BOUNDS,
                true,
                "The stage switches off " + unit.describe() + ", which is not committable.",
                List.of(ElementRef.of(unit)),
                Double.NaN));
      }
      // Shedding cannot turn a load into a generator, and a unit that is off balances nothing.
      double least =
          Math.max(
              unit.minMw() - shed,
              unit.isGenerator() ? -Double.MAX_VALUE : Math.min(0, unit.minMw()));
      double excess = off ? Math.abs(stage.mw(i)) : Math.max(least - mw, mw - unit.maxMw());
      if (!Double.isFinite(mw) || !(excess <= Tolerance.on(stage, mw)) || shed < 0) {
        findings.add(outside(unit.describe(), ElementRef.of(unit), off ? stage.mw(i) : mw, excess));
      }
    }
    double[] linkMw = stage.linkMw();
    for (GridLink link : grid.network().links()) {
      double mw = linkMw[link.index()];
      double excess = Math.max(link.minMw() - mw, mw - link.maxMw());
      if (!Double.isFinite(mw) || excess > Tolerance.on(stage, mw)) {
        ElementRef ref = new ElementRef(ElementRef.Kind.DC_LINK, link.id());
        findings.add(outside("DC link " + link.id(), ref, mw, excess));
      }
    }
  }

  private static Finding outside(String name, ElementRef element, double mw, double excess) {
    String cause =
        Double.isFinite(mw)
            ? ", " + Wording.mw(mw) + ", is " + Wording.mw(excess) + " outside its range."
            : " is not a finite number.";
    return new Finding(
        Finding.Check.BOUNDS, true, "The quantity of " + name + cause, List.of(element), excess);
  }
}

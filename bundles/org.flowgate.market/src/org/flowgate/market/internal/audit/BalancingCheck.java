package org.flowgate.market.internal.audit;

import java.util.Arrays;
import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.ElementRef;
import org.flowgate.market.Stage;
import org.flowgate.market.Wording;
import org.flowgate.market.result.Finding;

/**
 * Checks the output that a stage declares as a slack's. It may take generators above their ranges
 * only by the losses, and below them only by the case's own surplus of fixed generation.
 */
final class BalancingCheck {
  private BalancingCheck() {}

  static void check(Grid grid, Stage stage, Flows flows, List<Finding> findings) {
    double spareAbove = stage.isAc() ? flows.lossesMw() + Arrays.stream(flows.shuntMw()).sum() : 0;
    double spareBelow = grid.units().stream().mapToDouble(u -> u.sign() * u.fixedMw()).sum();
    for (Unit unit : grid.units()) {
      double mw = stage.mw(unit.index());
      if (stage.balancingMw(unit.index()) == 0) {
        continue;
      }
      double above = Math.max(0, mw - unit.maxMw());
      double below = Math.max(0, unit.minMw() - stage.shedMw(unit.index()) - mw);
      double allowed =
          !unit.isGenerator()
              ? 0
              : Math.max(0, above > 0 ? spareAbove : Math.min(spareBelow, unit.minMw()));
      double excess = above + below - allowed;
      if (excess > Tolerance.on(stage, mw)) {
        String message =
            "The quantity of "
                + unit.describe()
                + ", "
                + Wording.mw(mw)
                + ", is "
                + Wording.mw(above + below)
                + " outside its range, which is more than balancing the losses explains.";
        findings.add(
            new Finding(Finding.Check.BOUNDS, true, message, List.of(ElementRef.of(unit)), excess));
      }
      spareAbove -= above;
      spareBelow -= below;
    }
  }
}

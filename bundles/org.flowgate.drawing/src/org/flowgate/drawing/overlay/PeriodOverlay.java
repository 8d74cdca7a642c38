package org.flowgate.drawing.overlay;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.flowgate.drawing.ColourScale;
import org.flowgate.drawing.oneline.Figures;
import org.flowgate.drawing.oneline.Mark;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
import org.flowgate.market.ElementRef;

/** Shows the prices, flows and outputs that a study has stored for one period. */
public final class PeriodOverlay {
  /** Stored flows are rounded, so a line counts as full within this share of its limit. */
  private static final double ROUNDING = 1e-3;

  private PeriodOverlay() {}

  /** All arrays go by the grid's indices. What is NaN gets no mark. */
  public static Overlay of(
      Grid grid,
      double[] prices,
      double[] branchMw,
      double[] limitMw,
      double[] unitMw,
      ColourScale scale) {
    Marks marks = new Marks(grid);
    String unit = grid.currency() + "/MWh";
    for (GridBus bus : grid.network().buses()) {
      double price = prices[bus.index()];
      if (!Double.isNaN(price)) {
        String figure = Figures.fixed(price, 2);
        marks.put(
            ElementRef.of(bus),
            Mark.of(MarketOverlay.money(figure, grid.currency()), figure + " " + unit)
                .withColour(scale.colour(price)));
      }
    }
    if (Arrays.stream(branchMw).noneMatch(Double::isNaN)) {
      double[] loadings = new double[branchMw.length];
      Arrays.setAll(
          loadings,
          i -> Double.isFinite(limitMw[i]) ? Math.abs(branchMw[i]) / limitMw[i] : Double.NaN);
      marks.branches(branchMw, loadings, Arrays.stream(branchMw).map(Math::abs).max().orElse(0));
      for (GridBranch branch : grid.network().branches()) {
        double excess = loadings[branch.index()] - 1;
        if (excess > -ROUNDING) {
          marks.change(
              ElementRef.of(branch),
              mark ->
                  mark.withAlert(excess > ROUNDING ? Mark.Alert.VIOLATED : Mark.Alert.BINDING, ""));
        }
      }
    }
    if (Arrays.stream(unitMw).noneMatch(Double::isNaN)) {
      marks.units(unitMw);
    }
    return new Overlay(
        marks.toMap(),
        Optional.of(new Overlay.Scale("Price, " + unit, scale, 2))
            .filter(each -> !Double.isNaN(scale.low())),
        List.of(Marks.FLOW, Marks.link(Marks.BINDING.mark(), "At its limit"), Marks.OVERLOADED));
  }
}

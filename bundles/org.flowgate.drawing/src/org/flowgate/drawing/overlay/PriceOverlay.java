package org.flowgate.drawing.overlay;

import java.util.List;
import java.util.Optional;
import org.flowgate.drawing.ColourScale;
import org.flowgate.drawing.oneline.Figures;
import org.flowgate.drawing.oneline.Mark;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBus;
import org.flowgate.market.ElementRef;

/** Colours the buses by a price that belongs to no single stage: a mean, or a difference. */
public final class PriceOverlay {
  private PriceOverlay() {}

  /** Takes the prices by bus index; NaN leaves a bus grey. */
  public static Overlay of(Grid grid, double[] prices, String name, ColourScale scale) {
    Marks marks = new Marks(grid);
    String unit = grid.currency() + "/MWh";
    for (GridBus bus : grid.network().buses()) {
      double price = prices[bus.index()];
      String figure = (scale.diverging() && price >= 0.005 ? "+" : "") + Figures.fixed(price, 2);
      Mark mark =
          Double.isNaN(price) ? Mark.of("", "No price") : Mark.of(figure, figure + " " + unit);
      marks.put(ElementRef.of(bus), mark.withColour(scale.colour(price)));
    }
    return new Overlay(
        marks.toMap(), Optional.of(new Overlay.Scale(name + ", " + unit, scale, 2)), List.of());
  }
}

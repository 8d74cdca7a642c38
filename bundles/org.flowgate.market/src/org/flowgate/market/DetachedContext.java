package org.flowgate.market;

import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.market.clearing.WindowPeriod;
import org.flowgate.market.details.Details;

/** A context whose stages and messages go nowhere. */
record DetachedContext(
    Grid grid, Options options, Progress progress, Details details, Optional<WindowPeriod> window)
    implements SchemeContext {

  @Override
  public Stage publish(Stage stage) {
    return stage;
  }

  @Override
  public void message(String sentence) {
    // Nobody reads a side calculation.
  }
}

package org.flowgate.market.internal.audit;

import java.util.List;
import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.market.Stage;
import org.flowgate.market.window.Horizon;
import org.flowgate.market.window.UnitStates;

/**
 * What the audit of one period needs to know of its window.
 *
 * @param before the state that each stage's period began in, in the order of the stages
 * @param shortfalls by generator, its cost less its receipts earlier in the day, in $
 * @param free the market with no network in this period, if it has an outcome
 * @param binding whether the scheme cleared the window itself, so that a breach fails it
 */
public record CoupledPeriod(
    Horizon horizon,
    int index,
    List<UnitStates> before,
    List<Double> shortfalls,
    Optional<Stage> free,
    boolean binding) {
  public CoupledPeriod {
    before = List.copyOf(before);
    shortfalls = List.copyOf(shortfalls);
  }

  /** With the case's own ranges, whatever the scheme was shown. */
  Grid grid() {
    return horizon.grid(index);
  }

  double hours() {
    return horizon.hours();
  }
}

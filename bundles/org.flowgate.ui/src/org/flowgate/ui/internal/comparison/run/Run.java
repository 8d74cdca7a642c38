package org.flowgate.ui.internal.comparison.run;

import org.flowgate.market.Status;
import org.flowgate.market.result.Comparison;

/**
 * A finished comparison.
 *
 * @param source the case as it was compared
 * @param seconds how long the user waited for it
 */
public record Run(Comparison comparison, FrozenCase source, double seconds) {
  /** Whether the user stopped it before all schemes had ended. */
  public boolean wasCancelled() {
    return comparison.results().stream().anyMatch(result -> result.status() == Status.CANCELLED);
  }
}

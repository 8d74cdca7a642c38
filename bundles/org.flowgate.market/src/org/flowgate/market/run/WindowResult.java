package org.flowgate.market.run;

import java.util.List;
import org.flowgate.market.result.SchemeResult;

/** What one set-up comes to over a window. */
public final class WindowResult {
  private final List<SchemeResult> periods;
  private final RunState closing;

  WindowResult(List<SchemeResult> periods, RunState closing) {
    this.periods = List.copyOf(periods);
    this.closing = closing;
  }

  /** One for each period of the window, without the look-ahead. */
  public List<SchemeResult> periods() {
    return periods;
  }

  /** The state from which the next window begins. */
  public RunState closing() {
    return closing;
  }
}

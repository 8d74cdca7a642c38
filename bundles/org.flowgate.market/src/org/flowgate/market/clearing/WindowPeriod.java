package org.flowgate.market.clearing;

import java.util.List;
import java.util.Optional;
import org.flowgate.market.Options;
import org.flowgate.market.SchemeException;
import org.flowgate.market.window.Horizon;

/** The place of one run of a scheme in a window whose periods are cleared together. */
public final class WindowPeriod {
  private final Horizon horizon;
  private final int index;
  private final List<WindowAnswer> answers;
  private int asked;
  private Optional<PeriodMarket> waitingFor = Optional.empty();

  /** Ends a run that has come to a market which the other periods have yet to ask for. */
  private static final class Waiting extends Error {
    private static final long serialVersionUID = 1;

    Waiting() {
      super("The run waits for the other periods of its window", null, false, false);
    }
  }

  WindowPeriod(Horizon horizon, int index, List<WindowAnswer> answers) {
    this.horizon = horizon;
    this.index = index;
    this.answers = answers;
  }

  public Horizon horizon() {
    return horizon;
  }

  /** Its number in the horizon, from 0. */
  public int index() {
    return index;
  }

  /** Returns this period's part of the next market of the window, if that is cleared already. */
  OperatedMarket clear(PeriodMarket market, Options options) throws SchemeException {
    if (asked < answers.size()) {
      return answers.get(asked++).orThrow(index, options);
    }
    waitingFor = waitingFor.or(() -> Optional.of(market));
    throw new Waiting();
  }

  /** Runs a scheme until it ends, or comes to a market that is not cleared yet. */
  Optional<PeriodMarket> nextMarketOf(Runnable run) {
    try {
      run.run();
    } catch (Waiting e) {
      return waitingFor;
    }
    return waitingFor;
  }
}

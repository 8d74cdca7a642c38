package org.flowgate.market.clearing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.flowgate.market.Progress;
import org.flowgate.market.SchemeException;
import org.flowgate.market.window.Horizon;
import org.flowgate.market.window.UnitStates;

/**
 * Clears the markets of a scheme over a horizon, although the scheme is written for one period. It
 * is run for each period until it asks for a market. Those markets are cleared as one program, and
 * then it is run again from its start, gets those answers, and comes to its next market. Set-ups
 * that ask for the same market from the same state share it. Thread-safe.
 */
public final class WindowMarkets {
  private final Horizon horizon;
  private final Map<Key, Slot> slots = new ConcurrentHashMap<>();

  private record Key(UnitStates opening, List<PeriodMarket> markets) {}

  /** A second asker waits for the first. */
  private static final class Slot {
    private Optional<WindowAnswer> answer = Optional.empty();

    synchronized WindowAnswer get(Supplier<WindowAnswer> solve) {
      answer = answer.or(() -> Optional.of(solve.get()));
      return answer.get();
    }
  }

  public WindowMarkets(Horizon horizon) {
    this.horizon = horizon;
  }

  public Horizon horizon() {
    return horizon;
  }

  /**
   * Runs a scheme over the horizon.
   *
   * @param run runs it anew for one period, with a context that has this period as its window
   * @return what it returned for each period; or, if some periods ended while others asked for a
   *     further market, for those alone
   */
  public <T> List<T> run(UnitStates opening, Progress progress, Function<WindowPeriod, T> run) {
    List<WindowAnswer> answers = new ArrayList<>();
    while (true) {
      List<PeriodMarket> markets = new ArrayList<>();
      List<T> ended = new ArrayList<>();
      for (int index = 0; index < horizon.size(); index++) {
        progress.checkCancelled();
        WindowPeriod period = new WindowPeriod(horizon, index, answers);
        List<T> result = new ArrayList<>();
        period
            .nextMarketOf(() -> result.add(run.apply(period)))
            .ifPresentOrElse(markets::add, () -> ended.addAll(result));
      }
      if (!ended.isEmpty()) {
        return ended;
      }
      Slot slot = slots.computeIfAbsent(new Key(opening, markets), key -> new Slot());
      answers.add(slot.get(() -> clear(opening, markets, progress)));
    }
  }

  private WindowAnswer clear(UnitStates opening, List<PeriodMarket> markets, Progress progress) {
    try {
      return new WindowEngine(horizon, opening, markets, progress).clear();
    } catch (SchemeException e) {
      return (period, options) -> {
        throw e;
      };
    } catch (IllegalArgumentException | IllegalStateException e) {
      progress.checkCancelled();
      return (period, options) -> {
        throw SchemeException.notConverged(
            "The window could not be solved. " + e.getMessage() + ".");
      };
    }
  }
}

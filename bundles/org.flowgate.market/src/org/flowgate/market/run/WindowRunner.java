package org.flowgate.market.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.flowgate.market.Progress;
import org.flowgate.market.Status;
import org.flowgate.market.clearing.WindowMarkets;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.window.Horizon;

/**
 * Runs set-ups over one window of periods that are cleared together, and audits them. Like a {@link
 * ComparisonRunner}, it turns whatever goes wrong in a scheme into that scheme's result.
 *
 * <pre>{@code
 * WindowResult day = new WindowRunner(schemes, horizon).run(setup, RunState.initial(horizon), Progress.NONE);
 * }</pre>
 */
public final class WindowRunner {
  private static final String SHORT_SIGHTED =
      "The look-ahead has no outcome, so this window was cleared without it.";

  private final Schemes schemes;
  private final WindowMarkets markets;
  private final WindowMarkets withoutLookAhead;
  private final boolean auditOutages;

  public WindowRunner(Schemes schemes, Horizon horizon) {
    this(schemes, horizon, false);
  }

  private WindowRunner(Schemes schemes, Horizon horizon, boolean auditOutages) {
    this.schemes = schemes;
    this.auditOutages = auditOutages;
    markets = new WindowMarkets(horizon);
    withoutLookAhead = new WindowMarkets(horizon.withoutLookAhead());
  }

  /** A runner whose audit also checks each outcome against every single branch outage. */
  public WindowRunner auditingOutages(boolean audit) {
    return new WindowRunner(schemes, markets.horizon(), audit);
  }

  /**
   * Runs set-ups side by side, each from its own state.
   *
   * @throws java.util.concurrent.CancellationException once the progress says so
   */
  public List<WindowResult> run(List<Setup> setups, List<RunState> openings, Progress progress) {
    List<Setup> labelled = new ComparisonRunner(schemes).labelled(setups);
    WindowResult[] results = new WindowResult[setups.size()];
    // The market with no network is a job of its own, so that even one set-up uses two cores.
    IntStream.rangeClosed(0, results.length)
        .parallel()
        .forEach(
            i -> {
              if (i < results.length) {
                results[i] = run(labelled.get(i), openings.get(i), progress);
              } else if (i > 0) {
                newRun(markets, labelled.get(0), openings.get(0), progress).prepareYardstick();
              }
            });
    return List.of(results);
  }

  /** Runs one set-up on the calling thread. */
  public WindowResult run(Setup setup, RunState opening, Progress progress) {
    Setup labelled = new ComparisonRunner(schemes).labelled(List.of(setup)).get(0);
    WindowResult result = relaxing(markets, labelled, opening, progress);
    if (!hasNoOutcome(result) || markets.horizon().kept() == markets.horizon().size()) {
      return result;
    }
    WindowResult alone = relaxing(withoutLookAhead, labelled, opening, progress);
    return withMessage(alone, SHORT_SIGHTED);
  }

  private static boolean hasNoOutcome(WindowResult result) {
    return result.periods().stream()
        .map(SchemeResult::status)
        .allMatch(status -> status == Status.INFEASIBLE || status == Status.NOT_CONVERGED);
  }

  /** A way out that the set-up offers is taken for the whole window. */
  private WindowResult relaxing(
      WindowMarkets shared, Setup setup, RunState opening, Progress progress) {
    List<WindowResult> tries = new ArrayList<>();
    SchemeResult taken =
        Relaxation.run(
            setup,
            tried -> {
              WindowResult result = newRun(shared, tried, opening, progress).execute();
              progress.checkCancelled();
              tries.add(result);
              return result.periods().stream()
                  .filter(period -> !period.isSolved())
                  .findFirst()
                  .orElse(result.periods().get(0));
            });
    return taken.isSolved() && tries.size() > 1
        ? withMessage(tries.get(tries.size() - 1), taken.messages().get(0))
        : tries.get(0);
  }

  private WindowRun newRun(WindowMarkets shared, Setup setup, RunState opening, Progress progress) {
    return new WindowRun(
        shared, schemes.find(setup.schemeId()), setup, opening, progress, auditOutages);
  }

  private static WindowResult withMessage(WindowResult result, String sentence) {
    return new WindowResult(
        result.periods().stream()
            .map(period -> period.isSolved() ? period.withMessage(sentence) : period)
            .toList(),
        result.closing());
  }
}

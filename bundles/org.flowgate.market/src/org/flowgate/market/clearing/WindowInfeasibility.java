package org.flowgate.market.clearing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.Cause;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Wording;
import org.flowgate.numerics.program.BlockSolution;

/**
 * Says why a window has no outcome. A period that has none even by itself is the cause. Otherwise
 * the window is solved with limits that may give, and those that do are named with their periods.
 */
final class WindowInfeasibility {
  private static final int CAUSES_IN_MESSAGE = 3;

  private final WindowEngine window;

  WindowInfeasibility(WindowEngine window) {
    this.window = window;
  }

  WindowAnswer explain() throws SchemeException {
    for (int t = 0; t < window.markets.size(); t++) {
      PeriodMarket market = window.markets.get(t);
      if (new Engine(loosened(market.grid()), market.request(), window.progress).clear()
          instanceof InfeasibleMarket alone) {
        return failure(
            new InfeasibleMarket(at(t, alone.message()), alone.causes(), alone.remedy()));
      }
    }
    List<Cause> causes = window.solve(true).map(this::causes).orElse(List.of());
    StringBuilder text =
        new StringBuilder("Each period has an outcome by itself, but the window has none.");
    causes.stream()
        .limit(CAUSES_IN_MESSAGE)
        .forEach(cause -> text.append(' ').append(cause.message()));
    if (causes.size() > CAUSES_IN_MESSAGE) {
      text.append(" In all there are " + Wording.count(causes.size(), "such cause") + ".");
    }
    return failure(new InfeasibleMarket(text.toString(), causes, Optional.empty()));
  }

  private static WindowAnswer failure(InfeasibleMarket market) {
    return (period, options) -> {
      throw market.toException(options);
    };
  }

  /** Committable units may produce anything from nothing to their maximum. */
  static Grid loosened(Grid grid) {
    List<Unit> units = new ArrayList<>();
    for (Unit unit : grid.units()) {
      units.add(
          unit.traits().commitment().isEmpty()
              ? unit
              : unit.withRange(Math.min(0, unit.minMw()), Math.max(0, unit.maxMw())));
    }
    return grid.withUnits(units);
  }

  private List<Cause> causes(WindowEngine.Priced nearest) {
    BlockSolution solution = nearest.solution();
    List<List<Cause>> byPeriod = new ArrayList<>();
    for (WindowProgram.Period period : nearest.program().periods) {
      Infeasibility own = new Infeasibility(period.formulation, period.revealed, window.progress);
      double[] x = solution.block(byPeriod.size()).values();
      byPeriod.add(own.breachesAt(x, period.rows.limitsIn(period.formulation.injections.state(x))));
    }
    for (WindowRule rule : nearest.program().rules) {
      rule.asCause(window.markets.get(rule.period()).grid(), solution)
          .ifPresent(byPeriod.get(rule.period())::add);
    }
    List<Cause> causes = new ArrayList<>();
    for (int t = 0; t < byPeriod.size(); t++) {
      for (Cause cause : byPeriod.get(t)) {
        causes.add(new Cause(at(t, cause.message()), cause.elements(), cause.mw()));
      }
    }
    return causes;
  }

  private String at(int period, String sentence) {
    return "At "
        + window.horizon.label(period)
        + ", "
        + Character.toLowerCase(sentence.charAt(0))
        + sentence.substring(1);
  }
}

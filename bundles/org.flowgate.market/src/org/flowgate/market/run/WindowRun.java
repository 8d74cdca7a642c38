package org.flowgate.market.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.Operation;
import org.flowgate.market.Options;
import org.flowgate.market.Progress;
import org.flowgate.market.Scheme;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.Status;
import org.flowgate.market.clearing.ClearingOptions;
import org.flowgate.market.clearing.Market;
import org.flowgate.market.clearing.NetworkModel;
import org.flowgate.market.clearing.WindowMarkets;
import org.flowgate.market.internal.audit.CoupledPeriod;
import org.flowgate.market.internal.audit.FreeMarket;
import org.flowgate.market.internal.bidding.Behaviour;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.UnitResult;
import org.flowgate.market.window.Horizon;
import org.flowgate.market.window.UnitStates;

/** One run of one set-up over one horizon, and the audit of its window. */
final class WindowRun {
  private static final String FOLLOWS =
      "The scheme runs period by period, on the commitment, storage schedule and reserves of a market on the full network."
          + " It does not see ramps, nor keep those reserves free.";

  private static final double NEGLIGIBLE_MW = 1e-4;

  private final WindowMarkets markets;
  private final Horizon horizon;
  private final Optional<Scheme> scheme;
  private final Setup setup;
  private final RunState opening;
  private final Progress progress;
  private final boolean auditOutages;

  /** The stage of one market in each period, or why it has none. */
  private record SideMarket(List<Stage> stages, Optional<SchemeException> failure) {}

  WindowRun(
      WindowMarkets markets,
      Optional<Scheme> scheme,
      Setup setup,
      RunState opening,
      Progress progress,
      boolean auditOutages) {
    this.markets = markets;
    this.scheme = scheme;
    this.setup = setup;
    this.opening = opening;
    this.progress = progress;
    this.auditOutages = auditOutages;
    horizon = markets.horizon();
  }

  WindowResult execute() {
    return scheme.filter(Scheme::clearsOverWindows).isPresent() && Behaviour.fitsWindows(options())
        ? overTheWindow()
        : periodByPeriod();
  }

  private WindowResult overTheWindow() {
    List<SchemeRun> runs =
        markets.run(
            opening.cleared,
            progress,
            period -> {
              SchemeRun run = newRun(horizon.grid(period.index()));
              run.joinWindow(period);
              return run.perform(scheme);
            });
    Optional<SchemeRun> failed =
        runs.stream().filter(run -> run.status() != Status.SOLVED).findFirst();
    if (failed.isPresent()) {
      return failure(run -> run.failLike(failed.get()));
    }
    if (runs.size() < horizon.size()
        || runs.stream().anyMatch(run -> run.stages().size() != runs.get(0).stages().size())) {
      return failure(
          run ->
              run.fail(
                  SchemeException.notApplicable(
                      "The scheme cannot clear over a window, since it does not ask for the same markets in every period.")));
    }
    return audited(runs, runs.stream().map(SchemeRun::lastStage).toList(), true);
  }

  private WindowResult periodByPeriod() {
    SideMarket leader = leader();
    if (leader.failure().isPresent()) {
      return failure(run -> run.fail(leader.failure().get()));
    }
    List<SchemeRun> runs = new ArrayList<>();
    for (int t = 0; t < horizon.kept(); t++) {
      Stage led = leader.stages().get(t);
      SchemeRun run = newRun(led.operation().fixedIn(horizon.grid(t), led.mw()));
      run.message(FOLLOWS);
      run.operateAs(led.operation().withLimits(List.of()));
      runs.add(run.perform(scheme));
    }
    return audited(runs, leader.stages(), false);
  }

  /**
   * A scheme that must withstand outages needs units on that can. Where no commitment does, it gets
   * that of the intact network, so that only the periods at fault fail.
   */
  private SideMarket leader() {
    Function<Market, Market> nodal = market -> market.on(NetworkModel.NODAL);
    Options options = options();
    if (options.declared().contains(ClearingOptions.SECURITY)) {
      SideMarket secure =
          sideMarket(opening.cleared, options, nodal.andThen(Market::secured), Function.identity());
      if (secure.failure().isEmpty()) {
        return secure;
      }
    }
    return sideMarket(opening.cleared, Options.EMPTY, nodal, Function.identity());
  }

  private SchemeRun newRun(Grid grid) {
    return new SchemeRun(grid, setup, progress, auditOutages);
  }

  /** Clears a market of the core's own, which may shed load if the scheme may. */
  private SideMarket sideMarket(
      UnitStates from, Options obeyed, Function<Market, Market> kind, Function<Grid, Grid> seen) {
    double shedPrice = options().get(ClearingOptions.SHED_PRICE);
    List<SideMarket> periods =
        markets.run(
            from,
            progress,
            period -> {
              SchemeContext context =
                  SchemeContext.detached(
                      seen.apply(horizon.grid(period.index())), obeyed, progress, period);
              try {
                return new SideMarket(
                    List.of(
                        kind.apply(Market.of(context))
                            .sheddingAt(shedPrice)
                            .clear()
                            .stage(Stage.MARKET)),
                    Optional.empty());
              } catch (SchemeException e) {
                return new SideMarket(List.of(), Optional.of(e));
              }
            });
    return new SideMarket(
        periods.stream().flatMap(one -> one.stages().stream()).toList(), periods.get(0).failure());
  }

  private Options options() {
    try {
      return Options.of(scheme.map(SetupOptions::of).orElse(List.of()), setup.options());
    } catch (IllegalArgumentException e) {
      // The scheme's own run reports the bad option.
      return Options.EMPTY;
    }
  }

  /** Clears the market with no network, so that the run finds it done. */
  void prepareYardstick() {
    yardstick();
  }

  private List<Stage> yardstick() {
    return sideMarket(opening.free, Options.EMPTY, Function.identity(), FreeMarket::unlimited)
        .stages();
  }

  private WindowResult failure(Function<SchemeRun, SchemeRun> ending) {
    List<SchemeResult> results =
        IntStream.range(0, horizon.kept())
            .mapToObj(t -> ending.apply(newRun(horizon.grid(t))).result(Optional.empty()))
            .toList();
    return new WindowResult(
        results,
        new RunState(
            opening.cleared.afterFailure(),
            opening.delivered.afterFailure(),
            closing(opening.free, yardstick()),
            Collections.nCopies(opening.shortfalls.size(), 0.0)));
  }

  private UnitStates closing(UnitStates from, List<Stage> stages) {
    if (stages.isEmpty()) {
      return from.afterFailure();
    }
    UnitStates states = from;
    for (int t = 0; t < horizon.kept(); t++) {
      states = states.after(horizon.grid(t), stages.get(t), horizon.hours());
    }
    return states;
  }

  /**
   * Each stage is checked against the same stage of the period before, and in the window's first
   * period against what was delivered.
   */
  private WindowResult audited(List<SchemeRun> runs, List<Stage> cleared, boolean binding) {
    List<Stage> free = yardstick();
    List<Double> shortfalls = opening.shortfalls;
    List<UnitStates> before = new ArrayList<>();
    for (Stage last :
        binding ? runs.get(runs.size() - 1).stages() : List.of(cleared.get(cleared.size() - 1))) {
      before.add(opening.delivered.cyclingTo(last.operation()));
    }
    List<SchemeResult> results = new ArrayList<>();
    for (int t = 0; t < horizon.kept(); t++) {
      SchemeRun run = runs.get(t);
      reportWaste(run, t);
      UnitStates last = before.get(before.size() - 1);
      List<UnitStates> from = binding ? before : Collections.nCopies(run.stages().size(), last);
      Optional<Stage> yardstick = free.isEmpty() ? Optional.empty() : Optional.of(free.get(t));
      SchemeResult result =
          run.result(
              Optional.of(new CoupledPeriod(horizon, t, from, shortfalls, yardstick, binding)));
      results.add(result);
      shortfalls = shortfallsAfter(shortfalls, result, t);
      List<Stage> stages =
          binding ? run.stages() : List.of(result.isSolved() ? run.lastStage() : cleared.get(t));
      List<UnitStates> after = new ArrayList<>();
      for (Stage stage : stages) {
        after.add(before.get(after.size()).after(horizon.grid(t), stage, horizon.hours()));
      }
      before = after;
    }
    return new WindowResult(
        results,
        new RunState(
            closing(opening.cleared, cleared),
            before.get(before.size() - 1),
            closing(opening.free, free),
            shortfalls));
  }

  private void reportWaste(SchemeRun run, int t) {
    for (Unit unit : run.stages().isEmpty() ? List.<Unit>of() : horizon.grid(t).storage()) {
      Operation operation = run.lastStage().operation();
      double charge = operation.chargeMw(unit.index());
      if (Math.min(charge, run.lastStage().mw(unit.index()) + charge) > NEGLIGIBLE_MW) {
        run.message(
            "The "
                + unit.describe()
                + " charges and discharges at once, since it pays to lose energy.");
      }
    }
  }

  private List<Double> shortfallsAfter(List<Double> before, SchemeResult result, int t) {
    if (horizon.endsDay(t)) {
      return Collections.nCopies(before.size(), 0.0);
    }
    List<Double> after = new ArrayList<>(before);
    for (int i = 0; result.isSolved() && i < after.size(); i++) {
      UnitResult account = result.outcome().orElseThrow().units().get(i);
      after.set(
          i,
          before.get(i)
              - (Double.isNaN(account.surplus()) ? 0 : horizon.hours() * account.surplus()));
    }
    return after;
  }
}

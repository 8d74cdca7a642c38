package org.flowgate.market.clearing;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridTargets;
import org.flowgate.market.Operation;
import org.flowgate.market.Remedies;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.model.change.ChangeException;

/** Clears a {@link Market} in one period of a window. */
final class WindowStep {
  private final SchemeContext context;
  private final WindowPeriod period;
  private final Grid grid;
  private final Optional<Operation> earlier;
  private final BitSet held;

  /** A market of one period, with what it says about its window. */
  record Result(NetworkSetting setting, Operation operation) {}

  WindowStep(
      SchemeContext context,
      WindowPeriod period,
      Grid grid,
      Optional<Stage> schedule,
      Set<Integer> outsidePool)
      throws SchemeException {
    this.context = context;
    this.period = period;
    this.grid = grid;
    earlier = schedule.map(Stage::operation);
    held = schedule.isPresent() ? heldUnits(context, grid) : new BitSet();
    outsidePool.stream()
        .filter(unit -> schedule.isPresent() && unit < grid.generators().size())
        .forEach(held::set);
  }

  private static BitSet heldUnits(SchemeContext context, Grid grid) throws SchemeException {
    String starts = RemedialOptions.read(context, ClearingOptions.REDISPATCH_STARTS).strip();
    BitSet held = new BitSet();
    held.set(0, grid.generators().size(), !starts.equalsIgnoreCase("all"));
    try {
      if (!starts.equalsIgnoreCase("all") && !starts.equalsIgnoreCase("none")) {
        GridTargets.units(grid, starts).forEach(unit -> held.clear(unit.index()));
      }
    } catch (ChangeException e) {
      throw SchemeException.notApplicable(
          "The option redispatchStarts must be all, none or a target: " + e.reason() + ".");
    }
    boolean moves = RemedialOptions.read(context, ClearingOptions.REDISPATCH_STORAGE);
    grid.storage().forEach(unit -> held.set(unit.index(), !moves));
    return held;
  }

  /**
   * Taps and openings are chosen in each period by itself, on the window's commitment and storage
   * schedule, and the window is then cleared again with them.
   */
  Result clear(Request request, int openings) throws SchemeException {
    OperatedMarket first;
    try {
      first = clear(grid, request);
    } catch (SchemeException e) {
      if (openings == 0) {
        throw e;
      }
      // Openings may give the window an outcome. There is no commitment yet to choose them on.
      return clearWith(search(WindowInfeasibility.loosened(grid), request, openings), request);
    }
    boolean stepped =
        request.freedoms().shifters().stream()
            .anyMatch(branch -> grid.network().branches().get(branch).control().tapStepDeg() > 0);
    if (openings == 0 && !stepped) {
      return asStored(first, false);
    }
    NetworkSetting chosen =
        search(first.operation().fixedIn(grid, first.market().mw()), request, openings);
    try {
      return clearWith(chosen, request);
    } catch (SchemeException e) {
      context.message(
          "The window has no outcome with the taps and openings of its periods, so they were not applied.");
      return asStored(first, stepped);
    }
  }

  private NetworkSetting search(Grid alone, Request request, int openings) throws SchemeException {
    return new OpeningSearch(context, alone, request).run(openings);
  }

  private Result clearWith(NetworkSetting chosen, Request request) throws SchemeException {
    Grid set =
        Remedies.NONE.withOpened(chosen.opened()).withShiftDeg(chosen.heldDeg()).applyTo(grid);
    List<Integer> free =
        request.freedoms().shifters().stream()
            .filter(
                branch ->
                    !chosen.opened().contains(branch) && !chosen.heldDeg().containsKey(branch))
            .toList();
    OperatedMarket second = clear(set, request.withFreedoms(request.freedoms().withShifters(free)));
    return new Result(
        new NetworkSetting(
            set, chosen.opened(), chosen.heldDeg(), chosen.offTaps(), second.market()),
        second.operation());
  }

  private Result asStored(OperatedMarket cleared, boolean offTaps) {
    return new Result(
        new NetworkSetting(grid, List.of(), Map.of(), offTaps, cleared.market()),
        cleared.operation());
  }

  private OperatedMarket clear(Grid on, Request request) throws SchemeException {
    return period.clear(new PeriodMarket(on, request, earlier, held), context.options());
  }
}

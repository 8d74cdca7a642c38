package org.flowgate.study;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.market.Progress;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.run.RunState;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.WindowResult;
import org.flowgate.market.run.WindowRunner;
import org.flowgate.market.window.Horizon;
import org.flowgate.study.profile.Period;
import org.flowgate.study.store.Plan;
import org.flowgate.study.store.Windows;

/** Runs the set-ups of a study over one window. */
final class WindowSolver {
  private final Horizon horizon;
  private final List<WindowResult> results;

  WindowSolver(
      Plan plan,
      PeriodGrids grids,
      Schemes schemes,
      List<Period> periods,
      Batch.Place place,
      Progress progress) {
    horizon = horizon(plan, grids, periods, place);
    results =
        new WindowRunner(schemes, horizon)
            .auditingOutages(plan.settings().auditOutages())
            .run(plan.setups(), openings(plan, place.opening()), progress);
  }

  private static Horizon horizon(
      Plan plan, PeriodGrids grids, List<Period> periods, Batch.Place place) {
    List<Horizon.Slot> slots = new ArrayList<>();
    for (Period period : periods) {
      int t = slots.size();
      slots.add(
          new Horizon.Slot(
              period.label(),
              grids.grid(period),
              t < place.endsDay().length && place.endsDay()[t]));
    }
    Windows windows = plan.settings().windows();
    Horizon whole = Horizon.of(slots, plan.periodHours()).withGap(windows.gapPercent() / 100);
    return windows.isWhole()
        ? whole
        : whole
            .keeping(place.endsDay().length)
            .followedBy(place.periodsAfter(), grids.inflows(place.laterMeans()));
  }

  private List<RunState> openings(Plan plan, byte[] bytes) {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    List<RunState> states = new ArrayList<>();
    try {
      while (states.size() < plan.setups().size()) {
        states.add(bytes.length == 0 ? RunState.initial(horizon) : RunState.read(in));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return states;
  }

  /** The results of one of the periods that are kept. */
  Comparison comparison(int period) {
    Grid grid = horizon.grid(period);
    return new Comparison(
        grid, results.stream().map(result -> result.periods().get(period)).toList());
  }

  /** The state of every set-up, from which the next window opens. */
  byte[] closing() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      for (WindowResult result : results) {
        result.closing().write(new DataOutputStream(bytes));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}

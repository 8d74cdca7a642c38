package org.flowgate.market.clearing;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.Progress;
import org.flowgate.market.SchemeException;

/** The latest clearings of one grid, so that schemes with a stage in common solve it once. */
final class SharedClearings {
  private static final int KEPT = 24;

  private final Grid grid;
  private final Map<Request, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);

  private SharedClearings(Grid grid) {
    this.grid = grid;
  }

  static SharedClearings of(Grid grid) {
    return grid.derived(SharedClearings.class, SharedClearings::new);
  }

  ClearingResult clear(Request request, Progress progress) throws SchemeException {
    return slot(request).get(request, progress);
  }

  private synchronized Slot slot(Request request) {
    Slot slot = slots.computeIfAbsent(request, key -> new Slot());
    if (slots.size() > KEPT) {
      slots.remove(slots.keySet().iterator().next());
    }
    return slot;
  }

  private ClearingResult solve(Request request, Progress progress) throws SchemeException {
    Engine engine = new Engine(grid, request, progress);
    if (request.schedule().isPresent()
        && grid.units().stream().anyMatch(unit -> unit.adjustment().isPresent())
        && clear(request.withoutSchedule(), progress) instanceof ClearedMarket best
        && request.schedule().get().isMetBy(best.dispatch)) {
      // Nothing is congested, so adjustment bids that cross are no reason to trade.
      return best;
    }
    if (request.schedule().isEmpty()
        || request.freedoms().leastShift()
        || !grid.units().stream().allMatch(u -> keepsBid(u, request))) {
      return engine.clear();
    }
    ClearingResult market = clear(request.withoutSchedule(), progress);
    return market instanceof ClearedMarket outcome ? engine.clearFrom(outcome) : market;
  }

  private static boolean keepsBid(Unit unit, Request request) {
    boolean held = request.loadsHeld() && !unit.isGenerator();
    return !unit.isFlexible() || !held && unit.adjustment().isEmpty();
  }

  /** A second asker waits for the first. A cancelled solve leaves the slot empty. */
  private final class Slot {
    private @Nullable ClearingResult answer;

    synchronized ClearingResult get(Request request, Progress progress) throws SchemeException {
      ClearingResult known = answer;
      if (known == null) {
        known = solve(request, progress);
        answer = known;
      }
      return known;
    }
  }
}

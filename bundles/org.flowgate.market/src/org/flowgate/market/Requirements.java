package org.flowgate.market;

import java.util.List;
import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;

/** Common answers to {@link Scheme#missing}. */
public final class Requirements {
  private Requirements() {}

  /** Asks for a generator, and for a bid from every unit whose quantity can change. */
  public static Optional<String> bids(Grid grid) {
    if (grid.generators().isEmpty()) {
      return Optional.of("Needs a generator in service.");
    }
    List<String> without =
        grid.units().stream()
            .filter(unit -> unit.isFlexible() && !unit.hasBid())
            .map(Unit::describe)
            .toList();
    return without.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Needs bids, and there are none for "
                + Wording.list(without)
                + ". Enter them, or import them from a table.");
  }
}

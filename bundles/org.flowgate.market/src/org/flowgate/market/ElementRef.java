package org.flowgate.market;

import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Outage;
import org.flowgate.grid.Unit;

/** Points at an element of the case by its kind and id, so that views can select it. */
public record ElementRef(Kind kind, String id) {
  /** The kinds within which ids are unique. */
  public enum Kind {
    BUS,
    BRANCH,
    DC_LINK,
    GENERATOR,
    LOAD,
    INTERFACE,
    ZONE,
    COORDINATOR
  }

  public static ElementRef of(Unit unit) {
    return new ElementRef(unit.isGenerator() ? Kind.GENERATOR : Kind.LOAD, unit.id());
  }

  public static ElementRef of(GridBranch branch) {
    return new ElementRef(Kind.BRANCH, branch.id());
  }

  /** The element that an outage takes away. */
  public static ElementRef of(Grid grid, Outage outage) {
    return switch (outage.kind()) {
      case BRANCH -> new ElementRef(Kind.BRANCH, outage.id(grid));
      case GENERATOR -> of(grid.units().get(outage.index()));
      case DC_LINK -> new ElementRef(Kind.DC_LINK, outage.id(grid));
    };
  }

  public static ElementRef of(GridBus bus) {
    return new ElementRef(Kind.BUS, bus.id());
  }
}

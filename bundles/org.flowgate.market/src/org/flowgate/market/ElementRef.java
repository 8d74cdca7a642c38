package org.flowgate.market;

import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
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

  public static ElementRef of(GridBus bus) {
    return new ElementRef(Kind.BUS, bus.id());
  }
}

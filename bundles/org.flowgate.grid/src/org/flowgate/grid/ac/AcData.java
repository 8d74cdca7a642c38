package org.flowgate.grid.ac;

import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;

/** Tells a case that was made for the DC model from one on which AC results mean something. */
public final class AcData {
  private AcData() {}

  /** Says, in a sentence for the user, why a grid has no AC data. Empty if it has some. */
  public static Optional<String> whyMissing(Grid grid) {
    if (grid.generators().isEmpty()) {
      return Optional.of("The case has no generator in service to hold a voltage.");
    }
    boolean hasBranchData =
        grid.network().branches().stream()
            .anyMatch(branch -> branch.resistance() != 0 || branch.susceptance() != 0);
    if (hasBranchData || grid.loads().stream().anyMatch(AcData::drawsReactivePower)) {
      return Optional.empty();
    }
    return Optional.of(
        "The case has no AC data: no branch has resistance or charging, and no load draws"
            + " reactive power.");
  }

  private static boolean drawsReactivePower(Unit load) {
    return load.reactive().fixedMvar() != 0 || load.reactive().mvarPerMw() != 0;
  }
}

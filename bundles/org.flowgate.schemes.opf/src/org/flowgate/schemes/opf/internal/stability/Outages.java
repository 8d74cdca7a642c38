package org.flowgate.schemes.opf.internal.stability;

import java.util.List;
import java.util.stream.IntStream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Wording;

/** Reads the security option. */
final class Outages {
  private Outages() {}

  /** The chosen branches whose loss does not split the grid. The user is told of the others. */
  static List<Integer> chosen(SchemeContext context) throws SchemeException {
    Grid grid = context.grid();
    List<Integer> listed = listed(grid, context.get(StabilityOptions.SECURITY));
    if (listed.isEmpty()) {
      return listed;
    }
    DcNetwork topology = DcNetwork.of(grid.network());
    List<String> splitting =
        listed.stream()
            .filter(topology::isBridge)
            .map(branch -> grid.network().branches().get(branch).id())
            .toList();
    if (!splitting.isEmpty()) {
      context.message("Outages that split the grid are left out: " + Wording.list(splitting) + ".");
    }
    return listed.stream().filter(branch -> !topology.isBridge(branch)).distinct().toList();
  }

  private static List<Integer> listed(Grid grid, String choice) throws SchemeException {
    if ("none".equalsIgnoreCase(choice)) {
      return List.of();
    }
    if ("n-1".equalsIgnoreCase(choice)) {
      return IntStream.range(0, grid.network().branches().size()).boxed().toList();
    }
    return grid.marketData().contingencyLists().stream()
        .filter(list -> list.id().equals(choice))
        .findFirst()
        .orElseThrow(
            () ->
                SchemeException.notApplicable(
                    "The case has no contingency list '"
                        + choice
                        + "'. Set security to one of: "
                        + String.join(", ", StabilityOptions.SECURITY.suggestions(grid))
                        + "."))
        .branches();
  }
}

package org.flowgate.market.ac;

import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.market.Option;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Wording;
import org.flowgate.market.clearing.ClearingOptions;

/** Reads a security option: none, n-1, or the id of a contingency list. */
public final class Outages {
  private Outages() {}

  /**
   * Returns the indices of the chosen branches whose loss does not split the grid, as {@link
   * org.flowgate.grid.ac.Continuation#traceOutages} takes them. The user is told of the others.
   *
   * @param security a text option that the scheme declares
   * @throws SchemeException if its value names no contingency list of the case
   */
  public static List<Integer> chosen(SchemeContext context, Option<String> security)
      throws SchemeException {
    Grid grid = context.grid();
    List<Integer> listed = ClearingOptions.outages(context, security);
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
}

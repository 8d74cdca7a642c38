package org.flowgate.schemes.pricesignals.internal.common;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;

/**
 * A unit that can answer to a price. Its quantity is counted as an injection, so a load that bids
 * is a generator with a negative output.
 *
 * @param unit its index in the grid
 */
public record Responder(int unit, int bus, int island, double minMw, double maxMw) {

  /** The flexible units of a grid. Arrays of outputs, adders and curves follow this list. */
  public static List<Responder> of(Grid grid) {
    List<Responder> responders = new ArrayList<>();
    for (Unit unit : grid.units()) {
      if (unit.isFlexible()) {
        double a = unit.sign() * unit.minMw();
        double b = unit.sign() * unit.maxMw();
        int island = grid.network().islandOf(unit.bus());
        responders.add(
            new Responder(unit.index(), unit.bus(), island, Math.min(a, b), Math.max(a, b)));
      }
    }
    return responders;
  }

  /** The positions in a list of the responders on each island. */
  public static List<int[]> byIsland(List<Responder> responders, Network network) {
    List<List<Integer>> members = new ArrayList<>();
    network.islands().forEach(island -> members.add(new ArrayList<>()));
    for (int r = 0; r < responders.size(); r++) {
      members.get(responders.get(r).island()).add(r);
    }
    return members.stream().map(list -> list.stream().mapToInt(r -> r).toArray()).toList();
  }

  /** The injections of responders, given the quantities of all units of their grid. */
  public static double[] outputs(Grid grid, List<Responder> responders, double[] unitMw) {
    return responders.stream()
        .mapToDouble(r -> grid.units().get(r.unit()).sign() * unitMw[r.unit()])
        .toArray();
  }

  public double rangeMw() {
    return maxMw - minMw;
  }

  public double clamp(double mw) {
    return Math.max(minMw, Math.min(maxMw, mw));
  }
}

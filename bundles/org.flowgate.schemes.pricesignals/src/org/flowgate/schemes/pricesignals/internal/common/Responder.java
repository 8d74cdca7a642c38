package org.flowgate.schemes.pricesignals.internal.common;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.flowgate.grid.BidCurve;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;

/**
 * A unit that can answer to a price, or one block of its stepwise bid. Its quantity is counted as
 * an injection, so a load that bids is a generator with a negative output. A unit's cheapest block
 * carries its least injection, and each further one runs from 0 to its size.
 *
 * @param unit its index in the grid
 * @param offsetMw the unit's injection less this block's, while this block is the marginal one
 */
public record Responder(
    int unit, String name, int bus, int island, double minMw, double maxMw, double offsetMw) {

  /** The flexible units of a grid. Arrays of outputs, adders and curves follow this list. */
  public static List<Responder> of(Grid grid) {
    List<Responder> responders = new ArrayList<>();
    for (Unit unit : grid.units()) {
      List<BidCurve.Piece> blocks = new ArrayList<>(unit.bid().pieces(unit.minMw(), unit.maxMw()));
      if (!unit.isGenerator()) {
        Collections.reverse(blocks);
      }
      int island = grid.network().islandOf(unit.bus());
      for (int k = 0; k < blocks.size(); k++) {
        double a = unit.sign() * blocks.get(k).fromMw();
        double b = unit.sign() * blocks.get(k).toMw();
        double offset = k == 0 ? 0 : Math.min(a, b);
        String name = blocks.size() == 1 ? unit.id() : unit.id() + ", block " + (k + 1);
        responders.add(
            new Responder(
                unit.index(),
                name,
                unit.bus(),
                island,
                Math.min(a, b) - offset,
                Math.max(a, b) - offset,
                offset));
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
        .mapToDouble(
            r -> r.clamp(grid.units().get(r.unit()).sign() * unitMw[r.unit()] - r.offsetMw()))
        .toArray();
  }

  public double rangeMw() {
    return maxMw - minMw;
  }

  public double clamp(double mw) {
    return Math.max(minMw, Math.min(maxMw, mw));
  }
}

package org.flowgate.schemes.coupling.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Group;
import org.flowgate.grid.Network;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Wording;

/**
 * The areas that trade in the market. The others keep their net positions of the base case. The
 * regional position of an area is its net position less its base flow to those others.
 */
final class CoupledRegion {
  final Areas areas;

  /** The areas of the region, grouped by island. */
  final int[][] byIsland;

  /** By area, in the base case. */
  final double[] netPositions;

  /** By area: its base flow to areas outside the region; 0 for those. */
  final double[] outwardMw;

  private final boolean[] inside;

  private CoupledRegion(Network network, Areas areas, BaseCase base, boolean[] inside) {
    this.areas = areas;
    this.inside = inside;
    byIsland =
        network.islands().stream()
            .map(
                island ->
                    IntStream.range(0, inside.length)
                        .filter(area -> inside[area] && areas.island(area) == island.index())
                        .toArray())
            .filter(members -> members.length > 0)
            .toArray(int[][]::new);
    netPositions = areas.sums(base.injections());
    outwardMw = new double[inside.length];
    for (GridBranch branch : network.branches()) {
      int from = areas.of(branch.from());
      int to = areas.of(branch.to());
      if (inside[from] != inside[to]) {
        outwardMw[inside[from] ? from : to] +=
            (inside[from] ? 1 : -1) * base.flows()[branch.index()];
      }
    }
  }

  /** Reads the ids of zones, separated by commas. Blank text means all. */
  static CoupledRegion of(Network network, Areas areas, BaseCase base, String zones)
      throws SchemeException {
    List<String> known = network.zones().stream().map(Group::id).toList();
    List<String> named =
        Arrays.stream(zones.split("[,;]")).map(String::strip).filter(id -> !id.isEmpty()).toList();
    for (String id : named) {
      if (!known.contains(id)) {
        throw SchemeException.notApplicable(
            "The option region names '"
                + id
                + "', which is no zone with a bus in service. The zones are "
                + Wording.list(known)
                + ".");
      }
    }
    boolean[] inside = new boolean[areas.count()];
    for (int area = 0; area < inside.length; area++) {
      inside[area] = named.isEmpty() || named.contains(known.get(areas.zone(area)));
    }
    return new CoupledRegion(network, areas, base, inside);
  }

  boolean has(int area) {
    return inside[area];
  }

  boolean isWhole() {
    return IntStream.range(0, inside.length).allMatch(this::has);
  }

  int[] members() {
    return IntStream.range(0, inside.length).filter(this::has).toArray();
  }

  boolean touches(GridBranch branch) {
    return has(areas.of(branch.from())) || has(areas.of(branch.to()));
  }

  /** Whether a branch is a tie line between two areas of the region. */
  boolean couples(GridBranch branch) {
    return areas.isTie(branch) && has(areas.of(branch.from())) && has(areas.of(branch.to()));
  }

  /** By area, the regional positions that go with some net positions; 0 outside the region. */
  double[] regional(double[] positions) {
    double[] regional = new double[positions.length];
    Arrays.setAll(regional, area -> has(area) ? positions[area] - outwardMw[area] : 0);
    return regional;
  }

  /**
   * The largest share of a trade between two of its areas on one island, given the sensitivity of
   * each.
   */
  double reach(double[] factors) {
    double reach = 0;
    for (int[] members : byIsland) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int area : members) {
        least = Math.min(least, factors[area]);
        most = Math.max(most, factors[area]);
      }
      reach = Math.max(reach, most - least);
    }
    return reach;
  }
}

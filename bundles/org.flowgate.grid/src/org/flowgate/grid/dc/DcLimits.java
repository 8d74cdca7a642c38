package org.flowgate.grid.dc;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridInterface;
import org.flowgate.grid.GridInterface.Member;
import org.flowgate.grid.Network;
import org.flowgate.grid.dc.DcLimit.Kind;

/** Lists the limits of a network. */
final class DcLimits {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private DcLimits() {}

  static List<DcLimit> of(Network network) {
    List<DcLimit> limits = new ArrayList<>();
    for (GridBranch branch : network.branches()) {
      if (branch.isOpen()) {
        continue;
      }
      double mwPerDegree = Math.toRadians(network.baseMva() * branch.dcSusceptance());
      double atMin = mwPerDegree * (branch.minAngleDeg() - branch.shiftDeg());
      double atMax = mwPerDegree * (branch.maxAngleDeg() - branch.shiftDeg());
      double minMw = Math.min(atMin, atMax);
      double maxMw = Math.max(atMin, atMax);
      double rating = branch.limitMw();
      boolean angleBelow = minMw > -rating;
      boolean angleAbove = maxMw < rating;
      add(limits, Kind.RATING, branch, angleBelow ? -NONE : -rating, angleAbove ? NONE : rating);
      add(limits, Kind.ANGLE, branch, angleBelow ? minMw : -NONE, angleAbove ? maxMw : NONE);
    }
    for (GridInterface group : network.interfaces()) {
      if (group.minMw() > -NONE || group.maxMw() < NONE) {
        limits.add(
            new DcLimit(
                Kind.INTERFACE,
                group.index(),
                group.id(),
                group.members(),
                group.minMw(),
                group.maxMw()));
      }
    }
    return List.copyOf(limits);
  }

  private static void add(
      List<DcLimit> limits, Kind kind, GridBranch branch, double minMw, double maxMw) {
    if (minMw > -NONE || maxMw < NONE) {
      List<Member> alone = List.of(new Member(branch.index(), 1));
      limits.add(new DcLimit(kind, branch.index(), branch.id(), alone, minMw, maxMw));
    }
  }
}

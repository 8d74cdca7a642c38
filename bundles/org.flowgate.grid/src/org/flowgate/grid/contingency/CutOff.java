package org.flowgate.grid.contingency;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Outage;
import org.flowgate.grid.Unit;

/** Finds what the loss of a bridge cuts off: the side of it that has fewer buses. */
final class CutOff {
  private final Grid grid;
  private final double[] loadMw;
  private final double[] generationMw;
  private final List<List<GridBranch>> branchesAt = new ArrayList<>();

  CutOff(Grid grid, double[] unitMw) {
    this.grid = grid;
    loadMw = new double[grid.network().buses().size()];
    generationMw = new double[loadMw.length];
    for (Unit unit : grid.units()) {
      (unit.isGenerator() ? generationMw : loadMw)[unit.bus()] += unitMw[unit.index()];
    }
    grid.network().buses().forEach(bus -> branchesAt.add(new ArrayList<>()));
    for (GridBranch branch : grid.network().branches()) {
      if (!branch.isOpen()) {
        branchesAt.get(branch.from()).add(branch);
        branchesAt.get(branch.to()).add(branch);
      }
    }
  }

  /** Searches from both ends in step, so that the work is that of the smaller side. */
  OutageResult of(Outage outage) {
    GridBranch bridge = grid.network().branches().get(outage.index());
    List<List<Integer>> sides =
        List.of(new ArrayList<>(List.of(bridge.to())), new ArrayList<>(List.of(bridge.from())));
    Set<Integer> seen = new HashSet<>(List.of(bridge.from(), bridge.to()));
    for (int next = 0; ; next++) {
      for (List<Integer> side : sides) {
        if (next == side.size()) {
          return OutageResult.splitting(outage, sum(loadMw, side), sum(generationMw, side));
        }
        int bus = side.get(next);
        for (GridBranch branch : branchesAt.get(bus)) {
          int other = branch.from() == bus ? branch.to() : branch.from();
          if (seen.add(other)) {
            side.add(other);
          }
        }
      }
    }
  }

  private static double sum(double[] byBus, List<Integer> buses) {
    return buses.stream().mapToDouble(bus -> byBus[bus]).sum();
  }
}

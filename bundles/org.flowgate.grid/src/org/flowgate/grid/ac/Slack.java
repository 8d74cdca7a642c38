package org.flowgate.grid.ac;

import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Island;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;

/** Who takes up each island's imbalance: shares that add up to 1 in every island. */
final class Slack {
  private static final double NO_WEIGHT = 1e-9;

  final double[] unitShare;
  final double[] busShare;

  /**
   * @param weights by unit; only generators count. An island without weight uses its reference bus.
   */
  Slack(Grid grid, double[] weights) {
    Network network = grid.network();
    unitShare = new double[grid.units().size()];
    busShare = new double[network.buses().size()];
    // Storage stays at its schedule.
    List<Unit> takers = grid.generators().stream().filter(unit -> !unit.isStorage()).toList();
    double[] given = new double[network.islands().size()];
    for (Unit unit : takers) {
      given[network.islandOf(unit.bus())] += weights[unit.index()];
    }
    double[] total = new double[given.length];
    for (Unit unit : takers) {
      int island = network.islandOf(unit.bus());
      if (given[island] > NO_WEIGHT) {
        unitShare[unit.index()] = weights[unit.index()];
      } else if (unit.bus() == network.islands().get(island).reference()) {
        unitShare[unit.index()] = Math.max(NO_WEIGHT, Math.min(unit.maxMw(), 1 / NO_WEIGHT));
      }
      total[island] += unitShare[unit.index()];
    }
    for (Unit unit : takers) {
      unitShare[unit.index()] /= total[network.islandOf(unit.bus())];
      busShare[unit.bus()] += unitShare[unit.index()];
    }
    for (Island island : network.islands()) {
      if (total[island.index()] == 0) {
        busShare[island.reference()] = 1;
      }
    }
  }
}

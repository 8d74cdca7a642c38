package org.flowgate.schemes.coupling.internal;

import java.util.Arrays;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;

/** The share of each bus in a change of its area's net position. */
final class ShiftKeys {
  private ShiftKeys() {}

  /** An area in which the rule finds nothing to shift takes equal shares. */
  static double[] of(Grid grid, Areas areas, BaseCase base, String rule) {
    double[] keys = new double[grid.network().buses().size()];
    double demand =
        grid.loads().stream().mapToDouble(load -> Math.abs(base.unitMw()[load.index()])).sum();
    for (Unit unit : grid.generators()) {
      double range = unit.maxMw() - unit.minMw();
      if (rule.equals("capacity")) {
        keys[unit.bus()] += Double.isFinite(range) ? range : demand;
      } else if (rule.equals("output") && unit.isFlexible()) {
        keys[unit.bus()] += Math.max(0, base.unitMw()[unit.index()]);
      }
    }
    double[] found = areas.sums(keys);
    Arrays.setAll(keys, bus -> found[areas.of(bus)] > 0 ? keys[bus] : 1);
    double[] totals = areas.sums(keys);
    Arrays.setAll(keys, bus -> keys[bus] / totals[areas.of(bus)]);
    return keys;
  }
}

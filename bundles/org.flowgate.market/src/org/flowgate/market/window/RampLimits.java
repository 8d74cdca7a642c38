package org.flowgate.market.window;

import org.flowgate.grid.Unit;
import org.flowgate.grid.UnitTraits;

/**
 * How far a generator's output may move from one period into the next, in MW. A range that moves
 * faster than the ramp overrides it.
 *
 * @param startMw the most that it may produce in the period in which it starts
 * @param stopMw the most that it may have produced in the period before it stops
 */
public record RampLimits(double upMw, double downMw, double startMw, double stopMw) {
  /**
   * The limits into a period in which a unit is as given, from one in which it had another range.
   */
  public static RampLimits into(Unit unit, double hours, double minBefore, double maxBefore) {
    UnitTraits.Ramps ramps = unit.traits().ramps();
    double up = hours * ramps.upMw();
    double down =
        Math.max(hours * ramps.downMw(), maxBefore > unit.maxMw() ? maxBefore - unit.maxMw() : 0);
    return new RampLimits(
        Math.max(up, unit.minMw() > minBefore ? unit.minMw() - minBefore : 0),
        down,
        Math.max(up, unit.minMw()),
        Math.max(down, minBefore));
  }

  /** Whether a committable unit must be off, whatever its minimum time on. */
  public static boolean isUnavailable(Unit unit) {
    return unit.maxMw() == 0 && unit.minMw() == 0;
  }
}

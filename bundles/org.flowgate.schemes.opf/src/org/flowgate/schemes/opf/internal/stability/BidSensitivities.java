package org.flowgate.schemes.opf.internal.stability;

import java.util.Arrays;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.schemes.opf.internal.program.OpfSolution;
import org.flowgate.schemes.opf.internal.program.StatePoint;

/**
 * The paper's sensitivities of the bids to the margin: dp/dλ = −(dW/dλ)/g. With ρ the price of load
 * at a stressed point, g sums (1 + λ + k)·ρ for an offer and −(1 + λ)·ρ for a demand bid.
 */
final class BidSensitivities {
  /** A bid whose g is below this share of the largest has no effect, and no finite dp/dλ. */
  private static final double NO_EFFECT = 1e-6;

  private BidSensitivities() {}

  /** By unit, dp/dλ scaled to length 1; all zero while the margin is free. */
  static double[] direction(Grid grid, OpfSolution outcome) {
    double[] effect = new double[grid.units().size()];
    for (Unit unit : grid.units()) {
      if (unit.isFlexible() && outcome.welfareSlope() != 0) {
        effect[unit.index()] = effect(grid, outcome, unit);
      }
    }
    double floor = NO_EFFECT * Arrays.stream(effect).map(Math::abs).max().orElse(0);
    double[] slopes =
        Arrays.stream(effect)
            .map(g -> Math.abs(g) > floor ? -outcome.welfareSlope() / g : 0)
            .toArray();
    double length = Math.sqrt(Arrays.stream(slopes).map(slope -> slope * slope).sum());
    return length == 0 ? slopes : Arrays.stream(slopes).map(slope -> slope / length).toArray();
  }

  private static double effect(Grid grid, OpfSolution outcome, Unit unit) {
    double sum = 0;
    for (StatePoint point : outcome.points()) {
      double price = point.price()[unit.bus()];
      if (point.state() != StatePoint.OPERATING && !Double.isNaN(price)) {
        double growth = point.growth()[grid.network().islandOf(unit.bus())];
        sum += unit.isGenerator() ? growth * price : -(1 + outcome.margin()) * price;
      }
    }
    return sum;
  }
}

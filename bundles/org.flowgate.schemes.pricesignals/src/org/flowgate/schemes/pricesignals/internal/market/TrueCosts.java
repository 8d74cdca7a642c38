package org.flowgate.schemes.pricesignals.internal.market;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.grid.BidCurve;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.schemes.pricesignals.internal.common.CostLine;
import org.flowgate.schemes.pricesignals.internal.common.Responder;

/** The cost line of each responder: its own bid, or a stated approximation of it. */
public final class TrueCosts {
  /** Keeps a slope above zero where every price of a case is zero, in $/MWh. */
  private static final double LEAST_PRICE_SCALE = 1;

  /** A nearly free unit takes its spread from this share of the mean price instead. */
  private static final double LEAST_SHARE_OF_MEAN = 0.1;

  private TrueCosts() {}

  /** The flexible units whose marginal cost is not one rising line. */
  public static List<Unit> unsuitable(Grid grid) {
    return grid.units().stream().filter(unit -> unit.isFlexible() && !rises(unit)).toList();
  }

  /**
   * An unsuitable bid becomes the line with the same cost over its range that rises from its first
   * price to its last, and by at least a share of its mean price.
   */
  public static List<CostLine> of(Grid grid, List<Responder> responders, double leastSpread) {
    double demand = grid.loads().stream().mapToDouble(load -> Math.abs(load.fixedMw())).sum();
    double openRange = Math.max(grid.network().baseMva(), demand);
    List<Unit> units = responders.stream().map(r -> grid.units().get(r.unit())).toList();
    double meanPrice =
        units.stream().mapToDouble(u -> Math.abs(meanPrice(u, openRange))).average().orElse(0);
    double priceFloor = Math.max(LEAST_PRICE_SCALE, LEAST_SHARE_OF_MEAN * meanPrice);
    List<CostLine> lines = new ArrayList<>();
    for (Unit unit : units) {
      if (rises(unit)) {
        BidCurve.Piece piece = unit.bid().pieces(unit.minMw(), unit.maxMw()).get(0);
        lines.add(new CostLine(piece.intercept(), unit.sign() * piece.slope()));
      } else {
        double top = top(unit, openRange);
        double mean = meanPrice(unit, openRange);
        double own = Math.abs(unit.bid().priceBelow(top) - unit.bid().priceAbove(unit.minMw()));
        double rise = Math.max(own, leastSpread * Math.max(Math.abs(mean), priceFloor));
        lines.add(
            CostLine.through(
                unit.sign() * (unit.minMw() + top) / 2, mean, rise / (top - unit.minMw())));
      }
    }
    return lines;
  }

  private static boolean rises(Unit unit) {
    List<BidCurve.Piece> pieces = unit.bid().pieces(unit.minMw(), unit.maxMw());
    return pieces.size() == 1 && unit.sign() * pieces.get(0).slope() > 0;
  }

  private static double top(Unit unit, double openRange) {
    return Double.isFinite(unit.maxMw()) ? unit.maxMw() : unit.minMw() + openRange;
  }

  private static double meanPrice(Unit unit, double openRange) {
    double top = top(unit, openRange);
    return (unit.bid().value(top) - unit.bid().value(unit.minMw())) / (top - unit.minMw());
  }
}

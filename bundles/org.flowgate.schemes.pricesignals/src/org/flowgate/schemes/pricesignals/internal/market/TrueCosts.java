package org.flowgate.schemes.pricesignals.internal.market;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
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
   * A flat block becomes a line through its output in the free market, whose outcome therefore
   * stays the same. Over the block, the line rises by a share of its price.
   */
  public static List<CostLine> of(
      Grid grid, List<Responder> responders, double[] freeMw, double spread) {
    double demand = grid.loads().stream().mapToDouble(load -> Math.abs(load.fixedMw())).sum();
    double openRange = Math.max(grid.network().baseMva(), demand);
    double[] outputs = Responder.outputs(grid, responders, freeMw);
    List<CostLine> bids =
        responders.stream().map(r -> asBid(grid.units().get(r.unit()), r)).toList();
    double meanPrice =
        IntStream.range(0, outputs.length)
            .mapToDouble(r -> Math.abs(bids.get(r).priceAt(outputs[r])))
            .average()
            .orElse(0);
    double priceFloor = Math.max(LEAST_PRICE_SCALE, LEAST_SHARE_OF_MEAN * meanPrice);
    List<CostLine> lines = new ArrayList<>();
    for (int r = 0; r < outputs.length; r++) {
      CostLine bid = bids.get(r);
      double range = responders.get(r).rangeMw();
      double rise = spread * Math.max(Math.abs(bid.intercept()), priceFloor);
      lines.add(
          bid.slope() > 0
              ? bid
              : CostLine.through(
                  outputs[r],
                  bid.intercept(),
                  rise / (Double.isFinite(range) ? range : openRange)));
    }
    return lines;
  }

  /** The slope is zero for a flat block. */
  private static CostLine asBid(Unit unit, Responder block) {
    double a = unit.sign() * (block.minMw() + block.offsetMw());
    double b = unit.sign() * (block.maxMw() + block.offsetMw());
    BidCurve.Piece piece =
        unit.bid().pieces(Math.min(a, b), Math.max(a, b)).stream()
            .max(Comparator.comparingDouble(p -> p.toMw() - p.fromMw()))
            .orElseThrow();
    double slope = unit.sign() * piece.slope();
    return new CostLine(piece.intercept() + slope * block.offsetMw(), slope);
  }

  private static boolean rises(Unit unit) {
    List<BidCurve.Piece> pieces = unit.bid().pieces(unit.minMw(), unit.maxMw());
    return pieces.size() == 1 && unit.sign() * pieces.get(0).slope() > 0;
  }
}

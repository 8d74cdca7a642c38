package org.flowgate.schemes.pricesignals.internal.common;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.flowgate.grid.BidCurve;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;

/** The marginal cost b + c P of an injection P, in $/MWh. The slope c is above zero. */
public record CostLine(double intercept, double slope) {

  public static CostLine through(double mw, double price, double slope) {
    return new CostLine(price - slope * mw, slope);
  }

  /** A grid in which the responders bid these lines. */
  public static Grid asBids(Grid grid, List<Responder> responders, List<CostLine> lines) {
    List<Unit> units = new ArrayList<>(grid.units());
    Map<Integer, List<Block>> blocks = new HashMap<>();
    for (int r = 0; r < lines.size(); r++) {
      Responder responder = responders.get(r);
      blocks
          .computeIfAbsent(responder.unit(), unit -> new ArrayList<>())
          .add(new Block(responder, lines.get(r)));
    }
    blocks.forEach(
        (unit, own) -> units.set(unit, units.get(unit).withBid(sum(units.get(unit), own))));
    return grid.withUnits(units);
  }

  private record Block(Responder responder, CostLine line) {
    double firstPrice() {
      return line.priceAt(responder.minMw());
    }

    double lastPrice() {
      return line.priceAt(responder.maxMw());
    }
  }

  /** The curve along which a unit's blocks together answer to a price. */
  private static BidCurve sum(Unit unit, List<Block> blocks) {
    if (blocks.size() == 1) {
      CostLine line = blocks.get(0).line();
      return BidCurve.quadratic(0, line.intercept, unit.sign() * line.slope / 2);
    }
    double[] kinks =
        blocks.stream()
            .flatMapToDouble(b -> DoubleStream.of(b.firstPrice(), b.lastPrice()))
            .sorted()
            .distinct()
            .toArray();
    List<BidCurve.Piece> pieces = new ArrayList<>();
    for (int k = 1; k < kinks.length; k++) {
      // Between two kinks the injection is mwAtZero + mwPerPrice x price.
      double mwAtZero = 0;
      double mwPerPrice = 0;
      for (Block block : blocks) {
        if (block.firstPrice() >= kinks[k]) {
          mwAtZero += block.responder().minMw();
        } else if (block.lastPrice() <= kinks[k - 1]) {
          mwAtZero += block.responder().maxMw();
        } else {
          mwAtZero += block.line().mwAt(0);
          mwPerPrice += 1 / block.line().slope;
        }
      }
      if (mwPerPrice > 0) {
        double a = unit.sign() * (mwAtZero + mwPerPrice * kinks[k - 1]);
        double b = unit.sign() * (mwAtZero + mwPerPrice * kinks[k]);
        pieces.add(
            unit.isGenerator() ? pieces.size() : 0,
            new BidCurve.Piece(
                Math.min(a, b), Math.max(a, b), -mwAtZero / mwPerPrice, unit.sign() / mwPerPrice));
      }
    }
    return BidCurve.of(pieces);
  }

  public double priceAt(double mw) {
    return intercept + slope * mw;
  }

  public double mwAt(double price) {
    return (price - intercept) / slope;
  }

  public CostLine plus(double price) {
    return new CostLine(intercept + price, slope);
  }
}

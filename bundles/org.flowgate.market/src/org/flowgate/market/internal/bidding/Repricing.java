package org.flowgate.market.internal.bidding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.flowgate.grid.BidCurve;

/** Maps the prices of a curve's pieces by a rising function that is linear between its kinks. */
final class Repricing {
  private final DoubleUnaryOperator map;
  private final double[] kinks;

  /** Takes the prices at which the map bends; those that are not finite are ignored. */
  Repricing(DoubleUnaryOperator map, double... kinks) {
    this.map = map;
    this.kinks = Arrays.stream(kinks).filter(Double::isFinite).toArray();
  }

  /** Adds an amount, and a share of the size of each price. */
  static Repricing markUp(double amount, double share) {
    return new Repricing(price -> price + amount + share * Math.abs(price), 0);
  }

  List<BidCurve.Piece> of(BidCurve curve, double fromMw, double toMw) {
    List<BidCurve.Piece> mapped = new ArrayList<>();
    for (BidCurve.Piece piece : curve.pieces(fromMw, toMw)) {
      if (piece.slope() == 0) {
        mapped.add(
            new BidCurve.Piece(
                piece.fromMw(), piece.toMw(), map.applyAsDouble(piece.intercept()), 0));
        continue;
      }
      double[] cuts =
          DoubleStream.concat(
                  DoubleStream.of(piece.fromMw(), piece.toMw()),
                  Arrays.stream(kinks)
                      .map(price -> (price - piece.intercept()) / piece.slope())
                      .filter(mw -> mw > piece.fromMw() && mw < piece.toMw()))
              .sorted()
              .distinct()
              .toArray();
      for (int i = 1; i < cuts.length; i++) {
        mapped.add(sloping(piece, cuts[i - 1], cuts[i]));
      }
    }
    return mapped;
  }

  /** Two finite points of the stretch fix its new line. */
  private BidCurve.Piece sloping(BidCurve.Piece piece, double fromMw, double toMw) {
    double first = Double.isFinite(fromMw) ? fromMw : Double.isFinite(toMw) ? toMw - 1 : 0;
    double last = Double.isFinite(toMw) ? toMw : first + 1;
    double atFirst = map.applyAsDouble(piece.priceAt(first));
    double slope = (map.applyAsDouble(piece.priceAt(last)) - atFirst) / (last - first);
    // Rounding must not turn a flat stretch into one that slopes the wrong way.
    slope = slope / piece.slope() < 1e-9 ? 0 : slope;
    return new BidCurve.Piece(fromMw, toMw, atFirst - slope * first, slope);
  }
}

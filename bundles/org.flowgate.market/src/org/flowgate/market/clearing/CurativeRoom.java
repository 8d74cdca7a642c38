package org.flowgate.market.clearing;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowgate.grid.BidCurve;
import org.flowgate.grid.Unit;

/**
 * The stretches of a unit's range in which its curative moves are cut short by the ends of that
 * range. The market's variables are split at their borders, so that the room left for a move is
 * linear in them. One {@link CureCut} then holds for every dispatch, where otherwise there would be
 * one for each set of units near their ends.
 *
 * @param lowMw below this it cannot fall by its whole curative amount
 * @param highMw above this it cannot rise by its whole curative amount
 */
record CurativeRoom(double lowMw, double highMw) {
  /** The most that a cure may add to a unit's quantity. Up is more generation or less load. */
  static double rise(Unit unit) {
    return unit.isGenerator() ? unit.traits().curativeUpMw() : unit.traits().curativeDownMw();
  }

  static double fall(Unit unit) {
    return unit.isGenerator() ? unit.traits().curativeDownMw() : unit.traits().curativeUpMw();
  }

  static CurativeRoom of(Unit unit) {
    double min = unit.minMw();
    double max = unit.maxMw();
    return new CurativeRoom(
        Double.isFinite(min) ? Math.min(max, min + fall(unit)) : min,
        Double.isFinite(max) ? Math.max(min, max - rise(unit)) : max);
  }

  /** Cuts a piece of a bid at the two borders. */
  Stream<BidCurve.Piece> split(BidCurve.Piece piece) {
    double[] ends =
        DoubleStream.of(piece.fromMw(), lowMw, highMw, piece.toMw())
            .filter(mw -> mw >= piece.fromMw() && mw <= piece.toMw())
            .sorted()
            .distinct()
            .toArray();
    return IntStream.range(1, ends.length)
        .mapToObj(i -> new BidCurve.Piece(ends[i - 1], ends[i], piece.intercept(), piece.slope()));
  }

  /** How much of its room to rise a quantity has used up. */
  double usedAbove(double mw) {
    return Math.max(0, mw - highMw);
  }

  /** How much of its room to fall a quantity has used up. */
  double usedBelow(double mw) {
    return Math.max(0, lowMw - mw);
  }
}

package org.flowgate.market.clearing;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowgate.grid.BidCurve;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridLink;
import org.flowgate.grid.Unit;

/**
 * The range of a unit or a phase shifter, and how far a cure may move it. Near the ends of the
 * range a move is cut short. The market's variables are split where that begins, so that the room
 * left is linear in them. One {@link CureCut} then holds for every dispatch, where otherwise there
 * would be one for each set of elements near their ends. A side is 1 for up and -1 for down.
 */
record CurativeRoom(double min, double max, double fall, double rise) {
  /**
   * For a unit, up is more generation or less load, so a load's quantity falls by its amount up.
   */
  static CurativeRoom of(Unit unit) {
    double up = unit.traits().curativeUpMw();
    double down = unit.traits().curativeDownMw();
    return new CurativeRoom(
        unit.minMw(), unit.maxMw(), unit.isGenerator() ? down : up, unit.isGenerator() ? up : down);
  }

  static CurativeRoom of(GridLink link) {
    return new CurativeRoom(
        link.minMw(), link.maxMw(), link.control().curativeMw(), link.control().curativeMw());
  }

  /** In degrees from the stored shift. */
  static CurativeRoom of(GridBranch shifter) {
    GridBranch.Control range = shifter.control();
    return new CurativeRoom(
        range.minShiftDeg() - shifter.shiftDeg(),
        range.maxShiftDeg() - shifter.shiftDeg(),
        range.curativeDeg(),
        range.curativeDeg());
  }

  boolean canMove() {
    return max > min && fall + rise > 0;
  }

  double end(int side) {
    return side > 0 ? max : min;
  }

  /** The size of the largest move from anywhere in the range. */
  double most(int side) {
    return Math.min(side > 0 ? rise : fall, max - min);
  }

  /** The size of the largest move from a value. */
  double left(int side, double value) {
    return Math.max(0, Math.min(most(side), side * (end(side) - value)));
  }

  /** How much less than the {@link #most} it can move from a value. */
  double used(int side, double value) {
    return Double.isFinite(end(side)) ? most(side) - left(side, value) : 0;
  }

  /** The value beyond which a move is cut short. */
  private double border(int side) {
    return Double.isFinite(end(side)) ? end(side) - side * most(side) : end(side);
  }

  /** Whether a stretch that {@link #split} gave lies beyond a border. */
  boolean isNearEnd(int side, BidCurve.Piece piece) {
    return side > 0 ? piece.fromMw() >= border(1) : piece.toMw() <= border(-1);
  }

  /** Cuts a stretch of the range at the two borders. */
  Stream<BidCurve.Piece> split(BidCurve.Piece piece) {
    double[] ends =
        DoubleStream.of(piece.fromMw(), border(-1), border(1), piece.toMw())
            .filter(mw -> mw >= piece.fromMw() && mw <= piece.toMw())
            .sorted()
            .distinct()
            .toArray();
    return IntStream.range(1, ends.length)
        .mapToObj(i -> new BidCurve.Piece(ends[i - 1], ends[i], piece.intercept(), piece.slope()));
  }
}

package org.flowgate.schemes.auction.internal;

import java.util.Arrays;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.grid.ac.Direction;

/** What each unit sells or buys beyond its fixed part. Sales equal purchases. Immutable. */
final class Trade {
  /** Less than this is rounding, and counts as nothing. */
  static final double NEGLIGIBLE_MW = 1e-6;

  private final Grid grid;
  private final double[] mw;

  Trade(Grid grid, double[] mw) {
    this.grid = grid;
    this.mw = Arrays.stream(mw).map(value -> value < NEGLIGIBLE_MW ? 0 : value).toArray();
  }

  Grid grid() {
    return grid;
  }

  double mw(Unit unit) {
    return mw[unit.index()];
  }

  /** The transaction level T. */
  double totalMw() {
    return grid.loads().stream().mapToDouble(this::mw).sum();
  }

  /** What an offer could sell on top. */
  double roomMw(Unit offer) {
    return offer.maxMw() - offer.fixedMw() - mw(offer);
  }

  double[] toArray() {
    return mw.clone();
  }

  Direction direction() {
    return Direction.ofTrade(grid, mw);
  }

  Trade redispatched(Unit raised, Unit lowered, double amountMw) {
    double[] moved = mw.clone();
    moved[raised.index()] += amountMw;
    moved[lowered.index()] -= amountMw;
    return new Trade(grid, moved);
  }

  /** One buyer gets less, and all sellers sell less in proportion. */
  Trade curtailed(Unit load, double amountMw) {
    double[] cut = mw.clone();
    double kept = 1 - amountMw / totalMw();
    grid.generators().forEach(offer -> cut[offer.index()] *= kept);
    cut[load.index()] -= amountMw;
    return new Trade(grid, cut);
  }

  Trade scaled(double factor) {
    return new Trade(grid, Arrays.stream(mw).map(value -> value * factor).toArray());
  }
}

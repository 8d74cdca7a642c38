package org.flowgate.market.settlement;

import org.flowgate.grid.BidCurve;
import org.flowgate.grid.Unit;

/** One unit's change of quantity in a redispatch, shed load apart. */
public record Move(Unit unit, double fromMw, double toMw) {
  /** Steps back from the end of a move, so that rounding cannot reach into the next block. */
  private static final double INSIDE_MW = 5e-7;

  public double changeMw() {
    return toMw - fromMw;
  }

  /** Whether it is more generation or less load. */
  public boolean isUp() {
    return unit.sign() * changeMw() > 0;
  }

  /**
   * The price of the last MW moved, in $/MWh: the adjustment bid if there is one, and otherwise the
   * marginal value at the final quantity, or the price of the last block that the move reached.
   */
  public double marginalPrice() {
    return unit.adjustment()
        .map(bid -> isUp() ? bid.upPrice() : bid.downPrice())
        .orElseGet(() -> lastPiece().priceAt(toMw));
  }

  private BidCurve.Piece lastPiece() {
    double inside = toMw - Math.copySign(INSIDE_MW, changeMw());
    return unit.bid().pieces(inside, Double.POSITIVE_INFINITY).get(0);
  }

  /** The mean price of the move as it was bid, in $/MWh. Paying it leaves a true bidder even. */
  public double bidPrice() {
    return unit.adjustment().isPresent()
        ? marginalPrice()
        : (unit.bid().value(toMw) - unit.bid().value(fromMw)) / changeMw();
  }
}

package org.flowgate.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.Bid;
import org.flowgate.model.Block;
import org.flowgate.model.QuadraticBid;
import org.flowgate.model.StepBid;

/**
 * Money per hour as a function of a unit's whole quantity in MW: the cost of a generator, or the
 * benefit of a load. It is made of pieces on which the marginal price is linear, and is defined for
 * every quantity. Prices never fall along a generator's curve and never rise along a load's.
 */
public final class BidCurve {
  /** Free at any quantity. */
  public static final BidCurve ZERO = quadratic(0, 0, 0);

  private final List<Piece> pieces;
  private final double anchorMw;
  private final double anchorValue;

  /** A stretch on which the marginal price is intercept + slope * MW. Ends may be infinite. */
  public record Piece(double fromMw, double toMw, double intercept, double slope) {
    public double priceAt(double mw) {
      return slope == 0 ? intercept : intercept + slope * mw;
    }
  }

  private BidCurve(List<Piece> pieces, double anchorMw, double anchorValue) {
    this.pieces = List.copyOf(pieces);
    this.anchorMw = anchorMw;
    this.anchorValue = anchorValue;
  }

  /** constant + linear * MW + quadratic * MW squared. */
  public static BidCurve quadratic(double constant, double linear, double quadratic) {
    Piece whole =
        new Piece(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, linear, 2 * quadratic);
    return new BidCurve(List.of(whole), 0, constant);
  }

  /**
   * A stepwise curve that has the given value at the anchor.
   *
   * @param breaksMw the rising quantities at which the price changes
   * @param prices one more than there are breaks
   */
  public static BidCurve steps(
      double[] breaksMw, double[] prices, double anchorMw, double anchorValue) {
    if (prices.length != breaksMw.length + 1) {
      throw new IllegalArgumentException("A stepwise curve needs one more price than breaks");
    }
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i < prices.length; i++) {
      double from = i == 0 ? Double.NEGATIVE_INFINITY : breaksMw[i - 1];
      double to = i == breaksMw.length ? Double.POSITIVE_INFINITY : breaksMw[i];
      pieces.add(new Piece(from, to, prices[i], 0));
    }
    return new BidCurve(pieces, anchorMw, anchorValue);
  }

  /**
   * A curve of adjoining pieces in order, worth nothing at 0 MW. The first and the last are
   * extended without end.
   */
  public static BidCurve of(List<Piece> adjoining) {
    if (adjoining.isEmpty()) {
      throw new IllegalArgumentException("A curve needs a piece");
    }
    List<Piece> pieces = new ArrayList<>();
    double from = Double.NEGATIVE_INFINITY;
    for (Piece piece : adjoining) {
      double to = pieces.size() == adjoining.size() - 1 ? Double.POSITIVE_INFINITY : piece.toMw();
      pieces.add(new Piece(from, to, piece.intercept(), piece.slope()));
      from = to;
    }
    return new BidCurve(pieces, 0, 0);
  }

  /** The curve with the same prices that has a given value at a quantity. */
  public BidCurve worth(double mw, double value) {
    return new BidCurve(pieces, mw, value);
  }

  /** The curve of a bid of the model, as it is written, over the bid part; zero for no bid. */
  public static BidCurve of(@Nullable Bid bid) {
    if (bid instanceof QuadraticBid curve) {
      return quadratic(curve.getConstant(), curve.getLinear(), curve.getQuadratic());
    }
    if (!(bid instanceof StepBid steps) || steps.getBlocks().isEmpty()) {
      return ZERO;
    }
    List<Block> blocks = steps.getBlocks();
    double[] breaks = new double[blocks.size() - 1];
    Arrays.setAll(
        breaks, i -> (i == 0 ? steps.getStartMw() : breaks[i - 1]) + blocks.get(i).getMw());
    return steps(
        breaks,
        blocks.stream().mapToDouble(Block::getPrice).toArray(),
        steps.getStartMw(),
        steps.getConstant());
  }

  /** Validation lets dips of rounding through, and the solvers need steps in exact order. */
  BidCurve inOrder(boolean rising) {
    List<Piece> ordered = new ArrayList<>(pieces);
    for (int i = 1; i < ordered.size(); i++) {
      Piece step = ordered.get(i);
      double before = ordered.get(i - 1).intercept();
      if (rising ? step.intercept() < before : step.intercept() > before) {
        ordered.set(i, new Piece(step.fromMw(), step.toMw(), before, 0));
      }
    }
    return new BidCurve(ordered, anchorMw, anchorValue);
  }

  /** The cost or benefit in $/h. */
  public double value(double mw) {
    double low = Math.min(anchorMw, mw);
    double high = Math.max(anchorMw, mw);
    double area = 0;
    for (Piece piece : pieces) {
      double from = Math.max(low, piece.fromMw());
      double to = Math.min(high, piece.toMw());
      if (to > from) {
        area += (to - from) * piece.priceAt((from + to) / 2);
      }
    }
    return anchorValue + (mw >= anchorMw ? area : -area);
  }

  /** The price of the last MW up to this quantity. */
  public double priceBelow(double mw) {
    int i = 0;
    while (i < pieces.size() - 1 && pieces.get(i).toMw() < mw) {
      i++;
    }
    return pieces.get(i).priceAt(mw);
  }

  /** The price of the next MW beyond this quantity. */
  public double priceAbove(double mw) {
    int i = 0;
    while (i < pieces.size() - 1 && pieces.get(i).toMw() <= mw) {
      i++;
    }
    return pieces.get(i).priceAt(mw);
  }

  /** The pieces between two quantities, in order and cut to fit. None if the two are equal. */
  public List<Piece> pieces(double fromMw, double toMw) {
    List<Piece> cut = new ArrayList<>(pieces.size());
    for (Piece piece : pieces) {
      double from = Math.max(fromMw, piece.fromMw());
      double to = Math.min(toMw, piece.toMw());
      if (to > from) {
        cut.add(new Piece(from, to, piece.intercept(), piece.slope()));
      }
    }
    return cut;
  }

  /** The same curve, moved to the right by a quantity. */
  public BidCurve shifted(double mw) {
    if (mw == 0) {
      return this;
    }
    List<Piece> moved = new ArrayList<>();
    for (Piece p : pieces) {
      moved.add(
          new Piece(p.fromMw() + mw, p.toMw() + mw, p.intercept() - p.slope() * mw, p.slope()));
    }
    return new BidCurve(moved, anchorMw + mw, anchorValue);
  }

  /**
   * The curve whose every price is this one's times a factor plus an amount. The value at the start
   * of the bid stays as it is.
   *
   * @param factor 0 or more, so that prices keep their order
   */
  public BidCurve repriced(double factor, double amount) {
    if (factor < 0) {
      throw new IllegalArgumentException("A negative factor would reverse the order of prices");
    }
    List<Piece> changed = new ArrayList<>();
    for (Piece p : pieces) {
      changed.add(
          new Piece(p.fromMw(), p.toMw(), factor * p.intercept() + amount, factor * p.slope()));
    }
    return new BidCurve(changed, anchorMw, anchorValue);
  }

  /** The same curve with every price higher by an amount per MWh, as under a tax or a mark-up. */
  public BidCurve plusPrice(double amount) {
    return repriced(1, amount);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BidCurve curve
        && pieces.equals(curve.pieces)
        && Double.compare(anchorMw, curve.anchorMw) == 0
        && Double.compare(anchorValue, curve.anchorValue) == 0;
  }

  @Override
  public int hashCode() {
    return pieces.hashCode();
  }
}

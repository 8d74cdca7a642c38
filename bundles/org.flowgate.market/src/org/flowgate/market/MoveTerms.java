package org.flowgate.market;

import java.util.List;
import org.flowgate.grid.Unit;

/**
 * What the set-up adds to a scheme's own rule for paying moves: the offers by which they were
 * chosen, and any prices that replace the rule. A redispatch hands them on in its stage.
 */
public final class MoveTerms {
  /** Units move at their own bids, and the scheme's rule pays them. */
  public static final MoveTerms NONE = new MoveTerms(List.of(), new double[0]);

  private final List<Unit> offers;
  private final double[] prices;

  private MoveTerms(List<Unit> offers, double[] prices) {
    this.offers = List.copyOf(offers);
    this.prices = prices.clone();
  }

  /** Takes copies of all units, whose bids are their offers for moves. */
  public static MoveTerms offered(List<Unit> offers) {
    return new MoveTerms(offers, new double[0]);
  }

  /** The same offers, with a price in $/MWh for the move of each unit. */
  public MoveTerms pricedAt(double[] byUnit) {
    return new MoveTerms(offers, byUnit);
  }

  /** A copy of a unit whose bid is its offer. */
  public Unit offerOf(Unit unit) {
    return offers.isEmpty() ? unit : offers.get(unit.index());
  }

  /** Whether the scheme's own rule is replaced. */
  public boolean setsPrices() {
    return prices.length > 0;
  }

  /** NaN where the scheme's rule holds. */
  public double price(int unit) {
    return setsPrices() ? prices[unit] : Double.NaN;
  }
}

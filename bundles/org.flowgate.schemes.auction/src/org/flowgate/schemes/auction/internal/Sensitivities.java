package org.flowgate.schemes.auction.internal;

import java.util.Comparator;
import org.flowgate.grid.Unit;
import org.flowgate.grid.ac.Margin;

/**
 * The change of one state's margin λ per MW that a unit trades on top. With a and b the changes of
 * λ per MW and MVAr injected at its bus, and k the sellers' share of the extra losses, it is (λ +
 * k) a for an offer and -λ a for a demand.
 */
final class Sensitivities {
  /** At a margin of zero all sensitivities vanish, yet their order still says what helps. */
  private static final double SMALLEST_LOADING = 1e-6;

  private final Margin margin;
  private final double demandFactor;
  private final double offerFactor;

  Sensitivities(Margin margin, Trade trade) {
    this.margin = margin;
    demandFactor = Math.max(SMALLEST_LOADING, margin.loading());
    offerFactor = demandFactor + margin.slackMw() / trade.totalMw();
  }

  /** As the paper gives it: with a demand's reactive power held. */
  double of(Unit unit) {
    return (unit.isGenerator() ? offerFactor : -demandFactor) * margin.perMw(unit.bus());
  }

  /** By {@link #of}, rounded so that units which act alike are equal. */
  Comparator<Unit> harmfulFirst() {
    return Comparator.comparingDouble(unit -> (float) of(unit) + 0.0f);
  }

  /** The true effect, in which a demand's reactive power moves with it. */
  double withReactive(Unit unit) {
    return of(unit) - demandFactor * margin.perMvar(unit.bus()) * unit.reactive().mvarPerMw();
  }

  /**
   * Each unit's share of the harm, min(s, 0) P over the sum of the same: the paper's transaction
   * contribution factors, by unit index. All zero if no unit does harm.
   */
  double[] contributionFactors(Trade trade) {
    double[] factors = new double[trade.grid().units().size()];
    double total = 0;
    for (Unit unit : trade.grid().units()) {
      factors[unit.index()] = of(unit) < 0 ? -of(unit) * trade.mw(unit) : 0;
      total += factors[unit.index()];
    }
    for (int i = 0; i < factors.length && total > 0; i++) {
      factors[i] /= total;
    }
    return factors;
  }
}

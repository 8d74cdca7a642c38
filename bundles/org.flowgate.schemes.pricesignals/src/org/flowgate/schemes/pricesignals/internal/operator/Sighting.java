package org.flowgate.schemes.pricesignals.internal.operator;

import org.flowgate.schemes.pricesignals.internal.common.Responder;

/**
 * What the operator saw of one responder in one market outcome.
 *
 * @param mw NaN if it was not read
 * @param price what the responder was paid, on the operator's own scale and from the base price
 */
record Sighting(Responder responder, double mw, double price) {
  /** Outputs that differ by less than this are the same. */
  static final double SAME_MW = 1e-7;

  boolean isAtMin() {
    return mw <= responder.minMw() + SAME_MW;
  }

  boolean isAtMax() {
    return mw >= responder.maxMw() - SAME_MW;
  }

  /** Only then is the price its marginal cost. */
  boolean isWithinRange() {
    return !Double.isNaN(mw) && !isAtMin() && !isAtMax();
  }
}

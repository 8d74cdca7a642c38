package org.flowgate.market.internal.audit;

import org.flowgate.market.Stage;

/** How much the audit puts down to rounding. */
final class Tolerance {
  private static final double DC = 1e-6;

  /** An interior-point method stops short of the exactness of a simplex method. */
  private static final double AC = 1e-4;

  private static final double SMALLEST_SCALE = 10;

  private Tolerance() {}

  /** The allowance on an amount of this size, in MW or $/h. */
  static double on(Stage stage, double size) {
    return (stage.isAc() ? AC : DC) * Math.max(SMALLEST_SCALE, Math.abs(size));
  }

  /** The allowance on a voltage, in per unit. */
  static double onVoltage() {
    return AC;
  }
}

package org.flowgate.schemes.pricesignals.internal.operator;

import java.util.List;
import org.flowgate.schemes.pricesignals.internal.common.CostLine;

/** What the operator takes the responders' costs to be. */
public interface Beliefs {

  /** For an operator that has been told the costs, and so has nothing to learn. */
  static Beliefs told(List<CostLine> costs) {
    return () -> costs;
  }

  List<CostLine> lines();

  /** The lines with every price a factor further from what the responder was last paid. */
  default List<CostLine> stretched(double factor) {
    return lines();
  }

  /** Whether the slope of a responder is more than a guess. */
  default boolean isMeasured(int responder) {
    return true;
  }

  /**
   * Learns from the market's answer to adders.
   *
   * @return the scale factor K by which slopes were divided; NaN if they were not
   */
  default double learn(double[] adders, double[] target, double[] response) {
    return Double.NaN;
  }
}

package org.flowgate.grid.dc;

/**
 * A branch that exceeds its emergency rating once another is lost.
 *
 * @param outage the index of the lost branch
 * @param branch the index of the overloaded branch
 * @param flowMw its flow after the outage
 * @param limitMw its emergency rating
 * @param factor the share of the lost branch's flow that it takes over
 */
public record OutageOverload(int outage, int branch, double flowMw, double limitMw, double factor) {
  /** Returns the MW beyond the rating. */
  public double excessMw() {
    return Math.abs(flowMw) - limitMw;
  }
}

package org.flowgate.grid.dc;

/** A limit of the intact network, and a flow that exceeds it. */
public record DcOverload(DcLimit limit, double flowMw) {
  /** Returns the MW beyond the bound. */
  public double excessMw() {
    return limit.excessMw(flowMw);
  }

  /** Returns 1 if the flow is too high and -1 if it is too low. */
  public int side() {
    return limit.side(flowMw);
  }

  /** Returns the bound that is exceeded, signed like the flow. */
  public double boundMw() {
    return side() > 0 ? limit.maxMw() : limit.minMw();
  }
}

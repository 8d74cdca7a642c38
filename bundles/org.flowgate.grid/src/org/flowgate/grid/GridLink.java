package org.flowgate.grid;

/**
 * A DC link in service. At a flow f, the from bus gives f and the to bus gets f less {@link
 * #lossMw}.
 *
 * @param fromMvar injected by the converter at the from bus
 */
public record GridLink(
    int index,
    String id,
    int from,
    int to,
    double minMw,
    double maxMw,
    double scheduledMw,
    double fixedLossMw,
    double lossFactor,
    double fromMvar,
    double toMvar) {

  /** Never negative, whichever way the link flows. */
  public double lossMw(double flowMw) {
    return fixedLossMw + lossFactor * Math.abs(flowMw);
  }
}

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
    double toMvar,
    Control control) {

  /** A link with fixed reactive power and no curative range. */
  public GridLink(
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
    this(
        index,
        id,
        from,
        to,
        minMw,
        maxMw,
        scheduledMw,
        fixedLossMw,
        lossFactor,
        fromMvar,
        toMvar,
        new Control(0, fromMvar, fromMvar, toMvar, toMvar));
  }

  /**
   * What the operator may do with a link besides choosing its flow. An end of a converter's
   * reactive range that the case leaves open is its stored reactive power.
   *
   * @param curativeMw how far the flow may move after an outage
   */
  public record Control(
      double curativeMw,
      double fromMinMvar,
      double fromMaxMvar,
      double toMinMvar,
      double toMaxMvar) {}

  /** Never negative, whichever way the link flows. */
  public double lossMw(double flowMw) {
    return fixedLossMw + lossFactor * Math.abs(flowMw);
  }

  /** A copy whose flow has other bounds. */
  public GridLink withRange(double min, double max) {
    return new GridLink(
        index,
        id,
        from,
        to,
        min,
        max,
        scheduledMw,
        fixedLossMw,
        lossFactor,
        fromMvar,
        toMvar,
        control);
  }

  /** A copy with another flow in a power flow. */
  public GridLink withScheduledMw(double mw) {
    return new GridLink(
        index, id, from, to, minMw, maxMw, mw, fixedLossMw, lossFactor, fromMvar, toMvar, control);
  }
}

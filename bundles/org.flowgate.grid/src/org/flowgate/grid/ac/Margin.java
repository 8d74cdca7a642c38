package org.flowgate.grid.ac;

import java.util.List;

/** How far one network state can be loaded along a direction, and why no further. Immutable. */
public final class Margin {
  /** What each bus does about its voltage at the end. */
  final VoltageControl[] controls;

  private final PowerFlowResult start;
  private final Limit limit;
  private final List<Limit> brokenAtStart;
  private final List<Point> path;
  private final double[] sensitivity;

  /**
   * One solution on the way.
   *
   * @param slackMw what the generators give beyond the start and the direction, for extra losses
   */
  public record Point(double loading, double slackMw, Voltages voltages) {}

  /**
   * @param path empty if the trace could not start
   * @param sensitivity per MW and MVAr, laid out like the rows of the Jacobian; empty if unknown
   */
  Margin(
      PowerFlowResult start,
      Limit limit,
      List<Limit> brokenAtStart,
      List<Point> path,
      VoltageControl[] controls,
      double[] sensitivity) {
    this.controls = controls;
    this.start = start;
    this.limit = limit;
    this.brokenAtStart = List.copyOf(brokenAtStart);
    this.path = List.copyOf(path);
    this.sensitivity = sensitivity;
  }

  /** No margin at all, for the reason given. */
  static Margin none(PowerFlowResult start, Limit reason, List<Limit> brokenAtStart) {
    return new Margin(start, reason, brokenAtStart, List.of(), start.controls, new double[0]);
  }

  /** The power flow at a loading of zero. */
  public PowerFlowResult start() {
    return start;
  }

  /** The branch that is out in this state, or {@link Admittances#NO_OUTAGE}. */
  public int outage() {
    return start.powerFlow().outage();
  }

  /** False if the state is unsolved or outside a limit before any loading. */
  public boolean exists() {
    return !path.isEmpty();
  }

  /** The critical loading λ; NaN if there is no margin. */
  public double loading() {
    return exists() ? path.get(path.size() - 1).loading() : Double.NaN;
  }

  /** The {@link Point#slackMw} at the critical loading; NaN if there is no margin. */
  public double slackMw() {
    return exists() ? path.get(path.size() - 1).slackMw() : Double.NaN;
  }

  /** What ended the trace, or the worst reason why it could not start. */
  public Limit limit() {
    return limit;
  }

  /** The limits that are broken before any loading, the worst first, waived or not. */
  public List<Limit> brokenAtStart() {
    return brokenAtStart;
  }

  /** The critical point, after all those before it if a curve was asked for. */
  public List<Point> path() {
    return path;
  }

  /**
   * The change of the critical loading per MW more injected at a bus, which the direction's slack
   * takes back. NaN unless a physical limit ended the trace.
   */
  public double perMw(int bus) {
    return sensitivity.length == 0 ? Double.NaN : sensitivity[2 * bus];
  }

  /** As {@link #perMw}, per MVAr. Zero at a bus that holds its voltage. */
  public double perMvar(int bus) {
    return sensitivity.length == 0 ? Double.NaN : sensitivity[2 * bus + 1];
  }
}

package org.flowgate.grid;

/**
 * A line or transformer in service: an ideal transformer at the from end, then a pi section.
 * Impedances are per unit. The impedance is never zero: a branch without one gets a reactance of
 * 1e-5.
 *
 * @param susceptance total charging, half at each end of the pi section
 * @param shiftDeg a positive shift lowers the flow from the from bus
 * @param minAngleDeg bound on the angle of the from bus less that of the to bus; may be infinite
 * @param endShunts admittances at the buses themselves, outside the ideal transformer
 */
public record GridBranch(
    int index,
    String id,
    int from,
    int to,
    double resistance,
    double reactance,
    double susceptance,
    double tap,
    double shiftDeg,
    Rating normal,
    Rating emergency,
    double minAngleDeg,
    double maxAngleDeg,
    EndShunts endShunts,
    Control control) {

  /** A branch that the operator cannot adjust. */
  public GridBranch(
      int index,
      String id,
      int from,
      int to,
      double resistance,
      double reactance,
      double susceptance,
      double tap,
      double shiftDeg,
      Rating normal,
      Rating emergency,
      double minAngleDeg,
      double maxAngleDeg,
      EndShunts endShunts) {
    this(
        index,
        id,
        from,
        to,
        resistance,
        reactance,
        susceptance,
        tap,
        shiftDeg,
        normal,
        emergency,
        minAngleDeg,
        maxAngleDeg,
        endShunts,
        new Control(shiftDeg, shiftDeg, 0, 0, false));
  }

  /**
   * What the operator may do with a branch. An end of the range that the case leaves open is the
   * stored shift.
   *
   * @param tapStepDeg 0 where any shift in the range will do
   * @param curativeDeg how far the shift may move after an outage
   */
  public record Control(
      double minShiftDeg,
      double maxShiftDeg,
      double tapStepDeg,
      double curativeDeg,
      boolean switchable) {
    public boolean mayShift() {
      return maxShiftDeg > minShiftDeg;
    }
  }

  /** Stands in for a reactance of zero, in per unit. */
  static final double MIN_REACTANCE = 1e-5;

  /**
   * Limits that hold at both ends. Each is infinite where there is none.
   *
   * @param currentMva the current limit, as the MVA that it carries at 1 p.u. voltage
   */
  public record Rating(double mva, double mw, double currentMva) {
    /** The tightest of the three, which is the limit of a DC flow. */
    public double dcLimitMw() {
      return Math.min(mva, Math.min(mw, currentMva));
    }
  }

  /** Per-unit admittances to earth that are switched with the branch. */
  public record EndShunts(double fromG, double fromB, double toG, double toB) {}

  /** A copy with another phase shift. */
  public GridBranch withShiftDeg(double deg) {
    return new GridBranch(
        index,
        id,
        from,
        to,
        resistance,
        reactance,
        susceptance,
        tap,
        deg,
        normal,
        emergency,
        minAngleDeg,
        maxAngleDeg,
        endShunts,
        control);
  }

  /**
   * A copy that is switched off but keeps its index: it has an infinite reactance and no limits.
   */
  public GridBranch opened() {
    double none = Double.POSITIVE_INFINITY;
    Rating unlimited = new Rating(none, none, none);
    return new GridBranch(
        index,
        id,
        from,
        to,
        0,
        none,
        0,
        tap,
        shiftDeg,
        unlimited,
        unlimited,
        -none,
        none,
        new EndShunts(0, 0, 0, 0),
        new Control(shiftDeg, shiftDeg, 0, 0, false));
  }

  /** Whether it has been {@link #opened}. */
  public boolean isOpen() {
    return Double.isInfinite(reactance);
  }

  /** The normal limit of its DC flow; infinite where there is none. */
  public double limitMw() {
    return normal.dcLimitMw();
  }

  /** 1 / (x tap), per unit. The DC flow is this times (angle difference - shift). */
  public double dcSusceptance() {
    return 1 / ((reactance == 0 ? MIN_REACTANCE : reactance) * tap);
  }
}

package org.flowgate.grid.ac;

/**
 * A bus voltage reaches a limit.
 *
 * @param side 1 for the upper limit and -1 for the lower
 */
record VoltageEvent(Equations equations, int bus, int side, double bound) implements Event {
  @Override
  public double excess(double[] state) {
    return isGuarded() ? Double.NEGATIVE_INFINITY : side * residual(state);
  }

  /** A set point within the limit stands in the way while generators could still defend it. */
  private boolean isGuarded() {
    VoltageControl control = equations.controls[bus];
    VoltageControl exhausted = side > 0 ? VoltageControl.AT_MIN : VoltageControl.AT_MAX;
    return control != VoltageControl.NONE
        && control != exhausted
        && side * (equations.schedule.setpoint[bus] - bound) <= Events.START_TOLERANCE;
  }

  @Override
  public double residual(double[] state) {
    return state[2 * bus + 1] - bound;
  }

  @Override
  public void addGradient(double[] state, double[] row) {
    row[2 * bus + 1] += 1;
  }

  @Override
  public Limit limit(double[] state) {
    Limit.Kind kind = side > 0 ? Limit.Kind.MAX_VOLTAGE : Limit.Kind.MIN_VOLTAGE;
    return new Limit(kind, bus, state[2 * bus + 1], bound);
  }
}

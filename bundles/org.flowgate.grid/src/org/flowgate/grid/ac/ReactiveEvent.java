package org.flowgate.grid.ac;

/**
 * A generator bus reaches one of its reactive limits, or leaves it again. Either happens where the
 * output is at the limit and the voltage at its set point. So the event is located with the bus
 * switched to the limit, and its condition is the voltage.
 *
 * @param side 1 for the upper limit and -1 for the lower
 */
record ReactiveEvent(Equations equations, int bus, int side, double baseMva) implements Event {
  VoltageControl atLimit() {
    return side > 0 ? VoltageControl.AT_MAX : VoltageControl.AT_MIN;
  }

  double bound() {
    return equations.schedule.limitedReactive(bus, atLimit());
  }

  @Override
  public double excess(double[] state) {
    if (equations.controls[bus] == VoltageControl.HOLDING) {
      return side * (equations.controlledReactive(state, bus) - bound());
    }
    return equations.controls[bus] == atLimit() ? side * residual(state) : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double residual(double[] state) {
    return state[2 * bus + 1] - equations.schedule.setpoint[bus];
  }

  @Override
  public void addGradient(double[] state, double[] row) {
    row[2 * bus + 1] += 1;
  }

  @Override
  public Limit limit(double[] state) {
    return limit(Limit.Kind.REACTIVE_LIMIT);
  }

  Limit limit(Limit.Kind kind) {
    return new Limit(kind, bus, bound() * baseMva, bound() * baseMva);
  }
}

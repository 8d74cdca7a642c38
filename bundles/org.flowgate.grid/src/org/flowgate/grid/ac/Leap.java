package org.flowgate.grid.ac;

import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One step across many reactive limits, which would otherwise take a step each. It solves the power
 * flow at a higher loading, and switches buses between the Newton iterations.
 *
 * <p>It stops short of whatever ends the trace, so that ordinary steps locate that exactly. It
 * counts only if it ends near its prediction, with every bus on the right side of its limits, and
 * with the sign that the Jacobian's determinant had at the start. That sign turns at a nose and at
 * a limit-induced collapse, and not when a bus switches harmlessly.
 */
final class Leap {
  /** Fewer reactive limits than this are passed more cheaply one by one. */
  private static final int FEWEST_SWITCHES = 3;

  private static final int MAX_ITERATIONS = 10;
  private static final int MAX_RETREATS = 3;

  /** The share of the way to a limit that ends the trace at which a leap aims. */
  private static final double SHORT_OF_LIMIT = 0.95;

  private static final double LARGEST_BEND = 0.25;

  private final Equations equations;
  private final Newton newton;
  private final Events events;
  private final CurveMetric metric;
  private final int orientation;
  private final int[] switches;

  /** Takes the equations as factored at the start of the trace, for a fixed loading. */
  Leap(Equations equations, Newton newton, Events events, CurveMetric metric) {
    this.equations = equations;
    this.newton = newton;
    this.events = events;
    this.metric = metric;
    orientation = equations.factors().determinantSign();
    switches =
        IntStream.range(0, events.size())
            .filter(i -> events.get(i) instanceof ReactiveEvent)
            .toArray();
  }

  /** How far a leap may go from the origin of a step; 0 if it would not pay. */
  double reach(Step step, double longest) {
    double reach = longest;
    for (int i = 0; i < events.size(); i++) {
      if (!step.isAhead(i)) {
        return 0;
      }
      Event event = events.get(i);
      if (!(event instanceof ReactiveEvent)) {
        double share = event instanceof Event.MaxLoading ? 1 : SHORT_OF_LIMIT;
        reach = Math.min(reach, share * step.distanceTo(i));
      }
    }
    int passed = 0;
    for (int i : switches) {
      passed += step.distanceTo(i) < reach ? 1 : 0;
    }
    return passed < FEWEST_SWITCHES ? 0 : reach;
  }

  /** Returns null, with every bus as it was, if the leap does not count. */
  Step.@Nullable Landing take(Step step, double reach) {
    VoltageControl[] before = equations.controls.clone();
    for (int i : switches) {
      if (step.distanceTo(i) < reach) {
        switchBus(i);
      }
    }
    Step.Landing landing = land(step, reach);
    if (landing == null) {
      System.arraycopy(before, 0, equations.controls, 0, before.length);
    }
    return landing;
  }

  private Step.@Nullable Landing land(Step step, double reach) {
    double[] origin = step.predict(0);
    double[] state = step.predict(reach);
    double length = reach;
    for (int retreats = 0; retreats <= MAX_RETREATS && settle(state); retreats++) {
      double bend = metric.distance(state, step.predict(length)) / length;
      if (!(bend <= LARGEST_BEND) || equations.factors().determinantSign() != orientation) {
        return null;
      }
      double[] excess = events.excesses(state);
      double share = step.shareBeforeEnd(excess);
      if (share >= 1) {
        double[] tangent = new double[state.length];
        tangent[equations.loading] = 1;
        equations.factors().solve(tangent);
        metric.normalise(tangent, 1);
        return new Step.Landing(state, tangent, tangent, excess, length, bend, Step.NO_EVENT);
      }
      share *= SHORT_OF_LIMIT;
      length *= share;
      for (int i = 0; i < state.length; i++) {
        state[i] = origin[i] + share * (state[i] - origin[i]);
      }
    }
    return null;
  }

  /** Solves at the state's loading until no bus wants to switch, and leaves factors behind. */
  private boolean settle(double[] state) {
    Condition loading = new Condition.Fixed(equations.loading, state[equations.loading]);
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      int iterationsBefore = newton.iterations();
      boolean solved = newton.solve(state, loading, 1);
      boolean switched = false;
      for (int event : switches) {
        if (events.get(event).excess(state) > Step.CROSSED) {
          switchBus(event);
          switched = true;
        }
      }
      if (solved && !switched) {
        return newton.iterations() > iterationsBefore || equations.factor(state, loading);
      }
    }
    return false;
  }

  private void switchBus(int index) {
    if (events.get(index) instanceof ReactiveEvent event) {
      boolean holding = equations.controls[event.bus()] == VoltageControl.HOLDING;
      equations.controls[event.bus()] = holding ? event.atLimit() : VoltageControl.HOLDING;
    }
  }
}

package org.flowgate.grid.ac;

import org.eclipse.jdt.annotation.Nullable;

/** One predictor-corrector step along the curve, which ends early at the first event or nose. */
final class Step {
  /** In place of an event's index: the step ended where nothing happens, or at the nose. */
  static final int NO_EVENT = -1;

  static final int NOSE = -2;

  /** An event has happened once its excess has passed this. */
  static final double CROSSED = 1e-7;

  private static final int MAX_ITERATIONS = 7;
  private static final int MAX_REFINEMENTS = 30;
  private static final double FLAT = 1e-8;
  private static final double PROBE = 1e-6;
  private static final double SLOWEST_APPROACH = 1e-6;

  /** A correction longer than this share of the step may have jumped to another curve. */
  private static final double LARGEST_BEND = 0.5;

  /** How far a landing may miss its interval, given the tolerances of the points at its ends. */
  private static final double LEEWAY = 1e-4;

  private final Equations equations;
  private final Newton newton;
  private final Events events;
  private final CurveMetric metric;
  private final double[] origin;
  private final double[] tangent;
  private final Condition lengthFromOrigin;
  private final double[] excess;

  /** How fast each excess grows along the tangent. */
  private final double[] approach;

  /**
   * A solution at the end of a step.
   *
   * @param onward the tangent once the event's bus has switched; otherwise the tangent itself
   * @param bend the corrector's move as a share of the length
   */
  record Landing(
      double[] state,
      double[] tangent,
      double[] onward,
      double[] excess,
      double length,
      double bend,
      int event) {}

  Step(
      Equations equations,
      Newton newton,
      Events events,
      CurveMetric metric,
      double[] origin,
      double[] tangent) {
    this.equations = equations;
    this.newton = newton;
    this.events = events;
    this.metric = metric;
    this.origin = origin;
    this.tangent = tangent;
    lengthFromOrigin = metric.plane(origin, tangent);
    equations.evaluate(origin);
    excess = events.excesses(origin);
    double[] probe = predict(PROBE);
    equations.evaluate(probe);
    approach = events.excesses(probe);
    for (int i = 0; i < approach.length; i++) {
      approach[i] = (approach[i] - excess[i]) / PROBE;
    }
  }

  /** Returns null if a step of this length fails, so that a shorter one must be tried. */
  @Nullable
  Landing take(double length) {
    Landing end = aimAtNearestEvent(length);
    if (end == null) {
      end = correct(length, false);
    }
    for (int i = 0; end != null && i < MAX_REFINEMENTS; i++) {
      int crossed = firstCrossed(end);
      if (crossed != NO_EVENT) {
        // An event that the step began by leaving was met again: the step is too long to tell
        // where.
        boolean returned = excess[crossed] > -Events.START_TOLERANCE && approach[crossed] < 0;
        double guess = end.length() * crossingShare(crossed, end.excess());
        end = returned ? null : landOn(crossed, guess, end.length());
      } else if (end.event() != NOSE && metric.climb(end.tangent()) < 0) {
        end = findNose(end);
      } else {
        return end;
      }
    }
    return null;
  }

  private @Nullable Landing aimAtNearestEvent(double length) {
    int nearest = NO_EVENT;
    double distance = length;
    for (int i = 0; i < excess.length; i++) {
      if (distanceTo(i) < distance) {
        nearest = i;
        distance = distanceTo(i);
      }
    }
    return nearest == NO_EVENT ? null : landOn(nearest, Math.max(0, distance), 2 * length);
  }

  /** The length along the tangent at which an event is expected; infinite if it is not. */
  double distanceTo(int event) {
    return approach[event] > SLOWEST_APPROACH && isAhead(event)
        ? -excess[event] / approach[event]
        : Double.POSITIVE_INFINITY;
  }

  /** The share of the way to a point with these excesses that passes nothing that ends a trace. */
  double shareBeforeEnd(double[] reached) {
    double share = 1;
    for (int i = 0; i < excess.length; i++) {
      if (isCrossed(i, reached) && !(events.get(i) instanceof ReactiveEvent)) {
        share = Math.min(share, crossingShare(i, reached));
      }
    }
    return share;
  }

  /** A bus that the power flow pinned at a limit may start past its release; that is no event. */
  boolean isAhead(int event) {
    return excess[event] <= 2 * Events.START_TOLERANCE;
  }

  private int firstCrossed(Landing end) {
    int first = NO_EVENT;
    for (int i = 0; i < excess.length; i++) {
      if (isCrossed(i, end.excess())
          && i != end.event()
          && isAhead(i)
          && (first == NO_EVENT
              || crossingShare(i, end.excess()) < crossingShare(first, end.excess()))) {
        first = i;
      }
    }
    return first;
  }

  private boolean isCrossed(int event, double[] reached) {
    return reached[event] > Math.max(0, excess[event]) + CROSSED;
  }

  private double crossingShare(int event, double[] reached) {
    return Math.max(0, -excess[event] / (reached[event] - excess[event]));
  }

  /** Finds the length at which the loading stops rising, by the Illinois form of regula falsi. */
  private @Nullable Landing findNose(Landing beyond) {
    double near = 0;
    double nearClimb = metric.climb(tangent);
    double far = beyond.length();
    double farClimb = metric.climb(beyond.tangent());
    for (int i = 0; i < MAX_REFINEMENTS; i++) {
      double length = (near * farClimb - far * nearClimb) / (farClimb - nearClimb);
      Landing at = correct(length, true);
      if (at == null) {
        return null;
      }
      double climb = metric.climb(at.tangent());
      if (Math.abs(climb) < FLAT || Math.abs(far - length) < FLAT) {
        return new Landing(at.state(), at.tangent(), at.onward(), at.excess(), length, 0, NOSE);
      }
      if (climb * farClimb < 0) {
        near = far;
        nearClimb = farClimb;
      } else {
        nearClimb /= 2;
      }
      far = length;
      farClimb = climb;
    }
    return null;
  }

  private @Nullable Landing correct(double length, boolean exactTangent) {
    double[] state = predict(length);
    if (!converge(state, metric.plane(state.clone(), tangent), exactTangent)) {
      return null;
    }
    double[] ahead = forward(response(equations.loading));
    return landing(state, ahead, ahead, NO_EVENT, length);
  }

  private @Nullable Landing landOn(int index, double guess, double longest) {
    Event event = events.get(index);
    double[] state = predict(guess);
    if (!(event instanceof ReactiveEvent reactive)) {
      if (!converge(state, event, false)) {
        return null;
      }
      double[] ahead = forward(response(equations.loading));
      return landing(state, ahead, ahead, index, longest);
    }
    VoltageControl before = equations.controls[reactive.bus()];
    equations.controls[reactive.bus()] = reactive.atLimit();
    boolean converged = converge(state, event, false);
    equations.controls[reactive.bus()] = before;
    if (!converged) {
      return null;
    }
    // Two curves meet here, and one factorisation gives both tangents. Past the switch, the output
    // or the voltage has to move away from the side that it has just reached.
    double[] outputMoves = response(2 * reactive.bus() + 1);
    double[] voltageMoves = response(equations.loading);
    boolean held = before == VoltageControl.HOLDING;
    double[] onward = metric.normalise(held ? voltageMoves : outputMoves, -reactive.side());
    return landing(state, forward(held ? outputMoves : voltageMoves), onward, index, longest);
  }

  /** Leaves factors behind: those of the last iteration are close enough to steer by. */
  private boolean converge(double[] state, Condition condition, boolean exactFactors) {
    int iterationsBefore = newton.iterations();
    if (!newton.solve(state, condition, MAX_ITERATIONS)) {
      return false;
    }
    boolean factored = newton.iterations() > iterationsBefore && !exactFactors;
    return factored || equations.factor(state, condition);
  }

  private @Nullable Landing landing(
      double[] state, double[] ahead, double[] onward, int event, double longest) {
    double length = lengthFromOrigin.residual(state);
    double bend = metric.distance(state, predict(length)) / Math.max(length, LEEWAY);
    if (!(length >= -LEEWAY && length <= longest + LEEWAY && bend <= LARGEST_BEND)) {
      return null;
    }
    // An event just behind was passed within tolerance. Going back to it would undo the last one.
    return length < 0
        ? new Landing(origin, ahead, onward, excess, 0, 0, event)
        : new Landing(state, ahead, onward, events.excesses(state), length, bend, event);
  }

  /** The move of the state that changes one row's residual by 1 and no other. */
  private double[] response(int row) {
    double[] move = new double[origin.length];
    move[row] = 1;
    equations.factors().solve(move);
    return move;
  }

  private double[] forward(double[] move) {
    return metric.normalise(move, metric.dot(move, tangent));
  }

  double[] predict(double length) {
    double[] state = origin.clone();
    for (int i = 0; i < state.length; i++) {
      state[i] += length * tangent[i];
    }
    return state;
  }
}

package org.flowgate.grid.ac;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Island;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;

/** One run of a {@link Continuation}: steps along the curve until something ends it. */
final class Tracer {
  /** Step lengths, as the largest change of an angle in radians or a voltage in per unit. */
  private static final double FIRST_STEP = 0.1;

  private static final double LONGEST_STEP = 0.4;
  private static final double CURVE_STEP = 0.01;
  private static final double SHORTEST_STEP = 1e-7;

  /** The corrector's share of a step that the step length is steered towards. */
  private static final double WANTED_BEND = 0.1;

  /** Beyond one for each reactive limit reached or left. */
  private static final int MAX_STEPS = 2000;

  private final Continuation settings;
  private final PowerFlowResult start;
  private final Network network;
  private final Equations equations;
  private final Newton newton;
  private final CurveMetric metric;
  private final Events events;
  private final List<Margin.Point> path = new ArrayList<>();
  private final double longestStep;
  private double length;

  /** The longest leap as a share of the step length. Each failure halves it. */
  private double leapShare;

  private double[] state;
  private double[] tangent;

  Tracer(Continuation settings, PowerFlowResult start) {
    this.settings = settings;
    this.start = start;
    Grid grid = start.powerFlow().grid();
    int outage = start.powerFlow().outage();
    network = grid.network();
    Slack slack = new Slack(grid, settings.direction.slackWeights);
    equations = new Equations(network, outage, start.schedule, slack, start.controls.clone());
    state = start.state.clone();
    keepSlackOfStart();
    for (Unit unit : grid.units()) {
      double toPerUnit = unit.sign() / network.baseMva();
      equations.growth[2 * unit.bus()] += toPerUnit * settings.direction.mw[unit.index()];
      if (!unit.reactive().controlsVoltage()) {
        equations.growth[2 * unit.bus() + 1] += toPerUnit * settings.direction.mvar[unit.index()];
      }
    }
    equations.evaluate(state);
    newton = new Newton(equations);
    metric = new CurveMetric(equations);
    events = new Events(settings, network, outage, equations, state);
    tangent = new double[state.length];
    longestStep = settings.recordCurve ? CURVE_STEP : LONGEST_STEP;
    length = Math.min(FIRST_STEP, longestStep);
    leapShare = settings.recordCurve || settings.stopAtReactiveLimit ? 0 : 1;
  }

  /** What balanced the start becomes given generation, and the direction's slack begins at zero. */
  private void keepSlackOfStart() {
    for (Island island : network.islands()) {
      for (int bus : island.buses()) {
        equations.injection[2 * bus] += state[2 * island.reference()] * start.slack.busShare[bus];
      }
      state[2 * island.reference()] = 0;
    }
  }

  Margin trace() {
    List<Limit> broken = events.brokenAtStart();
    if (!broken.isEmpty() && !settings.waiveBrokenLimits) {
      return Margin.none(start, broken.get(0), broken);
    }
    if (equations.factor(state, new Condition.Fixed(equations.loading, 0))) {
      Leap leap = new Leap(equations, newton, events, metric);
      tangent[equations.loading] = 1;
      equations.factors().solve(tangent);
      metric.normalise(tangent, 1);
      for (int i = 0; i < MAX_STEPS + 4 * network.buses().size(); i++) {
        settings.checkpoint.run();
        Step.Landing landing = step(leap);
        if (landing == null) {
          break;
        }
        Margin margin = arrive(landing);
        if (margin != null) {
          return margin;
        }
      }
    }
    return finish(Limit.nowhere(Limit.Kind.STALLED), new double[0]);
  }

  private Step.@Nullable Landing step(Leap leap) {
    Step step = new Step(equations, newton, events, metric, state, tangent);
    double reach = leapShare > 0 ? leap.reach(step, leapShare * length) : 0;
    if (reach >= SHORTEST_STEP) {
      Step.Landing landing = leap.take(step, reach);
      if (landing != null) {
        return landing;
      }
      leapShare = reach / length / 2;
    }
    for (; length >= SHORTEST_STEP; length /= 2) {
      Step.Landing landing = step.take(length);
      if (landing != null) {
        if (landing.event() == Step.NO_EVENT) {
          double growth = Math.max(0.5, Math.min(2, WANTED_BEND / landing.bend()));
          length = Math.min(longestStep, length * growth);
        }
        return landing;
      }
    }
    return null;
  }

  /** Moves to the end of a step. Returns the margin if the trace ends there. */
  private @Nullable Margin arrive(Step.Landing landing) {
    if (settings.recordCurve) {
      path.add(point());
    }
    state = landing.state();
    tangent = landing.onward();
    if (landing.event() == Step.NO_EVENT) {
      return null;
    }
    if (landing.event() == Step.NOSE) {
      return finish(nose(), sensitivity(metric.plane(state, tangent)));
    }
    Event event = events.get(landing.event());
    if (event instanceof ReactiveEvent reactive) {
      return switchBus(reactive);
    }
    equations.evaluate(state);
    Limit limit = event.limit(state);
    return finish(limit, event instanceof Event.MaxLoading ? new double[0] : sensitivity(event));
  }

  private @Nullable Margin switchBus(ReactiveEvent event) {
    boolean reaching = equations.controls[event.bus()] == VoltageControl.HOLDING;
    equations.controls[event.bus()] = event.atLimit();
    if (reaching && settings.stopAtReactiveLimit) {
      return finish(event.limit(Limit.Kind.REACTIVE_LIMIT), sensitivity(event));
    }
    if (metric.climb(tangent) <= 0) {
      return finish(event.limit(Limit.Kind.LIMIT_INDUCED_COLLAPSE), sensitivity(event));
    }
    if (!reaching) {
      equations.controls[event.bus()] = VoltageControl.HOLDING;
    }
    return null;
  }

  private Limit nose() {
    int weakest = 0;
    for (int bus = 1; bus < network.buses().size(); bus++) {
      if (tangent[2 * bus + 1] < tangent[2 * weakest + 1]) {
        weakest = bus;
      }
    }
    return new Limit(Limit.Kind.NOSE, weakest, state[2 * weakest + 1], Double.NaN);
  }

  /**
   * With the active limit as its last row, the Jacobian M gives dλ/d(injection) as the solution of
   * Mᵀ w = e(λ). At a nose that is the left null vector, whatever the last row.
   */
  private double[] sensitivity(Condition active) {
    equations.evaluate(state);
    if (!equations.factor(state, active)) {
      return new double[0];
    }
    double[] perInjection = new double[state.length];
    perInjection[equations.loading] = 1;
    equations.factors().solveTransposed(perInjection);
    for (int bus = 0; bus < network.buses().size(); bus++) {
      double perMva = equations.schedule.energised[bus] ? 1 / network.baseMva() : 0;
      perInjection[2 * bus] *= perMva;
      perInjection[2 * bus + 1] *= equations.controls[bus] == VoltageControl.HOLDING ? 0 : perMva;
    }
    return perInjection;
  }

  private Margin finish(Limit limit, double[] sensitivity) {
    path.add(point());
    return new Margin(start, limit, events.brokenAtStart(), path, equations.controls, sensitivity);
  }

  private Margin.Point point() {
    double slack = 0;
    for (Island island : network.islands()) {
      slack += state[2 * island.reference()];
    }
    // A start that is on a limit, within tolerance, may be located a hair below zero.
    double loading = Math.max(0, state[equations.loading]);
    return new Margin.Point(loading, slack * network.baseMva(), equations.voltages(state));
  }
}

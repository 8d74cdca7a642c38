package org.flowgate.grid.ac;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A continuation power flow: raises the loading λ from zero along a direction, and locates the
 * first voltage limit, current limit or collapse exactly.
 *
 * <p>Reactive limits, voltage set points and the outage are those of the power flow that it starts
 * from. A branch has a current limit and an MVA rating at both ends, and the emergency values apply
 * after an outage; MW and angle limits are not watched. Immutable: each {@code with} method returns
 * a changed copy, and one object may trace on many threads.
 */
public final class Continuation {
  /** Far beyond any margin that matters, so that a trace with nothing to limit it ends. */
  static final double DEFAULT_MAX_LOADING = 1e4;

  final Direction direction;
  boolean voltageLimits = true;
  boolean currentLimits = true;
  double postOutageMinVoltage = Double.NaN;
  boolean stopAtReactiveLimit;
  boolean waiveBrokenLimits;
  double maxLoading = DEFAULT_MAX_LOADING;
  boolean recordCurve;
  Runnable checkpoint = () -> {};

  private Continuation(Direction direction) {
    this.direction = direction;
  }

  /** A continuation that watches voltage and current limits. */
  public static Continuation along(Direction direction) {
    return new Continuation(direction);
  }

  /** Whether the buses' voltage limits end the trace. */
  public Continuation withVoltageLimits(boolean watched) {
    return changed(copy -> copy.voltageLimits = watched);
  }

  /** Whether the branches' current limits and MVA ratings end the trace. */
  public Continuation withCurrentLimits(boolean watched) {
    return changed(copy -> copy.currentLimits = watched);
  }

  /** Replaces every bus's lower voltage limit while a branch is out. NaN keeps their own. */
  public Continuation withPostOutageMinVoltage(double magnitude) {
    return changed(copy -> copy.postOutageMinVoltage = magnitude);
  }

  /** Whether the first reactive limit ends the trace, instead of switching the bus. */
  public Continuation withStopAtReactiveLimit(boolean stop) {
    return changed(copy -> copy.stopAtReactiveLimit = stop);
  }

  /** Whether a limit that is broken at the start is set aside, instead of leaving no margin. */
  public Continuation withBrokenLimitsWaived(boolean waived) {
    return changed(copy -> copy.waiveBrokenLimits = waived);
  }

  /** Ends the trace at this loading if nothing else has. */
  public Continuation withMaxLoading(double loading) {
    if (!(loading >= 0 && Double.isFinite(loading))) {
      throw new IllegalArgumentException("The largest loading must be finite and not negative");
    }
    return changed(copy -> copy.maxLoading = loading);
  }

  /** Takes short steps and keeps every point, for a chart of voltage against loading. */
  public Continuation withCurve() {
    return changed(copy -> copy.recordCurve = true);
  }

  /** Runs this before every step, on the tracing thread. It cancels the trace by throwing. */
  public Continuation withCheckpoint(Runnable check) {
    return changed(copy -> copy.checkpoint = check);
  }

  /** Traces from a solved power flow. If that has not converged, there is no margin. */
  public Margin trace(PowerFlowResult start) {
    if (direction.mw.length != start.powerFlow().grid().units().size()) {
      throw new IllegalArgumentException("The direction needs one value for each unit");
    }
    checkpoint.run();
    if (!start.converged()) {
      return Margin.none(start, Limit.nowhere(Limit.Kind.NO_START), List.of());
    }
    return new Tracer(this, start).trace();
  }

  /**
   * Solves and traces network states in parallel, each starting from the intact solution.
   *
   * @param outages branches whose loss does not split the grid, or {@link Admittances#NO_OUTAGE}
   * @param summary picks what to keep of each margin, since a whole one holds several values for
   *     each bus; called on any thread
   * @return the summaries, in the order of the outages
   */
  public <T> List<T> traceOutages(
      PowerFlowResult intact, List<Integer> outages, Function<Margin, T> summary) {
    PowerFlow flow = intact.powerFlow().startingFrom(intact);
    return outages.parallelStream()
        .map(outage -> summary.apply(trace(flow.withOutage(outage).solve())))
        .toList();
  }

  private Continuation changed(Consumer<Continuation> change) {
    Continuation copy = new Continuation(direction);
    copy.voltageLimits = voltageLimits;
    copy.currentLimits = currentLimits;
    copy.postOutageMinVoltage = postOutageMinVoltage;
    copy.stopAtReactiveLimit = stopAtReactiveLimit;
    copy.waiveBrokenLimits = waiveBrokenLimits;
    copy.maxLoading = maxLoading;
    copy.recordCurve = recordCurve;
    copy.checkpoint = checkpoint;
    change.accept(copy);
    return copy;
  }
}

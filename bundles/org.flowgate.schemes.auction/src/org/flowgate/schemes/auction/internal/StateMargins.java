package org.flowgate.schemes.auction.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.flowgate.grid.ac.Admittances;
import org.flowgate.grid.ac.Continuation;
import org.flowgate.grid.ac.Limit;
import org.flowgate.grid.ac.Margin;
import org.flowgate.grid.ac.PowerFlowResult;
import org.flowgate.market.SchemeContext;

/**
 * Finds the margins of a trade in the intact network and after each outage.
 *
 * <p>A sweep traces every state. Between sweeps, rescheduling follows a watch list: every state of
 * a small network, and otherwise the worst state for each limit that the trade runs into.
 */
final class StateMargins {
  /** A margin this far below the required one is still secure. */
  static final double TOLERANCE = 1e-4;

  /** Up to this many states are all watched. */
  private static final int FEW_STATES = 50;

  private static final int WATCHED_PER_SWEEP = 10;

  /** On a larger network no outage is traced beyond the intact margin, as it cannot matter. */
  private static final int BUSES_WITH_FULL_TRACES = 200;

  /** Power flows are kept from sweep to sweep up to this many buses in all, or about 40 MB. */
  private static final int BUSES_KEPT = 400_000;

  private final SchemeContext context;
  private final PowerFlowResult intact;
  private final List<Integer> states = new ArrayList<>();
  private final boolean waives;

  /** The power flow of the fixed parts in each watched state, by outage. */
  private final Map<Integer, PowerFlowResult> watched = new LinkedHashMap<>();

  private final Map<Integer, PowerFlowResult> solved = new ConcurrentHashMap<>();

  /** The states without a power flow of the fixed parts, which is slow to find out twice. */
  private final Map<Integer, StateMargin> unsolved = new HashMap<>();

  /** The margins of all states for one trade. */
  record Sweep(Trade trade, List<StateMargin> states) {
    /** The state with the smallest margin. At least one must have a margin. */
    StateMargin worst() {
      return ranked().get(0);
    }

    /** The states that have a margin, the smallest first. */
    List<StateMargin> ranked() {
      return states.stream()
          .filter(StateMargin::exists)
          .sorted(Comparator.comparingDouble(StateMargin::loading))
          .toList();
    }
  }

  /** Takes the power flow of the fixed parts in the intact network. */
  StateMargins(
      SchemeContext context, PowerFlowResult intact, List<Integer> outages, boolean waives) {
    this.context = context;
    this.intact = intact;
    this.waives = waives;
    states.add(Admittances.NO_OUTAGE);
    states.addAll(outages);
  }

  /** The margin that a trade needs: T λ - K must be at least T. */
  double required(Trade trade) {
    return trade.totalMw() == 0 ? 0 : 1 + context.get(AuctionOptions.RESERVE) / trade.totalMw();
  }

  /** The system-wide available transfer capability T λ - K, in MW. */
  double capabilityMw(Trade trade, double loading) {
    return trade.totalMw() * loading - context.get(AuctionOptions.RESERVE);
  }

  boolean isSecure(Trade trade, double loading) {
    return loading >= required(trade) - TOLERANCE;
  }

  /** Traces every state, and reports progress between two fractions of the run. */
  Sweep sweep(Trade trade, double fromFraction, double toFraction) {
    return sweep(trade, List.of(states), fromFraction, toFraction);
  }

  /**
   * As {@link #sweep}, but if the trade is not secure, only the margins that fall short need be
   * exact. The states that were worst in an earlier sweep go first, to show that soon.
   */
  Sweep check(Trade trade, Sweep earlier, double fromFraction, double toFraction) {
    if (states.size() <= FEW_STATES) {
      return sweep(trade, fromFraction, toFraction);
    }
    List<Integer> ordered =
        Stream.concat(earlier.ranked().stream().map(StateMargin::outage), states.stream())
            .distinct()
            .toList();
    List<List<Integer>> batches = new ArrayList<>();
    for (int from = 0; from < ordered.size(); from += FEW_STATES) {
      batches.add(ordered.subList(from, Math.min(ordered.size(), from + FEW_STATES)));
    }
    return sweep(trade, batches, fromFraction, toFraction);
  }

  /** After a batch with an insecure state, no trace goes beyond the required margin. */
  private Sweep sweep(
      Trade trade, List<List<Integer>> batches, double fromFraction, double toFraction) {
    Continuation continuation = continuation(trade);
    double required = required(trade);
    if (intact.voltages().size() > BUSES_WITH_FULL_TRACES) {
      double intactLoading = continuation.trace(intact).loading();
      continuation =
          continuation.withMaxLoading(intactLoading > required ? intactLoading : required);
    }
    AtomicInteger done = new AtomicInteger(unsolved.size());
    Runnable report =
        () -> {
          int count = done.incrementAndGet();
          context
              .progress()
              .report(
                  fromFraction + (toFraction - fromFraction) * count / states.size(),
                  "Tracing network state " + count + " of " + states.size());
        };
    Map<Integer, StateMargin> byState = new HashMap<>(unsolved);
    for (List<Integer> batch : batches) {
      for (StateMargin margin : trace(continuation, batch, report)) {
        byState.put(margin.outage(), margin);
        if (margin.limit().kind() == Limit.Kind.NO_START) {
          unsolved.put(margin.outage(), margin);
        } else if (margin.exists() && !isSecure(trade, margin.loading())) {
          continuation = continuation.withMaxLoading(required);
        }
      }
    }
    return new Sweep(trade, states.stream().map(byState::get).toList());
  }

  private List<StateMargin> trace(Continuation continuation, List<Integer> batch, Runnable report) {
    return batch.parallelStream()
        .filter(state -> !unsolved.containsKey(state))
        .map(
            state -> {
              Margin margin = continuation.trace(fixedParts(state));
              report.run();
              return StateMargin.of(margin);
            })
        .toList();
  }

  /** Adds to the watch list the states that hold a sweep's trade back. */
  void watch(Sweep sweep) {
    Set<String> limits = new HashSet<>();
    for (StateMargin state : sweep.ranked()) {
      boolean holdsBack =
          !isSecure(sweep.trade(), state.loading())
              && limits.size() < WATCHED_PER_SWEEP
              && limits.add(state.limit().kind() + " " + state.limit().element());
      if (holdsBack || states.size() <= FEW_STATES) {
        watch(state.outage());
      }
    }
  }

  /**
   * The smallest margin among the watched states, traced no further than a loading.
   *
   * @param likelyWorst a watched state; it goes first, since no other need be traced beyond it
   */
  Margin worstWatched(Trade trade, double maxLoading, int likelyWorst) {
    Continuation continuation = continuation(trade);
    Margin first = continuation.withMaxLoading(maxLoading).trace(watch(likelyWorst));
    return List.copyOf(watched.values()).parallelStream()
        .filter(start -> start.powerFlow().outage() != likelyWorst)
        .map(continuation.withMaxLoading(first.loading())::trace)
        .filter(margin -> margin.limit().kind() != Limit.Kind.MAX_LOADING)
        .filter(margin -> margin.loading() < first.loading())
        .min(Comparator.comparingDouble(Margin::loading))
        .orElse(first);
  }

  private PowerFlowResult watch(int outage) {
    return watched.computeIfAbsent(outage, this::fixedParts);
  }

  /** The power flow of the fixed parts in one state. */
  PowerFlowResult fixedParts(int outage) {
    PowerFlowResult flow = solved.get(outage);
    if (flow == null) {
      flow = intact.powerFlow().startingFrom(intact).withOutage(outage).solve();
      if (solved.size() < BUSES_KEPT / intact.voltages().size()) {
        solved.put(outage, flow);
      }
    }
    return flow;
  }

  Continuation continuation(Trade trade) {
    return Continuation.along(trade.direction())
        .withPostOutageMinVoltage(context.get(AuctionOptions.POST_OUTAGE_MIN_VOLTAGE))
        .withStopAtReactiveLimit(context.get(AuctionOptions.STOP_AT_Q))
        .withBrokenLimitsWaived(waives)
        .withCheckpoint(context.progress()::checkCancelled);
  }
}

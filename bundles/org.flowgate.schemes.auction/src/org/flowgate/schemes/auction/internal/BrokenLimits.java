package org.flowgate.schemes.auction.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Network;
import org.flowgate.grid.ac.Admittances;
import org.flowgate.grid.ac.Limit;
import org.flowgate.market.Cause;
import org.flowgate.market.ElementRef;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Wording;
import org.flowgate.market.details.DetailTable;

/** Reports the network states that are insecure before anything is traded. */
final class BrokenLimits {
  /** A limit that is broken in the intact network is usually broken after every outage too. */
  private static final int MAX_ROWS = 500;

  private final SchemeContext context;
  private final Network network;
  private final List<StateMargin> outside;
  private final List<StateMargin> unsolved;

  BrokenLimits(SchemeContext context, StateMargins.Sweep sweep) {
    this.context = context;
    network = context.grid().network();
    outside = sweep.states().stream().filter(state -> !state.broken().isEmpty()).toList();
    unsolved =
        sweep.states().stream().filter(s -> s.limit().kind() == Limit.Kind.NO_START).toList();
  }

  /** The verdict where there is such a state, since no change of the trade can secure it. */
  SchemeException refusal() {
    tabulate();
    String advice = " Set brokenLimits to waive to reschedule for the other limits";
    if (!outside.isEmpty()) {
      List<Cause> causes = outside.stream().map(s -> cause(s, s.limit())).toList();
      boolean lowAfterOutage =
          outside.stream().anyMatch(s -> isOutage(s) && s.limit().kind() == Limit.Kind.MIN_VOLTAGE);
      return SchemeException.infeasible(
          "No trade is secure, because the fixed parts alone break a limit: "
              + Wording.list(outside.stream().map(s -> describe(s, s.limit())).toList())
              + "."
              + advice
              + (lowAfterOutage ? ", or lower postOutageMinVoltage." : "."),
          causes);
    }
    return SchemeException.notConverged(
        "No power flow of the fixed parts was found with " + names(unsolved) + "." + advice + ".");
  }

  /** Returns sentences on what the outcome is not secure against. */
  List<String> waive() {
    List<String> sentences = new ArrayList<>();
    tabulate();
    if (!outside.isEmpty()) {
      StateMargin first = outside.get(0);
      sentences.add(
          "The fixed parts alone break limits in "
              + Wording.count(outside.size(), "network state")
              + ", such as the "
              + describe(first, first.broken().get(0))
              + ". In those states these limits are waived, and the trade may break them further.");
    }
    if (!unsolved.isEmpty()) {
      sentences.add(
          "These outages are left out, because no power flow of the fixed parts was found: "
              + names(unsolved)
              + ".");
    }
    return sentences;
  }

  /**
   * The worst that is waived on each branch or bus after an outage; the audit sees the rest itself.
   */
  List<Cause> waivers() {
    Map<ElementRef, Cause> worst = new LinkedHashMap<>();
    for (StateMargin state : outside) {
      for (Limit limit : isOutage(state) ? state.broken() : List.<Limit>of()) {
        Cause named = cause(state, limit);
        Cause waived =
            new Cause(
                "Waived: the " + describe(state, limit) + ", before any trade.",
                named.elements(),
                Math.abs(limit.value() - limit.bound()));
        worst.merge(named.elements().get(0), waived, (a, b) -> b.mw() > a.mw() ? b : a);
      }
    }
    for (StateMargin state : unsolved) {
      GridBranch lost = network.branches().get(state.outage());
      ElementRef bus = ElementRef.of(network.buses().get(lost.to()));
      worst.putIfAbsent(
          bus,
          new Cause(
              "Waived: there is no power flow with " + lost.id() + " out.",
              List.of(bus, ElementRef.of(lost)),
              Double.NaN));
    }
    return List.copyOf(worst.values());
  }

  private void tabulate() {
    if (outside.isEmpty()) {
      return;
    }
    List<Limit> inIntact = isOutage(outside.get(0)) ? List.of() : outside.get(0).broken();
    DetailTable table =
        context
            .details()
            .table("brokenLimits", "Limits broken before the trade")
            .column("State")
            .column("Limit")
            .column("Value")
            .column("Bound")
            .column("Unit");
    for (StateMargin state : outside) {
      for (Limit limit : state.broken()) {
        if (table.rows().size() < MAX_ROWS && !(isOutage(state) && isAmong(limit, inIntact))) {
          table.row(
              StateMargin.name(state.outage(), network),
              limit.describe(network),
              limit.value(),
              limit.bound(),
              unitOf(limit));
        }
      }
    }
    if (table.rows().size() == MAX_ROWS) {
      context.message("The table of broken limits shows only the first " + MAX_ROWS + ".");
    }
  }

  private static boolean isAmong(Limit limit, List<Limit> others) {
    return others.stream()
        .anyMatch(o -> o.kind() == limit.kind() && o.element() == limit.element());
  }

  private static String unitOf(Limit limit) {
    return switch (limit.kind()) {
      case CURRENT -> "MVA at 1 p.u.";
      case APPARENT_POWER -> "MVA";
      case REACTIVE_LIMIT -> "MVAr";
      default -> "p.u.";
    };
  }

  private Cause cause(StateMargin state, Limit limit) {
    List<ElementRef> elements = new ArrayList<>();
    elements.add(
        limit.isOnBranch()
            ? ElementRef.of(network.branches().get(limit.element()))
            : ElementRef.of(network.buses().get(limit.element())));
    if (isOutage(state)) {
      elements.add(ElementRef.of(network.branches().get(state.outage())));
    }
    return new Cause(
        "The fixed parts break the " + describe(state, limit) + ".", elements, Double.NaN);
  }

  private String describe(StateMargin state, Limit limit) {
    return limit.describeWithValue(network) + " " + StateMargin.where(state.outage(), network);
  }

  private String names(List<StateMargin> states) {
    return Wording.list(states.stream().map(s -> StateMargin.name(s.outage(), network)).toList());
  }

  private static boolean isOutage(StateMargin state) {
    return state.outage() != Admittances.NO_OUTAGE;
  }
}

package org.flowgate.schemes.opf.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.flowgate.grid.Network;
import org.flowgate.market.ElementRef;
import org.flowgate.market.Wording;
import org.flowgate.schemes.opf.internal.program.OpfLimit;
import org.flowgate.schemes.opf.internal.program.OpfSolution;
import org.flowgate.schemes.opf.internal.program.StatePoint;

/** Names limits and states for users. */
public final class LimitWording {
  private static final int MOST_NAMED = 3;

  private final Network network;

  /** Words for one network. */
  public LimitWording(Network network) {
    this.network = network;
  }

  /** The element that a limit belongs to. */
  public ElementRef element(OpfLimit limit) {
    int index = limit.index();
    return switch (limit.kind()) {
      case MVA, CURRENT, MW, ANGLE -> ElementRef.of(network.branches().get(index));
      case INTERFACE ->
          new ElementRef(ElementRef.Kind.INTERFACE, network.interfaces().get(index).id());
      case LINK -> new ElementRef(ElementRef.Kind.DC_LINK, network.links().get(index).id());
      default -> ElementRef.of(network.buses().get(index));
    };
  }

  /** The limit's own element, then the branch that is out, if any. */
  public List<ElementRef> elements(OpfLimit limit) {
    List<ElementRef> elements = new ArrayList<>(List.of(element(limit)));
    if (limit.state() >= 0) {
      elements.add(ElementRef.of(network.branches().get(limit.state())));
    }
    return elements;
  }

  /** "current limit of 2-4", "upper voltage limit of bus 1". */
  public String name(OpfLimit limit) {
    String side = limit.upper() ? "upper " : "lower ";
    String words =
        switch (limit.kind()) {
          case MVA -> "MVA rating of ";
          case CURRENT -> "current limit of ";
          case MW -> "MW limit of ";
          case ANGLE -> "angle limit of ";
          case INTERFACE -> side + "limit of interface ";
          case LINK -> side + "limit of DC link ";
          case VOLTAGE -> side + "voltage limit of bus ";
          case REACTIVE_SOURCE -> side + "reactive limit at bus ";
          case ACTIVE_BALANCE -> "active balance of bus ";
          case REACTIVE_BALANCE -> "reactive balance of bus ";
        };
    return words + element(limit).id();
  }

  /** The name, and which branch is out if one is. */
  public String nameWithOutage(OpfLimit limit) {
    return name(limit) + (limit.state() >= 0 ? " with " + branch(limit.state()) + " out" : "");
  }

  /** "operating point", "stressed", "stressed, 2-5 out". */
  public String state(int state) {
    if (state == StatePoint.OPERATING) {
      return "operating point";
    }
    return state == StatePoint.INTACT ? "stressed" : "stressed, " + branch(state) + " out";
  }

  /** What follows a name: nothing, " under stress" or " under stress with 2-5 out". */
  public String where(int state) {
    if (state == StatePoint.OPERATING) {
      return "";
    }
    return " under stress" + (state >= 0 ? " with " + branch(state) + " out" : "");
  }

  /** The id of a branch. */
  public String branch(int index) {
    return network.branches().get(index).id();
  }

  /** The few binding limits that weigh most on an outcome, the heaviest first. */
  public List<OpfLimit> heaviest(OpfSolution outcome) {
    return heaviest(outcome, limit -> true);
  }

  /** The same, among some of the limits. */
  public List<OpfLimit> heaviest(OpfSolution outcome, Predicate<OpfLimit> among) {
    List<OpfLimit> binding =
        outcome.limits().stream()
            .filter(among.and(limit -> limit.excess() == 0))
            .sorted(Comparator.comparingDouble(limit -> -weight(limit)))
            .toList();
    return binding.stream()
        .filter(limit -> weight(limit) > 0.02 * weight(binding.get(0)))
        .limit(MOST_NAMED)
        .toList();
  }

  /** The gain from an easing of everyday size: 0.1 p.u. of power, 0.01 p.u. of voltage, 1°. */
  private double weight(OpfLimit limit) {
    double easing =
        switch (limit.kind()) {
          case VOLTAGE -> 0.01;
          case ANGLE -> 1;
          default -> network.baseMva() / 10;
        };
    return limit.shadowPrice() * easing;
  }

  /** "the current limit of 2-4 and the lower voltage limit of bus 4 under stress". */
  public String list(List<OpfLimit> unordered) {
    // The operating point has no words of its own, so it goes last, where it cannot borrow any.
    List<OpfLimit> limits =
        unordered.stream().sorted(Comparator.comparingInt(l -> -l.state())).toList();
    List<String> names = new ArrayList<>();
    for (int k = 0; k < limits.size(); k++) {
      int state = limits.get(k).state();
      boolean lastOfState = k + 1 == limits.size() || limits.get(k + 1).state() != state;
      names.add("the " + name(limits.get(k)) + (lastOfState ? where(state) : ""));
    }
    return Wording.list(names);
  }
}

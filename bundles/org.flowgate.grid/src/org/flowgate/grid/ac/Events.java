package org.flowgate.grid.ac;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Network;

/** Everything that one trace watches for. */
final class Events {
  /** A start this far outside a limit counts as on it, since an optimiser leaves it so. */
  static final double START_TOLERANCE = 1e-6;

  private final List<Event> watched = new ArrayList<>();
  private final List<Limit> brokenAtStart;

  /** Sets aside what is broken at the start, a state at which the equations were evaluated. */
  Events(Continuation settings, Network network, int outage, Equations equations, double[] start) {
    List<Event> candidates = new ArrayList<>();
    for (GridBus bus : network.buses()) {
      if (equations.schedule.energised[bus.index()]) {
        if (settings.voltageLimits) {
          boolean ownLimit =
              outage == Admittances.NO_OUTAGE || Double.isNaN(settings.postOutageMinVoltage);
          double lowest = ownLimit ? bus.minVoltage() : settings.postOutageMinVoltage;
          candidates.add(new VoltageEvent(equations, bus.index(), -1, lowest));
          candidates.add(new VoltageEvent(equations, bus.index(), 1, bus.maxVoltage()));
        }
        watchReactiveLimits(equations, bus.index(), network.baseMva());
      }
    }
    if (settings.currentLimits) {
      addRatings(network, outage, equations, start, candidates);
    }
    List<Event> broken = new ArrayList<>();
    for (Event event : watched) {
      if (settings.stopAtReactiveLimit
          && event instanceof ReactiveEvent reactive
          && equations.controls[reactive.bus()] == reactive.atLimit()) {
        broken.add(event);
      }
    }
    for (Event event : candidates) {
      (event.excess(start) > START_TOLERANCE ? broken : watched).add(event);
    }
    broken.sort(Comparator.comparingDouble(event -> -event.excess(start)));
    brokenAtStart = broken.stream().map(event -> event.limit(start)).toList();
    watched.add(new Event.MaxLoading(settings.maxLoading));
  }

  private void watchReactiveLimits(Equations equations, int bus, double baseMva) {
    if (equations.schedule.canControl(bus)) {
      for (int side = -1; side <= 1; side += 2) {
        ReactiveEvent event = new ReactiveEvent(equations, bus, side, baseMva);
        if (Double.isFinite(event.bound())) {
          watched.add(event);
        }
      }
    }
  }

  private static void addRatings(
      Network network, int outage, Equations equations, double[] start, List<Event> events) {
    double base = network.baseMva();
    List<BranchAdmittance> admittances = Admittances.of(network).branches();
    for (GridBranch branch : network.branches()) {
      int index = branch.index();
      if (index == outage || !equations.schedule.energised[branch.from()]) {
        continue;
      }
      GridBranch.Rating rating =
          outage == Admittances.NO_OUTAGE ? branch.normal() : branch.emergency();
      BranchAdmittance ends = admittances.get(index);
      for (Limit.Kind kind : List.of(Limit.Kind.CURRENT, Limit.Kind.APPARENT_POWER)) {
        double bound = (kind == Limit.Kind.CURRENT ? rating.currentMva() : rating.mva()) / base;
        if (Double.isFinite(bound)) {
          addEnds(
              new RatingEvent(equations, kind, index, ends.from(), bound, base),
              new RatingEvent(equations, kind, index, ends.to(), bound, base),
              start,
              events);
        }
      }
    }
  }

  /** A branch that is overloaded at one end is overloaded: its other end is not watched either. */
  private static void addEnds(Event from, Event to, double[] start, List<Event> events) {
    boolean fromIsFuller = from.excess(start) >= to.excess(start);
    Event fuller = fromIsFuller ? from : to;
    events.add(fuller);
    if (fuller.excess(start) <= START_TOLERANCE) {
      events.add(fromIsFuller ? to : from);
    }
  }

  /** The worst first. */
  List<Limit> brokenAtStart() {
    return brokenAtStart;
  }

  int size() {
    return watched.size();
  }

  Event get(int index) {
    return watched.get(index);
  }

  /** The excess of each event, at a state at which the equations have been evaluated. */
  double[] excesses(double[] state) {
    double[] excess = new double[watched.size()];
    for (int i = 0; i < excess.length; i++) {
      excess[i] = watched.get(i).excess(state);
    }
    return excess;
  }
}

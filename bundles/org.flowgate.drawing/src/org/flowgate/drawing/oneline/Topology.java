package org.flowgate.drawing.oneline;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.eclipse.emf.ecore.EObject;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.Equipment;
import org.flowgate.model.Injection;
import org.flowgate.model.Link;

/** What joins what in a case, copied so that it can be read on any thread. */
record Topology(List<Bus> buses, List<Wire> wires, List<Tap> taps) {
  /** A link between two buses, given by their index. */
  record Wire(Link link, int from, int to) {}

  /** An injection at a bus, given by its index. */
  record Tap(Injection injection, Kind kind, int bus) {}

  static Topology of(Case model) {
    Map<Bus, Integer> index = new HashMap<>();
    model.getBuses().forEach(bus -> index.put(bus, index.size()));
    return new Topology(
        List.copyOf(model.getBuses()),
        Shapes.links(model).stream()
            .map(
                link ->
                    new Wire(
                        link,
                        index.getOrDefault(link.getFrom(), 0),
                        index.getOrDefault(link.getTo(), 0)))
            .toList(),
        Shapes.injections(model).stream()
            .map(each -> new Tap(each, Kind.of(each), index.getOrDefault(each.getBus(), 0)))
            .toList());
  }

  /** Hears of an element and the indices of its buses, which are the same unless it is a link. */
  interface Visitor {
    void visit(Equipment element, int from, int to);
  }

  /** Visits the links, then the injections, then the buses. */
  void forEach(Visitor visitor) {
    wires.forEach(wire -> visitor.visit(wire.link(), wire.from(), wire.to()));
    taps.forEach(tap -> visitor.visit(tap.injection(), tap.bus(), tap.bus()));
    for (int bus = 0; bus < buses.size(); bus++) {
      visitor.visit(buses.get(bus), bus, bus);
    }
  }

  /** The buses at which some elements stand. */
  List<Bus> busesOf(Set<EObject> elements) {
    List<Bus> found = new ArrayList<>();
    forEach(
        (element, from, to) -> {
          if (elements.contains(element)) {
            found.add(buses.get(from));
            found.add(buses.get(to));
          }
        });
    return found;
  }

  /** The part that lies among some buses. */
  Topology among(Collection<Bus> some) {
    Set<Bus> kept = new HashSet<>(some);
    return within(bus -> kept.contains(buses.get(bus)));
  }

  /** For each bus of a part, how many of its links lead out of that part. */
  Map<EObject, Integer> leaving(Topology part) {
    Map<EObject, Integer> counts = new HashMap<>();
    if (part.buses.size() < buses.size()) {
      Set<Bus> inside = new HashSet<>(part.buses);
      for (Wire wire : wires) {
        boolean fromInside = inside.contains(buses.get(wire.from()));
        if (fromInside != inside.contains(buses.get(wire.to()))) {
          counts.merge(buses.get(fromInside ? wire.from() : wire.to()), 1, Integer::sum);
        }
      }
    }
    return counts;
  }

  /** Some of the buses, with their injections and the links between them, in the same order. */
  Topology within(IntPredicate kept) {
    int[] index = new int[buses.size()];
    List<Bus> some = new ArrayList<>();
    for (int bus = 0; bus < index.length; bus++) {
      index[bus] = some.size();
      if (kept.test(bus)) {
        some.add(buses.get(bus));
      }
    }
    return new Topology(
        some,
        wires.stream()
            .filter(wire -> kept.test(wire.from()) && kept.test(wire.to()))
            .map(wire -> new Wire(wire.link(), index[wire.from()], index[wire.to()]))
            .toList(),
        taps.stream()
            .filter(tap -> kept.test(tap.bus()))
            .map(tap -> new Tap(tap.injection(), tap.kind(), index[tap.bus()]))
            .toList());
  }
}

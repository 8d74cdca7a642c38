package org.flowgate.drawing.oneline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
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
}

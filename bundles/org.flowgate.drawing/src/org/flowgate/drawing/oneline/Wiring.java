package org.flowgate.drawing.oneline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.oneline.Topology.Tap;
import org.flowgate.drawing.oneline.Topology.Wire;
import org.flowgate.model.Bus;
import org.flowgate.model.Equipment;

/** Works out every line and symbol of a diagram from its bars and bends. */
final class Wiring {
  private static final int STRAIGHTENING_ROUNDS = 6;

  private final Topology topology;
  private final List<Rail> rails;
  private final Map<Wire, Route> routes = new LinkedHashMap<>();
  private final List<Stem> stems = new ArrayList<>();

  Wiring(Topology topology, Arrangement arrangement) {
    this.topology = topology;
    rails =
        topology.buses().stream()
            .map(bus -> new Rail(arrangement.bar(bus).orElse(Busbar.at(Point.ORIGIN))))
            .toList();
    addRoutes(arrangement);
    addStems(arrangement);
    rails.forEach(Rail::measure);
    routes.values().forEach(Route::aim);
    stems.forEach(Stem::aim);
    rails.forEach(Rail::order);
    rails.forEach(Rail::spread);
    for (int round = 0; round < STRAIGHTENING_ROUNDS; round++) {
      routes.values().forEach(Route::compromise);
      rails.forEach(Rail::spread);
    }
  }

  /** Links that have no choice of side go first, so that the others can take the emptier one. */
  private void addRoutes(Arrangement arrangement) {
    Map<List<Rail>, Integer> loopSides = new HashMap<>();
    for (boolean looping : new boolean[] {false, true}) {
      for (Wire wire : topology.wires()) {
        Rail from = rails.get(wire.from());
        Rail to = rails.get(wire.to());
        List<Point> bends = arrangement.bends(wire.link());
        if (Route.loops(from, to, bends) == looping) {
          int way = wire.from() < wire.to() ? 1 : -1;
          int emptier = from.used(1) + to.used(1) < from.used(-1) + to.used(-1) ? 1 : -1;
          List<Rail> pair = way > 0 ? List.of(from, to) : List.of(to, from);
          int side = looping ? loopSides.computeIfAbsent(pair, first -> emptier) : 0;
          routes.put(wire, new Route(from, to, bends, way * (routes.size() + 1), side));
        }
      }
    }
  }

  private void addStems(Arrangement arrangement) {
    int[] counts = new int[rails.size()];
    topology.taps().forEach(tap -> counts[tap.bus()]++);
    for (Tap tap : topology.taps()) {
      stems.add(
          new Stem(
              rails.get(tap.bus()),
              tap.kind(),
              arrangement.offset(tap.injection()),
              counts[tap.bus()] == 1));
    }
  }

  /** The bar of a bus, by its index, at the length that it is drawn. */
  Busbar bar(int bus) {
    return rails.get(bus).bar();
  }

  /** Gives each link's corners, from its first bus to its second. */
  void forEachPath(BiConsumer<Wire, List<Point>> visitor) {
    routes.forEach((wire, route) -> visitor.accept(wire, route.path()));
  }

  /** The glyphs from back to front: links, injections, buses. This reads the model. */
  List<Glyph> glyphs(Captions captions) {
    List<Bus> buses = topology.buses();
    List<Glyph> glyphs = new ArrayList<>();
    for (Wire wire : topology.wires()) {
      boolean live = buses.get(wire.from()).isInService() && buses.get(wire.to()).isInService();
      glyphs.add(
          glyph(wire.link(), captions, live, Objects.requireNonNull(routes.get(wire)).path()));
    }
    for (int i = 0; i < stems.size(); i++) {
      Tap tap = topology.taps().get(i);
      glyphs.add(
          glyph(
              tap.injection(), captions, buses.get(tap.bus()).isInService(), stems.get(i).path()));
    }
    for (int i = 0; i < buses.size(); i++) {
      glyphs.add(glyph(buses.get(i), captions, true, List.of(bar(i).end(-1), bar(i).end(1))));
    }
    return List.copyOf(glyphs);
  }

  private static Glyph glyph(
      Equipment element, Captions captions, boolean busesLive, List<Point> path) {
    Kind kind = Kind.of(element);
    Box bounds = Box.spanning(path).grown(kind == Kind.BUS || kind == Kind.LINE ? 4 : Glyph.RADIUS);
    return new Glyph(
        element, kind, captions.of(element), busesLive && element.isInService(), path, bounds);
  }
}

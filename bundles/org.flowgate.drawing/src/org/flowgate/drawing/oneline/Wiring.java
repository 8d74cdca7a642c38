package org.flowgate.drawing.oneline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Point;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.Equipment;
import org.flowgate.model.Generator;
import org.flowgate.model.Injection;
import org.flowgate.model.Link;
import org.flowgate.model.Load;

/** Works out every line and symbol of a diagram from its bars and bends. */
final class Wiring {
  private static final int STRAIGHTENING_ROUNDS = 4;

  private final Arrangement arrangement;
  private final Captions captions;
  private final Map<Bus, Rail> rails = new LinkedHashMap<>();
  private final Map<Link, Route> routes = new LinkedHashMap<>();
  private final Map<Injection, Stem> stems = new LinkedHashMap<>();

  Wiring(Case model, Arrangement arrangement, Captions captions) {
    this.arrangement = arrangement;
    this.captions = captions;
    model.getBuses().forEach(this::rail);
    chooseSides(model);
    rails.values().forEach(Rail::measure);
    routes.values().forEach(Route::aim);
    stems.values().forEach(Stem::aim);
    rails.values().forEach(Rail::order);
    rails.values().forEach(Rail::spread);
    for (int round = 0; round < STRAIGHTENING_ROUNDS; round++) {
      routes.values().forEach(Route::compromise);
      rails.values().forEach(Rail::spread);
    }
  }

  /** Links that have no choice of side go first, so that the others can take the emptier one. */
  private void chooseSides(Case model) {
    Map<Bus, Integer> rank = new HashMap<>();
    model.getBuses().forEach(bus -> rank.put(bus, rank.size()));
    Map<List<Rail>, Integer> loopSides = new HashMap<>();
    List<Link> links = Shapes.links(model);
    for (boolean looping : new boolean[] {false, true}) {
      for (Link link : links) {
        Rail from = rail(link.getFrom());
        Rail to = rail(link.getTo());
        List<Point> bends = arrangement.bends(link);
        if (Route.loops(from, to, bends) == looping) {
          int way =
              rank.getOrDefault(link.getFrom(), 0) < rank.getOrDefault(link.getTo(), 0) ? 1 : -1;
          int emptier = from.used(1) + to.used(1) < from.used(-1) + to.used(-1) ? 1 : -1;
          List<Rail> pair = way > 0 ? List.of(from, to) : List.of(to, from);
          int side = looping ? loopSides.computeIfAbsent(pair, first -> emptier) : 0;
          routes.put(link, new Route(from, to, bends, way * (routes.size() + 1), side));
        }
      }
    }
    for (Injection each : Shapes.injections(model)) {
      stems.put(each, new Stem(rail(each.getBus()), kind(each), arrangement.offset(each)));
    }
  }

  private Rail rail(Bus bus) {
    return rails.computeIfAbsent(
        bus, key -> new Rail(arrangement.bar(key).orElse(Busbar.at(Point.ORIGIN))));
  }

  /** The glyphs from back to front: links, injections, buses. */
  List<Glyph> glyphs() {
    List<Glyph> glyphs = new ArrayList<>();
    routes.forEach(
        (link, route) -> {
          boolean live = link.getFrom().isInService() && link.getTo().isInService();
          glyphs.add(glyph(link, live, route.path()));
        });
    stems.forEach(
        (each, stem) -> glyphs.add(glyph(each, each.getBus().isInService(), stem.path())));
    rails.forEach(
        (bus, rail) ->
            glyphs.add(glyph(bus, true, List.of(rail.bar().end(-1), rail.bar().end(1)))));
    return List.copyOf(glyphs);
  }

  private Glyph glyph(Equipment element, boolean busesLive, List<Point> path) {
    Kind kind = kind(element);
    Box bounds = Box.spanning(path).grown(kind == Kind.BUS || kind == Kind.LINE ? 4 : Glyph.RADIUS);
    return new Glyph(
        element, kind, captions.of(element), busesLive && element.isInService(), path, bounds);
  }

  private static Kind kind(Equipment element) {
    if (element instanceof Branch branch) {
      return branch.isTransformer() ? Kind.TRANSFORMER : Kind.LINE;
    }
    if (element instanceof Injection) {
      return element instanceof Generator
          ? Kind.GENERATOR
          : element instanceof Load ? Kind.LOAD : Kind.SHUNT;
    }
    return element instanceof Bus ? Kind.BUS : Kind.DC_LINK;
  }
}

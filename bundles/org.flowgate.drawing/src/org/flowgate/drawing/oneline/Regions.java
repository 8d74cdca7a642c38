package org.flowgate.drawing.oneline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.internal.layout.Territories;
import org.flowgate.drawing.oneline.Glyph.Badge;
import org.flowgate.model.Bus;
import org.flowgate.model.Injection;
import org.flowgate.model.Link;

/** Outlines the zones: as rounded boxes where they stand apart, and otherwise as on a map. */
final class Regions {
  private static final double PADDING = 40;
  private static final double GUTTER = 6;

  /** From the centre of a symbol to beyond a label of three lines. */
  private static final double LABEL_REACH = 68;

  /** From the right end of a bar to beyond its name and price. */
  private static final double NAME_REACH = 58;

  private static final double NAME_INSET = 17;
  private static final int MOST_BOXES = 12;

  private Regions() {}

  /** The regions from back to front; none if every bus is in the same zone. */
  static List<Region> of(List<Glyph> glyphs, Captions captions) {
    if (!captions.isZoned()) {
      return List.of();
    }
    Map<Optional<Badge>, List<Glyph>> members = new LinkedHashMap<>();
    for (Glyph glyph : glyphs) {
      home(glyph)
          .map(bus -> captions.badge(bus.getZone()))
          .ifPresent(zone -> members.computeIfAbsent(zone, key -> new ArrayList<>()).add(glyph));
    }
    if (members.size() < 2) {
      return List.of();
    }
    List<Optional<Badge>> zones = List.copyOf(members.keySet());
    List<Box> cores = members.values().stream().map(Regions::core).toList();
    if (cores.size() > MOST_BOXES || overlap(cores)) {
      return territories(members);
    }
    List<Region> boxes = new ArrayList<>();
    for (List<Glyph> inside : members.values()) {
      Box own = cores.get(boxes.size());
      Box box = padded(inside);
      for (Box other : cores) {
        box = other == own ? box : trimmed(box, own, other);
      }
      boxes.add(region(zones.get(boxes.size()), box));
    }
    return boxes.stream().filter(region -> region.zone().isPresent()).toList();
  }

  /** The bus whose zone an element lies in; none for a link between zones. */
  private static Optional<Bus> home(Glyph glyph) {
    if (glyph.element() instanceof Link link) {
      return Optional.of(link.getFrom()).filter(bus -> bus.getZone() == link.getTo().getZone());
    }
    return Optional.of(
        glyph.element() instanceof Injection injection
            ? injection.getBus()
            : (Bus) glyph.element());
  }

  private static Box core(List<Glyph> inside) {
    return inside.stream().map(glyph -> glyph.bounds().grown(GUTTER)).reduce(Box.EMPTY, Box::union);
  }

  private static Box padded(List<Glyph> inside) {
    Box box = Box.EMPTY;
    for (Glyph glyph : inside) {
      box = box.union(glyph.bounds().grown(glyph.kind().isLink() ? PADDING / 3 : PADDING));
      if (glyph.kind().isInjection()) {
        box = box.union(Box.around(glyph.end(), 0, 2 * LABEL_REACH));
      } else if (glyph.kind() == Kind.BUS && !glyph.bar().vertical()) {
        box = box.union(Box.around(glyph.end(), 2 * NAME_REACH, 0));
      }
    }
    return box;
  }

  /** Cuts a zone's margin back to the middle of the widest gap between its core and another's. */
  private static Box trimmed(Box box, Box own, Box other) {
    double left = own.left() - other.right();
    double top = own.top() - other.bottom();
    double right = other.left() - own.right();
    double bottom = other.top() - own.bottom();
    double widest = Math.max(Math.max(left, right), Math.max(top, bottom));
    Box limit = own.grown((widest - GUTTER) / 2);
    return new Box(
        left < widest ? box.left() : Math.max(box.left(), limit.left()),
        top < widest ? box.top() : Math.max(box.top(), limit.top()),
        right < widest ? box.right() : Math.min(box.right(), limit.right()),
        bottom < widest ? box.bottom() : Math.min(box.bottom(), limit.bottom()));
  }

  private static Region region(Optional<Badge> zone, Box box) {
    double half = zone.map(badge -> Labels.ZONE.width(Labels.zoneName(badge)) / 2).orElse(0.0) + 12;
    List<Point> spots = new ArrayList<>();
    for (double y : new double[] {box.top() + NAME_INSET, box.bottom() - NAME_INSET}) {
      spots.add(new Point(box.left() + half, y));
      spots.add(new Point(box.right() - half, y));
      spots.add(new Point(box.centre().x(), y));
    }
    // A crowded zone is named just outside its edge.
    spots.add(new Point(box.centre().x(), box.top() - 0.8 * NAME_INSET));
    spots.add(new Point(box.centre().x(), box.bottom() + 0.8 * NAME_INSET));
    return new Region(
        zone, box.rounded(Math.min(14, Math.min(box.width(), box.height()) / 2)), box, spots);
  }

  private static boolean overlap(List<Box> boxes) {
    for (int i = 0; i < boxes.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (boxes.get(i).intersects(boxes.get(j))) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<Region> territories(Map<Optional<Badge>, List<Glyph>> members) {
    List<Optional<Badge>> zones = new ArrayList<>(members.keySet());
    List<Glyph> all = members.values().stream().flatMap(List::stream).toList();
    Territories map =
        new Territories(all.stream().map(Glyph::bounds).reduce(Box.EMPTY, Box::union));
    members.forEach(
        (zone, inside) -> {
          int owner = zones.indexOf(zone);
          inside.forEach(glyph -> claim(map, owner, glyph));
        });
    List<Region> regions = new ArrayList<>();
    map.trace(
        (owner, outline) ->
            regions.add(
                new Region(
                    zones.get(owner), outline, Box.spanning(outline), spotsInside(outline))));
    // An enclave is painted over the region around it.
    regions.sort(Comparator.comparingDouble(r -> -r.bounds().width() * r.bounds().height()));
    return List.copyOf(regions);
  }

  private static void claim(Territories map, int owner, Glyph glyph) {
    if (glyph.kind().isLink()) {
      for (int i = 1; i < glyph.path().size(); i++) {
        map.claim(owner, glyph.path().get(i - 1), glyph.path().get(i), 40);
      }
    } else if (glyph.kind() == Kind.BUS) {
      map.claim(owner, glyph.start(), glyph.end(), 0);
    } else {
      map.claim(owner, glyph.end(), glyph.end(), 25);
    }
  }

  /** Points just inside a clockwise outline, going round from its top. */
  private static List<Point> spotsInside(List<Point> outline) {
    List<Point> spots = new ArrayList<>();
    int size = outline.size();
    for (int i = 0; i < size; i += 1 + size / 40) {
      Point inward = outline.get((i + 1) % size).minus(outline.get(i)).unit().turned();
      spots.add(outline.get(i).plus(inward.x() * 4 * NAME_INSET, inward.y() * 1.5 * NAME_INSET));
    }
    return spots;
  }
}

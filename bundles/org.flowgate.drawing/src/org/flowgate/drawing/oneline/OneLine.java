package org.flowgate.drawing.oneline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Drawing;
import org.flowgate.drawing.Point;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.Link;

/**
 * The geometry of a case's one-line diagram. It is built on the thread that owns the model, never
 * changes, and can then be painted on any thread.
 */
public final class OneLine {
  private static final double MARGIN = 30;
  private static final double NARROWEST = 420;

  private final Topology topology;
  private final Captions captions;
  private final Arrangement arrangement;
  private final List<Glyph> glyphs;
  private final Map<EObject, Glyph> byElement;
  private final List<Region> regions;
  private final Box bounds;
  private final Trimmings trimmings;

  /**
   * What is drawn besides the elements.
   *
   * @param leaving for each bus, how many of its links lead off the diagram
   */
  private record Trimmings(
      List<Sticky> notes,
      Map<EObject, Integer> leaving,
      Set<LabelPart> labels,
      boolean isPart,
      Optional<Geography> map) {
    static Trimmings of(
        Case model, DiagramScope scope, Map<EObject, Integer> leaving, Optional<Geography> map) {
      List<Sticky> notes =
          scope.stored(model).stream()
              .flatMap(diagram -> diagram.getNotes().stream())
              .map(Sticky::of)
              .toList();
      return new Trimmings(notes, leaving, scope.labels(), scope.isPart(), map);
    }
  }

  private OneLine(
      Topology topology,
      Captions captions,
      Arrangement arrangement,
      List<Glyph> glyphs,
      Trimmings trimmings) {
    this.trimmings = trimmings;
    this.topology = topology;
    this.captions = captions;
    this.arrangement = arrangement.copy();
    this.glyphs = glyphs;
    regions = Regions.of(glyphs, captions);
    byElement = new HashMap<>(2 * glyphs.size());
    Box all = Box.EMPTY;
    for (Glyph glyph : glyphs) {
      byElement.put(glyph.element(), glyph);
      all = all.union(glyph.bounds());
    }
    all = notes().stream().map(Sticky::box).reduce(all, Box::union);
    all = all.isEmpty() ? all : all.grown(MARGIN);
    for (Region region : regions) {
      all = all.union(region.bounds());
    }
    all = map().map(Geography::sheet).orElse(Box.EMPTY).union(all);
    bounds = all.isEmpty() ? new Box(0, 0, 0, 0) : all;
  }

  /** The case's diagram. Buses that it does not place are laid out, which can take seconds. */
  public static OneLine of(Case model) {
    return of(model, Shapes.read(model));
  }

  /** The diagram that an arrangement gives. Buses that it does not place are laid out. */
  public static OneLine of(Case model, Arrangement arrangement) {
    return of(model, arrangement, DiagramScope.WHOLE);
  }

  /** As much of the case as a scope takes in. */
  public static OneLine of(Case model, Arrangement arrangement, DiagramScope scope) {
    return of(model, arrangement, scope, Optional.empty());
  }

  private static OneLine of(
      Case model, Arrangement arrangement, DiagramScope scope, Optional<Geography> earlier) {
    List<Bus> members = scope.members(model);
    boolean complete = arrangement.unplaced(members).isEmpty();
    Arrangement placed =
        complete ? arrangement : new AutoLayout(model, members).rest(arrangement, () -> {});
    Topology whole = Topology.of(model);
    Topology topology = scope.cut(whole);
    Captions captions = new Captions(model);
    return new OneLine(
        topology,
        captions,
        placed,
        new Wiring(topology, placed).glyphs(captions),
        Trimmings.of(
            model, scope, whole.leaving(topology), Geography.of(members, placed, earlier)));
  }

  /**
   * What {@link #of(Case, Arrangement)} gives after an edit, worked out only where it can differ
   * from this diagram.
   *
   * @param edited the elements that have been added, removed or changed since this one was made
   */
  public OneLine revised(Case model, Arrangement newArrangement, Set<EObject> edited) {
    return revised(model, newArrangement, edited, DiagramScope.WHOLE);
  }

  /** As the other {@code revised}. A part of the network is small, and is worked out afresh. */
  public OneLine revised(
      Case model, Arrangement newArrangement, Set<EObject> edited, DiagramScope scope) {
    if (scope.isPart() || trimmings.isPart()) {
      return of(model, newArrangement, scope, trimmings.map());
    }
    Captions words = new Captions(model);
    if (glyphs.isEmpty()
        || !words.agreeWith(captions)
        || !newArrangement.unplaced(model.getBuses()).isEmpty()) {
      return of(model, newArrangement, scope, trimmings.map());
    }
    Topology joins = edited.isEmpty() ? topology : Topology.of(model);
    return new OneLine(
        joins,
        words,
        newArrangement,
        new Patch(this, joins, newArrangement, edited).glyphs(words),
        Trimmings.of(
            model,
            scope,
            Map.of(),
            Geography.of(model.getBuses(), newArrangement, trimmings.map())));
  }

  /** A copy of the arrangement, with a bar for every bus. */
  public Arrangement arrangement() {
    return arrangement.copy();
  }

  /** The points that the user has bent a link through. */
  public List<Point> bends(Link link) {
    return arrangement.bends(link);
  }

  /**
   * Whether another diagram has the same elements in the same places, so that none need repaint.
   */
  public boolean looksLike(OneLine other) {
    return glyphs.equals(other.glyphs) && hasSameGround(other);
  }

  /** Whether all but the elements is drawn alike. */
  boolean hasSameGround(OneLine other) {
    return regions.equals(other.regions) && trimmings.equals(other.trimmings);
  }

  /** The notes, from back to front. */
  public List<Sticky> notes() {
    return trimmings.notes();
  }

  /** The note in front at a point. */
  public Optional<Sticky> noteAt(Point point) {
    return notes().stream()
        .filter(note -> note.box().contains(point))
        .reduce((back, front) -> front);
  }

  /** How many links of a bus lead to buses that are not drawn. */
  int leaving(EObject bus) {
    return trimmings.leaving().getOrDefault(bus, 0);
  }

  Optional<Geography> map() {
    return trimmings.map().filter(map -> labels(LabelPart.COUNTRIES) && map.showsAnything());
  }

  boolean labels(LabelPart part) {
    return trimmings.labels().contains(part);
  }

  /** Every element, from back to front. */
  public List<Glyph> glyphs() {
    return glyphs;
  }

  public Optional<Glyph> glyph(EObject element) {
    return Optional.ofNullable(byElement.get(element));
  }

  /** Holds every element and zone; labels may reach a little further. */
  public Box bounds() {
    return bounds;
  }

  public int busCount() {
    return topology.buses().size();
  }

  Topology topology() {
    return topology;
  }

  List<Region> regions() {
    return regions;
  }

  /** The elements within reach of a point, the nearest first; of equals, the one in front. */
  public List<Glyph> near(Point point, double reach) {
    Box area = Box.around(point, 2 * reach, 2 * reach);
    List<Glyph> found = new ArrayList<>();
    for (Glyph glyph : glyphs) {
      if (glyph.bounds().intersects(area) && glyph.distance(point) <= reach) {
        found.add(0, glyph);
      }
    }
    found.sort(Comparator.comparingDouble(glyph -> glyph.distance(point)));
    return found;
  }

  /** The diagram at its natural size, with its legend. */
  public Drawing drawing(Overlay overlay) {
    return drawing(overlay, Double.POSITIVE_INFINITY);
  }

  /** The diagram with its legend, shrunk if need be, and with the detail that suits that size. */
  public Drawing drawing(Overlay overlay, double maxWidth) {
    Drawing picture = picture(overlay, maxWidth);
    return DiagramLegend.under(picture, this, overlay);
  }

  /** As {@link #drawing(Overlay, double)}, with no legend. */
  public Drawing picture(Overlay overlay, double maxWidth) {
    return pictures(List.of(overlay), maxWidth).get(0);
  }

  /** A picture for each overlay, all of the same area at the same zoom. */
  public List<Drawing> pictures(List<Overlay> overlays, double maxWidth) {
    List<Scene> scenes = overlays.stream().map(overlay -> new Scene(this, overlay)).toList();
    double zoom = Scene.zoomToFit(scenes, maxWidth, Double.POSITIVE_INFINITY, 1);
    Box area = bounds.union(Scene.bounds(scenes, zoom));
    double width = Math.ceil(Math.min(maxWidth, Math.max(NARROWEST, area.width() * zoom)));
    double left = width / 2 - area.centre().x() * zoom;
    return scenes.stream()
        .map(
            scene ->
                new Drawing(
                    width,
                    Math.ceil(area.height() * zoom),
                    surface ->
                        scene.paint(
                            surface.transformed(zoom, left, -area.top() * zoom), zoom, area)))
        .toList();
  }
}

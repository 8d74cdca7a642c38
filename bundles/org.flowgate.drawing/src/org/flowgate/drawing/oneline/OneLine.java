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

  private OneLine(
      Topology topology, Captions captions, Arrangement arrangement, List<Glyph> glyphs) {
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
    all = all.isEmpty() ? all : all.grown(MARGIN);
    for (Region region : regions) {
      all = all.union(region.bounds());
    }
    bounds = all.isEmpty() ? new Box(0, 0, 0, 0) : all;
  }

  /** The case's diagram. Buses that it does not place are laid out, which can take seconds. */
  public static OneLine of(Case model) {
    return of(model, Shapes.read(model));
  }

  /** The diagram that an arrangement gives. Buses that it does not place are laid out. */
  public static OneLine of(Case model, Arrangement arrangement) {
    boolean complete = arrangement.unplaced(model.getBuses()).isEmpty();
    Arrangement whole = complete ? arrangement : new AutoLayout(model).rest(arrangement, () -> {});
    Topology topology = Topology.of(model);
    Captions captions = new Captions(model);
    return new OneLine(topology, captions, whole, new Wiring(topology, whole).glyphs(captions));
  }

  /**
   * What {@link #of(Case, Arrangement)} gives after an edit, worked out only where it can differ
   * from this diagram.
   *
   * @param edited the elements that have been added, removed or changed since this one was made
   */
  public OneLine revised(Case model, Arrangement newArrangement, Set<EObject> edited) {
    Captions words = new Captions(model);
    if (glyphs.isEmpty()
        || !words.agreeWith(captions)
        || !newArrangement.unplaced(model.getBuses()).isEmpty()) {
      return of(model, newArrangement);
    }
    Topology joins = edited.isEmpty() ? topology : Topology.of(model);
    return new OneLine(
        joins, words, newArrangement, new Patch(this, joins, newArrangement, edited).glyphs(words));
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
    return glyphs.equals(other.glyphs) && regions.equals(other.regions);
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

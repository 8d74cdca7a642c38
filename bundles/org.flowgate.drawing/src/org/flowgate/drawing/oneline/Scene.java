package org.flowgate.drawing.oneline;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.Palette;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.Style;
import org.flowgate.drawing.Surface;
import org.flowgate.drawing.oneline.Mark.Alert;
import org.flowgate.model.technology.Technology;

/**
 * A diagram with an overlay, ready to be painted at any zoom. Labels are placed once a zoom step.
 */
public final class Scene {
  private static final double STEPS_PER_DOUBLING = 4;
  private static final double MARGIN_PIXELS = 10;

  private static final double TILE_PIXELS = 400;
  private static final int MOST_WINDOWS = 40;
  private static final int FITTING_ROUNDS = 7;

  /** Above so many elements, an exported picture gives tooltips only to what stands out. */
  private static final int LARGE = 1500;

  private final OneLine diagram;
  private final Overlay overlay;
  private final Mark[] marks;
  private final Map<Window, List<Label>> labels = new ConcurrentHashMap<>();

  private record Window(double zoom, Box area) {}

  public Scene(OneLine diagram, Overlay overlay) {
    this.diagram = diagram;
    this.overlay = overlay;
    marks = diagram.glyphs().stream().map(overlay::mark).toArray(Mark[]::new);
  }

  public OneLine diagram() {
    return diagram;
  }

  public Overlay overlay() {
    return overlay;
  }

  /** Holds everything that some scenes paint at a zoom, with a margin. */
  public static Box bounds(List<Scene> scenes, double zoom) {
    Box box = Box.EMPTY;
    for (Scene scene : scenes) {
      box = box.union(scene.diagram.bounds());
      for (Label label : scene.labels(zoom)) {
        box = box.union(label.box());
      }
    }
    return box.grown(MARGIN_PIXELS / zoom);
  }

  /** A zoom, up to a limit, at which each of some scenes just fits in so many pixels. */
  public static double zoomToFit(List<Scene> scenes, double width, double height, double limit) {
    Box box = scenes.stream().map(scene -> scene.diagram.bounds()).reduce(Box.EMPTY, Box::union);
    double zoom = limit;
    // Labels grow and move as the zoom falls, so the bounds are measured again.
    for (int round = 0; round < FITTING_ROUNDS; round++) {
      zoom = Math.min(zoom, Math.min(width / box.width(), height / box.height()));
      box = bounds(scenes, zoom);
    }
    return zoom;
  }

  /**
   * Paints in diagram units.
   *
   * @param zoom the pixels that one unit will take, which sets the detail
   * @param visible what lies outside this may be left out
   */
  public void paint(Surface surface, double zoom, Box visible) {
    paint(surface, zoom, visible, visible);
  }

  /** Paints only what touches a part of the area in view. */
  public void paint(Surface surface, double zoom, Box visible, Box part) {
    paintZones(surface, zoom, part);
    paintNetwork(surface, zoom, part);
    for (Label label : labels(zoom, visible)) {
      if (label.box().intersects(part)) {
        label.paint(surface);
      }
    }
    for (Sticky note : diagram.notes()) {
      if (note.box().intersects(part)) {
        note.paint(surface, zoom);
      }
    }
  }

  /** Paints the bottom layer alone. */
  public void paintZones(Surface surface, double zoom, Box visible) {
    diagram.map().ifPresent(map -> map.paintLand(surface));
    // The colours of a result must not compete with those of the zones.
    double strength = overlay.marks().isEmpty() ? 0.11 : 0.07;
    for (Region region : diagram.regions()) {
      if (region.bounds().intersects(visible)) {
        Colour hue = region.zone().map(Glyph.Badge::colour).orElse(Palette.PAPER);
        Style style = Style.filled(Palette.PAPER.mix(hue, strength));
        surface.polygon(
            Point.flatten(region.outline()),
            style.withStroke(Palette.PAPER.mix(hue, 3 * strength), 1 / zoom));
      }
    }
    diagram.map().ifPresent(map -> map.paintBorders(surface, zoom));
  }

  /** Paints the elements alone, with the links that stand out over the other links. */
  public void paintNetwork(Surface surface, double zoom, Box visible) {
    Symbols symbols = new Symbols(surface, zoom);
    Box reach = visible.grown(overhang(zoom));
    for (int layer = 0; layer < 3; layer++) {
      for (int i = 0; i < marks.length; i++) {
        Glyph glyph = diagram.glyphs().get(i);
        Mark mark = marks[i];
        if (layer(glyph, mark, zoom) == layer
            && glyph.bounds().intersects(reach)
            && Symbols.shows(glyph, mark, zoom)) {
          if (marks.length <= LARGE || mark.alert() != Alert.NONE) {
            surface.tooltip(describe(glyph), () -> symbols.paint(glyph, mark));
          } else {
            symbols.paint(glyph, mark);
          }
        }
      }
    }
  }

  /** From afar, what stands out goes over the buses too, which would otherwise hide it. */
  private static int layer(Glyph glyph, Mark mark, double zoom) {
    if (mark.alert() != Alert.NONE && glyph.kind().isLink()) {
      return zoom < Symbols.SYMBOL_ZOOM ? 2 : 1;
    }
    if (glyph.kind().isInjection() && mark.direction() != 0 && zoom < Symbols.SYMBOL_ZOOM) {
      return 2;
    }
    return glyph.kind().isLink() ? 0 : 1;
  }

  /** The tooltip of an element. */
  public String describe(Glyph glyph) {
    String detail = overlay.mark(glyph).detail();
    Technology technology = glyph.caption().technology();
    String figures = detail.isEmpty() ? glyph.caption().note() : detail;
    return glyph.title()
        + (technology == Technology.OTHER ? "" : ", " + technology.label())
        + (glyph.inService() ? "" : " (out of service)")
        + glyph.caption().badge().map(badge -> "\nCoordinator " + badge.name()).orElse("")
        + (figures.isEmpty() ? "" : "\n" + figures);
  }

  /** The element whose label lies under a point of the area in view. */
  public Optional<Glyph> labelled(Point point, double zoom, Box visible) {
    return labels(zoom, visible).stream()
        .filter(label -> label.box().contains(point))
        .flatMap(label -> label.owner().stream())
        .findFirst()
        .flatMap(diagram::glyph);
  }

  /** The figure under a point of the area in view, as it is written; nothing if a name is there. */
  public Optional<String> figureAt(Point point, double zoom, Box visible) {
    return labels(zoom, visible).stream()
        .flatMap(label -> label.lineAt(point).stream())
        .findFirst()
        .filter(line -> !line.isName())
        .map(Label.Line::text);
  }

  /** Where the label of an element in view stands, if it has one. */
  public Optional<Box> labelBox(Glyph glyph, double zoom, Box visible) {
    return labels(zoom, visible).stream()
        .filter(label -> label.owner().equals(Optional.of(glyph.element())))
        .map(Label::box)
        .findFirst();
  }

  /** Holds everything in view that is painted differently in another scene. */
  public Box differenceFrom(Scene other, double zoom, Box visible) {
    if (overlay != other.overlay || !diagram.hasSameGround(other.diagram)) {
      return visible;
    }
    Box box = changedGlyphs(other, visible).union(other.changedGlyphs(this, visible));
    Set<Label> mine = new HashSet<>(labels(zoom, visible));
    for (Label label : other.labels(zoom, visible)) {
      if (!mine.remove(label)) {
        box = box.union(label.box());
      }
    }
    return mine.stream().map(Label::box).reduce(box, Box::union).grown(overhang(zoom));
  }

  private Box changedGlyphs(Scene other, Box visible) {
    Box box = Box.EMPTY;
    Box reach = visible.grown(visible.width());
    for (Glyph glyph : diagram.glyphs()) {
      if (glyph.bounds().intersects(reach)
          && !other.diagram.glyph(glyph.element()).equals(Optional.of(glyph))) {
        box = box.union(glyph.bounds());
      }
    }
    return box;
  }

  /** How far arrows, badges and glows may reach beyond the bounds of an element. */
  private static double overhang(double zoom) {
    return 2 * Glyph.RADIUS + 12 / zoom;
  }

  List<Label> labels(double zoom) {
    return labels(zoom, diagram.bounds());
  }

  /** On a large diagram, labels are placed only in the tiles round the area in view. */
  private List<Label> labels(double zoom, Box visible) {
    double step = Math.min(1, Math.floor(STEPS_PER_DOUBLING * Math.log(zoom) / Math.log(2)));
    double stepZoom = Math.pow(2, step / STEPS_PER_DOUBLING);
    Box area = diagram.bounds();
    if (marks.length > LARGE && stepZoom >= Labels.BUS_ZOOM && !visible.contains(area)) {
      double tile = TILE_PIXELS / stepZoom;
      Box padded = visible.grown(tile);
      area =
          Box.spanning(
              new Point(padded.left(), padded.top()).snapped(tile),
              new Point(padded.right(), padded.bottom()).snapped(tile));
    }
    if (labels.size() > MOST_WINDOWS) {
      labels.clear();
    }
    return labels.computeIfAbsent(
        new Window(stepZoom, area),
        window -> Labels.place(diagram, overlay, window.zoom(), window.area()));
  }
}

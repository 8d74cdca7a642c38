package org.flowgate.drawing.oneline;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.Palette;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.Style;
import org.flowgate.drawing.Surface;
import org.flowgate.drawing.oneline.Mark.Alert;

/**
 * A diagram with an overlay, ready to be painted at any zoom. Labels are placed once a zoom step.
 */
public final class Scene {
  private static final double STEPS_PER_DOUBLING = 4;
  private static final double MARGIN_PIXELS = 10;

  /** Above this, an exported picture gives tooltips only to what stands out, to stay small. */
  private static final int MOST_TOOLTIPS = 1500;

  private final OneLine diagram;
  private final Overlay overlay;
  private final Mark[] marks;
  private final Map<Integer, List<Label>> labels = new ConcurrentHashMap<>();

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

  /** Holds everything that is painted at a zoom, with a margin. */
  public Box bounds(double zoom) {
    Box box = diagram.bounds();
    for (Label label : labels(zoom)) {
      box = box.union(label.box());
    }
    return box.grown(MARGIN_PIXELS / zoom);
  }

  /** The greatest zoom, up to a limit, at which everything fits in so many pixels. */
  public double zoomToFit(double width, double height, double limit) {
    double zoom = limit;
    Box box = diagram.bounds();
    // Labels grow as the zoom falls, so the bounds are measured again.
    for (int round = 0; round < 4; round++) {
      zoom = Math.min(zoom, Math.min(width / box.width(), height / box.height()));
      box = bounds(zoom);
    }
    return Math.min(zoom, Math.min(width / box.width(), height / box.height()));
  }

  /**
   * Paints in diagram units.
   *
   * @param zoom the pixels that one unit will take, which sets the detail
   * @param visible what lies outside this may be left out
   */
  public void paint(Surface surface, double zoom, Box visible) {
    paintZones(surface, zoom, visible);
    paintNetwork(surface, zoom, visible);
    for (Label label : labels(zoom)) {
      if (label.box().intersects(visible)) {
        label.paint(surface);
      }
    }
  }

  /** Paints the bottom layer alone. */
  public void paintZones(Surface surface, double zoom, Box visible) {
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
  }

  /** Paints the elements alone, with the links that stand out over the other links. */
  public void paintNetwork(Surface surface, double zoom, Box visible) {
    Symbols symbols = new Symbols(surface, zoom);
    Box reach = visible.grown(12 / zoom);
    for (int layer = 0; layer < 3; layer++) {
      for (int i = 0; i < marks.length; i++) {
        Glyph glyph = diagram.glyphs().get(i);
        Mark mark = marks[i];
        if (layer(glyph, mark, zoom) == layer
            && glyph.bounds().intersects(reach)
            && Symbols.shows(glyph, mark, zoom)) {
          if (marks.length <= MOST_TOOLTIPS || mark.alert() != Alert.NONE) {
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
    String figures = detail.isEmpty() ? glyph.caption().note() : detail;
    return glyph.title()
        + (glyph.inService() ? "" : " (out of service)")
        + glyph.caption().badge().map(badge -> "\nCoordinator " + badge.name()).orElse("")
        + (figures.isEmpty() ? "" : "\n" + figures);
  }

  List<Label> labels(double zoom) {
    int step = (int) Math.floor(STEPS_PER_DOUBLING * Math.log(zoom) / Math.log(2));
    return labels.computeIfAbsent(
        Math.min(step, 1),
        key -> Labels.place(diagram, overlay, Math.pow(2, key / STEPS_PER_DOUBLING)));
  }
}

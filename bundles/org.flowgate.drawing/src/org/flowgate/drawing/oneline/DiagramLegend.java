package org.flowgate.drawing.oneline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.ColourScale;
import org.flowgate.drawing.Drawing;
import org.flowgate.drawing.Palette;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.Style;
import org.flowgate.drawing.Surface;
import org.flowgate.drawing.TextStyle;
import org.flowgate.drawing.oneline.Glyph.Badge;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.technology.Technology;

/** The legend of a diagram, as a strip that wraps to the width it is given. */
public final class DiagramLegend {
  private static final TextStyle TEXT = TextStyle.of(11);
  private static final double ROW = 22;
  private static final double MARGIN = 10;
  private static final double GAP = 12;
  private static final double WIDEST = 1600;
  private static final double SAMPLE_SCALE = 0.7;
  private static final double RAMP_WIDTH = 96;
  private static final int RAMP_STEPS = 24;
  private static final int MOST_COORDINATORS = 12;

  private DiagramLegend() {}

  /** An entry, painted from x = 0 about y = 0. */
  private record Entry(double width, Consumer<Surface> painter) {}

  /** What an overlay's colours and signs mean. */
  public static Drawing strip(Overlay overlay, double width) {
    return wrap(entries(overlay), width);
  }

  /** What the overlay means or, with none, the symbols; then technologies and coordinators. */
  public static Drawing strip(OneLine diagram, Overlay overlay, double width) {
    List<Entry> entries = entries(overlay);
    List<Glyph> glyphs = diagram.glyphs();
    if (entries.isEmpty()) {
      glyphs.stream()
          .map(Glyph::kind)
          .distinct()
          .sorted()
          .forEach(kind -> entries.add(sample(new LegendKey(kind, Mark.NONE, kind.title()), true)));
    }
    glyphs.stream()
        .filter(glyph -> glyph.caption().technology() != Technology.OTHER)
        .collect(
            Collectors.toMap(
                glyph -> glyph.caption().technology(),
                Glyph::kind,
                (first, other) -> first,
                TreeMap::new))
        .forEach(
            (technology, kind) ->
                entries.add(
                    sample(new LegendKey(kind, Mark.NONE, technology.label()), true, technology)));
    if (glyphs.stream().anyMatch(glyph -> !glyph.inService())) {
      entries.add(sample(new LegendKey(Kind.LINE, Mark.NONE, "Out of service"), false));
    }
    glyphs.stream()
        .flatMap(glyph -> glyph.caption().badge().stream())
        .distinct()
        .limit(MOST_COORDINATORS)
        .forEach(badge -> entries.add(coordinator(badge)));
    return wrap(entries, width);
  }

  /** A picture with its legend, which grows with a wide one, as that will be seen shrunk. */
  public static Drawing under(Drawing picture, OneLine diagram, Overlay overlay) {
    double scale = Math.max(1, picture.width() / WIDEST);
    Drawing strip = strip(diagram, overlay, picture.width() / scale);
    return picture.above(
        new Drawing(
            picture.width(),
            Math.ceil(scale * strip.height()),
            surface -> {
              // The picture may be a view that reaches beyond its edge.
              surface.rectangle(
                  0,
                  0,
                  picture.width(),
                  Math.ceil(scale * strip.height()),
                  Style.filled(Palette.PAPER));
              strip.paint(surface.transformed(scale, 0, 0));
            }));
  }

  private static List<Entry> entries(Overlay overlay) {
    List<Entry> entries = new ArrayList<>();
    overlay.scale().ifPresent(scale -> entries.add(ramp(scale)));
    overlay.keys().forEach(key -> entries.add(sample(key, true)));
    return entries;
  }

  private static Drawing wrap(List<Entry> entries, double width) {
    List<Consumer<Surface>> painters = new ArrayList<>();
    double x = MARGIN;
    double y = 3 + ROW / 2;
    for (Entry entry : entries) {
      if (x > MARGIN && x + entry.width() > width - MARGIN) {
        x = MARGIN;
        y += ROW;
      }
      Point at = new Point(x, y);
      painters.add(surface -> entry.painter().accept(surface.transformed(1, at.x(), at.y())));
      x += entry.width() + GAP;
    }
    double height = entries.isEmpty() ? 0 : y + ROW / 2 + 3;
    return new Drawing(width, height, surface -> painters.forEach(each -> each.accept(surface)));
  }

  private static Entry sample(LegendKey key, boolean inService) {
    return sample(key, inService, Technology.OTHER);
  }

  private static Entry sample(LegendKey key, boolean inService, Technology technology) {
    boolean symbol = key.kind().isInjection();
    double length = symbol ? 12 : key.kind() == Kind.DC_LINK ? 52 : 36;
    Glyph glyph =
        new Glyph(
            FlowgateFactory.eINSTANCE.createBus(),
            key.kind(),
            new Glyph.Caption("", "", "", Optional.empty(), technology),
            inService,
            symbol
                ? List.of(
                    new Point(
                        length,
                        key.kind() == Kind.GENERATOR || key.kind() == Kind.STORAGE ? -1 : -14),
                    new Point(length, 0))
                : List.of(Point.ORIGIN, new Point(length, 0)),
            Box.EMPTY);
    return captioned(
        (symbol ? 2 * length : length + 3) * SAMPLE_SCALE,
        key.text(),
        surface ->
            new Symbols(surface.transformed(SAMPLE_SCALE, 0, 0), 1).paint(glyph, key.mark()));
  }

  private static Entry coordinator(Badge badge) {
    return captioned(
        14,
        TEXT.fit(badge.name(), 160),
        surface -> new Symbols(surface, 1).badge(new Point(7, 0), badge));
  }

  private static Entry captioned(double sampleWidth, String text, Consumer<Surface> sample) {
    return new Entry(
        sampleWidth + 5 + TEXT.width(text),
        sample.andThen(surface -> surface.text(text, sampleWidth + 5, 0, TEXT)));
  }

  private static Entry ramp(Overlay.Scale scale) {
    ColourScale colours = scale.colours();
    String low = (colours.open() ? "≤ " : "") + Figures.fixed(colours.low(), scale.decimals());
    if (colours.isFlat()) {
      Mark mark = Mark.NONE.withColour(colours.colour(colours.low()));
      return sample(new LegendKey(Kind.BUS, mark, scale.title() + ": " + low), true);
    }
    String high = (colours.open() ? "≥ " : "") + Figures.fixed(colours.high(), scale.decimals());
    double start = TEXT.width(scale.title() + "  " + low) + 4;
    return new Entry(
        start + RAMP_WIDTH + 4 + TEXT.width(high),
        surface -> {
          surface.text(scale.title(), 0, 0, TEXT);
          TextStyle figure = TEXT.withColour(Palette.MUTED);
          surface.text(low, start - 4, 0, figure.withAnchor(TextStyle.Anchor.END));
          for (int i = 0; i < RAMP_STEPS; i++) {
            double value = colours.low() + (colours.high() - colours.low()) * i / (RAMP_STEPS - 1);
            double left = RAMP_WIDTH * i / RAMP_STEPS;
            surface.rectangle(
                start + left, -5, RAMP_WIDTH - left, 10, Style.filled(colours.colour(value)));
          }
          surface.text(high, start + RAMP_WIDTH + 4, 0, figure);
        });
  }
}

package org.flowgate.drawing.oneline;

import java.util.List;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.Palette;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.Style;
import org.flowgate.drawing.Surface;
import org.flowgate.drawing.TextStyle;
import org.flowgate.drawing.oneline.Glyph.Badge;
import org.flowgate.drawing.oneline.Mark.Alert;
import org.flowgate.model.technology.Technology;

/** Paints single elements, with less detail the smaller they are shown. */
public final class Symbols {
  static final Colour BINDING = Palette.ORANGE;
  static final Colour VIOLATED = Colour.of(0xc8102e);
  static final Colour OUT = Colour.of(0x6a3fb5);
  static final Colour UP = Palette.BLUE;
  static final Colour DOWN = Colour.of(0xb8478a);

  /** Below this zoom, symbols and plain arrows are left out. */
  static final double SYMBOL_ZOOM = 0.2;

  /** Below this zoom, what is inside symbols is left out. */
  private static final double FINE_ZOOM = 0.36;

  private static final Colour WIRE = Colour.of(0x3e4c59);
  private static final Colour IDLE = Colour.of(0xb0b9c3);

  private final Surface surface;
  private final double zoom;

  /**
   * Paints in diagram units.
   *
   * @param zoom the pixels that one unit will take
   */
  public Symbols(Surface surface, double zoom) {
    this.surface = surface;
    this.zoom = zoom;
  }

  /** Whether an element is painted at all at a zoom. */
  public static boolean shows(Glyph glyph, Mark mark, double zoom) {
    return zoom >= SYMBOL_ZOOM || !glyph.kind().isInjection() || mark.direction() != 0;
  }

  public void paint(Glyph glyph, Mark mark) {
    if (mark.alert() == Alert.VIOLATED) {
      glow(glyph, VIOLATED.withOpacity(0.25));
    } else if (mark.alert() == Alert.OUT) {
      glow(glyph, OUT.withOpacity(0.2));
    } else if (mark.alert() == Alert.BINDING && !glyph.kind().isLink()) {
      glow(glyph, BINDING.withOpacity(0.6));
    }
    if (glyph.kind() == Kind.BUS) {
      bus(glyph, mark);
    } else if (glyph.kind().isLink()) {
      link(glyph, mark);
    } else if (zoom >= SYMBOL_ZOOM) {
      injection(glyph, mark);
    } else {
      move(glyph.end(), mark);
    }
  }

  /** Paints a broad band along an element, to go under it. */
  public void glow(Glyph glyph, Colour colour) {
    double width = glyph.kind() == Kind.BUS ? atLeast(18, 11) : atLeast(12, 9);
    surface.polyline(Point.flatten(glyph.path()), Style.stroked(colour, width));
    if (glyph.kind().isInjection() || glyph.kind() == Kind.TRANSFORMER) {
      Point centre = glyph.centre();
      surface.circle(centre.x(), centre.y(), atLeast(Glyph.RADIUS + 6, 5), Style.filled(colour));
    }
  }

  private void bus(Glyph glyph, Mark mark) {
    Colour colour = mark.colour().orElse(Palette.INK);
    boolean tinted = mark.colour().isPresent();
    if (zoom < SYMBOL_ZOOM / 2) {
      Point centre = glyph.centre();
      Style dot = Style.filled(glyph.inService() ? mark.colour().orElse(WIRE) : Palette.FAINT);
      double size = atLeast(40, tinted ? 4 : Math.min(2, 1 + 20 * zoom));
      surface.rectangle(centre.x() - size / 2, centre.y() - size / 2, size, size, dot);
      return;
    }
    Style style = Style.filled(colour);
    if (!glyph.inService()) {
      style = pen(glyph, Palette.FAINT, 1.5).withFill(Palette.PAPER);
    } else if (tinted && zoom >= SYMBOL_ZOOM) {
      style = style.withStroke(colour.mix(Palette.INK, 0.55), atLeast(1, 0.6));
    }
    var box =
        glyph.bar().box(tinted ? atLeast(11, zoom < SYMBOL_ZOOM ? 4.5 : 6.5) : atLeast(6, 2.2));
    surface.rectangle(box.left(), box.top(), box.width(), box.height(), style);
  }

  private void link(Glyph glyph, Mark mark) {
    boolean alert = mark.alert() != Alert.NONE;
    Colour colour = linkColour(mark);
    double width =
        alert ? atLeast(4, 2.6) : atLeast(1.5 + 2.2 * mark.weight(), 0.6 + mark.weight());
    List<Point> path = zoom < SYMBOL_ZOOM / 2 ? List.of(glyph.start(), glyph.end()) : glyph.path();
    boolean broken = mark.alert() == Alert.OUT || mark.alert() == Alert.AT_RISK;
    Style pen = pen(glyph, colour, width);
    surface.polyline(Point.flatten(path), broken ? pen.withDash(Style.Dash.DASHED) : pen);
    if (zoom < SYMBOL_ZOOM && !alert) {
      return;
    }
    Point way = glyph.span().unit();
    Style outline = Style.stroked(glyph.inService() ? colour : Palette.FAINT, atLeast(1.6, 0.8));
    if (glyph.kind() == Kind.TRANSFORMER) {
      windings(glyph.centre(), way, outline);
    } else if (glyph.kind() == Kind.DC_LINK) {
      double apart = Math.max(9, glyph.span().length() * 0.28);
      converter(glyph.centre().moved(way, -apart), way, outline);
      converter(glyph.centre().moved(way, apart), way, outline);
    }
    if (mark.direction() != 0) {
      double size = alert ? atLeast(9, 5.5) : atLeast(5.5 + 2.5 * mark.weight(), 3.2);
      Point heading = way.times(mark.direction());
      double past = glyph.kind() == Kind.TRANSFORMER ? 16 + size : 0;
      triangle(glyph.centre().moved(heading, past), heading, size, Style.filled(colour));
    }
  }

  private Colour linkColour(Mark mark) {
    if (mark.alert() != Alert.NONE) {
      return mark.alert() == Alert.BINDING ? BINDING : mark.alert() == Alert.OUT ? OUT : VIOLATED;
    }
    if (mark.colour().isPresent()) {
      return mark.colour().get();
    }
    if (Double.isNaN(mark.loading())) {
      return mark.detail().isEmpty() && zoom >= SYMBOL_ZOOM ? WIRE : WIRE.mix(IDLE, 0.6);
    }
    return IDLE.mix(Palette.INK, Math.min(1, mark.loading()));
  }

  private void windings(Point centre, Point way, Style outline) {
    Point first = centre.moved(way, -5);
    Point second = centre.moved(way, 5);
    surface.circle(first.x(), first.y(), 8, Style.filled(Palette.PAPER));
    surface.circle(second.x(), second.y(), 8, outline.withFill(Palette.PAPER));
    surface.circle(first.x(), first.y(), 8, outline);
  }

  /** A valve in a box. */
  private void converter(Point centre, Point way, Style outline) {
    surface.polygon(
        local(centre, way, -8, -8, 8, -8, 8, 8, -8, 8), outline.withFill(Palette.PAPER));
    if (zoom >= FINE_ZOOM) {
      Style thin = new Style(outline.stroke(), atLeast(1.1, 0.7), Style.Dash.SOLID, null);
      surface.polygon(local(centre, way, -4, -4, 3, 0, -4, 4), thin);
      surface.polyline(local(centre, way, 3.5, -4, 3.5, 4), thin);
    }
  }

  private void injection(Glyph glyph, Mark mark) {
    Colour ink = glyph.inService() ? WIRE : Palette.FAINT;
    Style line = Style.stroked(ink, atLeast(1.5, 0.7));
    Point centre = glyph.end();
    Point way = glyph.span().unit();
    surface.polyline(Point.flatten(glyph.path()), pen(glyph, ink, line.width()));
    if (mark.direction() != 0) {
      redispatched(glyph, mark);
    } else if (glyph.kind() == Kind.GENERATOR || glyph.kind() == Kind.STORAGE) {
      supplier(glyph, pen(glyph, ink, line.width()), line);
    } else if (glyph.kind() == Kind.LOAD) {
      triangle(
          centre, way, 9, glyph.inService() ? Style.filled(ink) : line.withFill(Palette.PAPER));
    } else {
      surface.polyline(local(centre, way, 0, -8, 0, 8), line);
      surface.polyline(local(centre, way, 4, -8, 4, 8), line);
      surface.polyline(local(centre, way, 4, 0, 9, 0, 9, -5, 9, 5), line);
      surface.polyline(local(centre, way, 12, -2, 12, 2), line);
    }
    if (zoom >= FINE_ZOOM) {
      glyph.caption().badge().ifPresent(badge -> badge(centre.plus(12, -9), badge));
    }
  }

  /**
   * A generator's circle or a store's cell, in the colour and with the letters of its technology.
   */
  private void supplier(Glyph glyph, Style outline, Style line) {
    Point centre = glyph.end();
    Technology technology = glyph.caption().technology();
    boolean known = technology != Technology.OTHER;
    Colour fill = known && glyph.inService() ? Colour.of(technology.rgb()) : Palette.PAPER;
    Point level = new Point(1, 0);
    if (glyph.kind() == Kind.STORAGE) {
      surface.polygon(
          local(centre, level, -12, -8, 9, -8, 9, -3, 12, -3, 12, 3, 9, 3, 9, 8, -12, 8),
          outline.withFill(fill));
    } else {
      surface.circle(centre.x(), centre.y(), Glyph.RADIUS, outline.withFill(fill));
    }
    if (zoom < FINE_ZOOM) {
      return;
    }
    if (known) {
      TextStyle letters =
          TextStyle.of(technology.symbol().length() > 1 ? 10 : 12)
              .withBold()
              .withAnchor(TextStyle.Anchor.MIDDLE)
              .withColour(glyph.inService() ? fill.contrasting() : Palette.FAINT);
      surface.text(
          technology.symbol(),
          centre.x() - (glyph.kind() == Kind.STORAGE ? 1.5 : 0),
          centre.y(),
          letters);
    } else if (glyph.kind() == Kind.STORAGE) {
      surface.polyline(local(centre, level, -7, -4, -7, 4), line);
      surface.polyline(local(centre, level, -2, -4, -2, 4), line);
    } else {
      surface.polyline(wave(centre), line);
    }
  }

  /**
   * An arrow on a disc, or on a square for storage and loads. A load's own would pass for the move.
   */
  private void redispatched(Glyph glyph, Mark mark) {
    Point centre = glyph.end();
    Style plate = Style.filled(mark.direction() > 0 ? UP : DOWN);
    if (glyph.kind() == Kind.GENERATOR) {
      surface.circle(centre.x(), centre.y(), Glyph.RADIUS + 1, plate);
    } else {
      surface.polygon(Point.flatten(Box.around(centre, 21, 21).rounded(3)), plate);
    }
    triangle(centre, new Point(0, -mark.direction()), 7.5, Style.filled(Palette.PAPER));
  }

  /** A redispatched unit seen from afar: a triangle whose area follows the move. */
  private void move(Point centre, Mark mark) {
    if (mark.direction() != 0) {
      Style style =
          Style.filled(mark.direction() > 0 ? UP : DOWN).withStroke(Palette.PAPER, 0.7 / zoom);
      triangle(
          centre,
          new Point(0, -mark.direction()),
          (3 + 5 * Math.sqrt(mark.weight())) / zoom,
          style);
    }
  }

  void badge(Point centre, Badge badge) {
    surface.circle(
        centre.x(), centre.y(), 7, Style.filled(badge.colour()).withStroke(Palette.PAPER, 1));
    TextStyle style = TextStyle.of(badge.initials().length() > 1 ? 7 : 9).withBold();
    style = style.withAnchor(TextStyle.Anchor.MIDDLE).withColour(badge.colour().contrasting());
    surface.text(badge.initials(), centre.x(), centre.y(), style);
  }

  private void triangle(Point centre, Point way, double size, Style style) {
    double back = -0.7 * size;
    surface.polygon(local(centre, way, size, 0, back, 0.8 * size, back, -0.8 * size), style);
  }

  private static double[] wave(Point centre) {
    double[] points = new double[22];
    for (int i = 0; i <= 10; i++) {
      points[2 * i] = centre.x() + 1.4 * (i - 5);
      points[2 * i + 1] = centre.y() - 3.5 * StrictMath.sin(i * Math.PI / 5);
    }
    return points;
  }

  /** Pairs of distances, along a direction and to its right, as points about a centre. */
  private static double[] local(Point centre, Point way, double... pairs) {
    double[] points = new double[pairs.length];
    for (int i = 0; i < pairs.length; i += 2) {
      points[i] = centre.x() + pairs[i] * way.x() - pairs[i + 1] * way.y();
      points[i + 1] = centre.y() + pairs[i] * way.y() + pairs[i + 1] * way.x();
    }
    return points;
  }

  private static Style pen(Glyph glyph, Colour colour, double width) {
    return glyph.inService()
        ? Style.stroked(colour, width)
        : Style.stroked(Palette.FAINT, width).withDash(Style.Dash.DASHED);
  }

  private double atLeast(double units, double pixels) {
    return Math.max(units, pixels / zoom);
  }
}

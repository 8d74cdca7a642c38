package org.flowgate.diagram.internal.canvas;

import org.flowgate.diagram.Marker;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.Palette;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.Style;
import org.flowgate.drawing.Surface;
import org.flowgate.drawing.oneline.Glyph;

/** Paints the flags of problems. */
final class Markers {
  private Markers() {}

  /** An error is a red disc with a cross, a warning an amber triangle with an exclamation mark. */
  static void paint(Surface surface, Glyph glyph, Marker marker, double zoom) {
    Point at =
        glyph.kind().isLink()
            ? glyph.along(0.3)
            : glyph.kind().isInjection() ? glyph.end().plus(-13, -9) : glyph.start().plus(-6, -9);
    Surface badge =
        surface.transformed(Math.max(0.45, Math.min(1, 2 * zoom)) / zoom, at.x(), at.y());
    if (marker.error()) {
      badge.circle(0, 0, 7.5, Style.filled(Colour.of(0xc8102e)).withStroke(Palette.PAPER, 1));
      badge.line(-2.6, -2.6, 2.6, 2.6, Style.stroked(Palette.PAPER, 1.8));
      badge.line(-2.6, 2.6, 2.6, -2.6, Style.stroked(Palette.PAPER, 1.8));
    } else {
      badge.polygon(
          new double[] {0, -8, 8, 6.5, -8, 6.5},
          Style.filled(Palette.ORANGE).withStroke(Palette.PAPER, 1));
      badge.line(0, -3, 0, 1, Style.stroked(Palette.INK, 1.6));
      badge.circle(0, 4, 1, Style.filled(Palette.INK));
    }
  }
}

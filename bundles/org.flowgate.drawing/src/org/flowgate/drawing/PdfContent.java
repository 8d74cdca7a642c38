package org.flowgate.drawing;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** The operators of a PDF page that paint one drawing. */
final class PdfContent implements Surface {
  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

  /** Letters are outlined at this size and then scaled, so that no hinting distorts them. */
  private static final int OUTLINE_SIZE = 100;

  private static final Charset WIN_ANSI = Charset.forName("windows-1252");

  private final StringBuilder out = new StringBuilder();
  private final Set<String> opacities = new TreeSet<>();
  private String opacity = "";

  /** Paints the drawing, whose top left corner lands at a point of the page. */
  PdfContent(double scale, double left, double top, Drawing drawing) {
    out.append(String.format(Locale.ROOT, "%.6f 0 0 %.6f ", scale, -scale));
    operator("cm 1 j", left, top);
    operator("re W n", 0, 0, drawing.width(), drawing.height());
    drawing.paint(this);
  }

  String operators() {
    return out.toString();
  }

  /** The graphics states that the operators name. */
  String opacities() {
    return String.join("", opacities);
  }

  @Override
  public void polyline(double[] points, Style style) {
    draw(Png.path(points), new Style(style.stroke(), style.width(), style.dash(), null));
  }

  @Override
  public void polygon(double[] points, Style style) {
    if (points.length > 0) {
      Path2D path = Png.path(points);
      path.closePath();
      draw(path, style);
    }
  }

  @Override
  public void ellipse(double x, double y, double radiusX, double radiusY, Style style) {
    draw(new Ellipse2D.Double(x - radiusX, y - radiusY, 2 * radiusX, 2 * radiusY), style);
  }

  @Override
  public void text(String text, double x, double y, TextStyle style) {
    GlyphVector letters =
        new Font(Font.SANS_SERIF, style.bold() ? Font.BOLD : Font.PLAIN, OUTLINE_SIZE)
            .createGlyphVector(EXACT, text);
    double scale = style.size() / OUTLINE_SIZE;
    AffineTransform place = AffineTransform.getTranslateInstance(x, y);
    place.rotate(Math.toRadians(style.angle()));
    place.translate(
        -style.anchor().share() * scale * letters.getLogicalBounds().getWidth(),
        TextStyle.BASELINE * style.size());
    out.append("BT 3 Tr/F ");
    operator("Tf", style.size());
    operator(
        "Tm",
        place.getScaleX(),
        place.getShearY(),
        -place.getShearX(),
        -place.getScaleY(),
        place.getTranslateX(),
        place.getTranslateY());
    out.append('<')
        .append(HexFormat.of().formatHex(text.replace('−', '-').getBytes(WIN_ANSI)))
        .append(">Tj ET\n");
    place.scale(scale, scale);
    draw(place.createTransformedShape(letters.getOutline()), Style.filled(style.colour()));
  }

  private void draw(Shape shape, Style style) {
    Colour fill = style.fill();
    Colour stroke = style.width() > 0 ? style.stroke() : null;
    if (fill == null && stroke == null || shape.getPathIterator(null).isDone()) {
      return;
    }
    setOpacity(fill == null ? 1 : fill.opacity(), stroke == null ? 1 : stroke.opacity());
    if (fill != null) {
      operator("rg", fill.red() / 255.0, fill.green() / 255.0, fill.blue() / 255.0);
    }
    if (stroke != null) {
      operator("RG", stroke.red() / 255.0, stroke.green() / 255.0, stroke.blue() / 255.0);
      float[] dashes = style.dashLengths();
      operator(dashes.length == 0 ? "w 1 J[]0 d" : "w 0 J[", style.width());
      if (dashes.length > 0) {
        operator("]0 d", dashes[0], dashes[1]);
      }
    }
    trace(shape);
    operator(stroke == null ? "f" : fill == null ? "S" : "B");
  }

  private void setOpacity(double fill, double stroke) {
    String name = "/O" + Math.round(100 * fill) + "_" + Math.round(100 * stroke);
    if (!name.equals(opacity)) {
      opacity = name;
      opacities.add(name + String.format(Locale.ROOT, "<</ca %.2f/CA %.2f>>", fill, stroke));
      operator(name + " gs");
    }
  }

  private void trace(Shape shape) {
    double[] at = new double[6];
    double x = 0;
    double y = 0;
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int kind = path.currentSegment(at);
      int end = kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0;
      switch (kind) {
        case PathIterator.SEG_MOVETO -> operator("m", at[0], at[1]);
        case PathIterator.SEG_LINETO -> operator("l", at[0], at[1]);
        case PathIterator.SEG_CUBICTO -> operator("c", at);
        // PDF has only cubic curves, whose handles lie two thirds of the way to a quadratic's.
        case PathIterator.SEG_QUADTO ->
            operator(
                "c",
                (x + 2 * at[0]) / 3,
                (y + 2 * at[1]) / 3,
                (at[2] + 2 * at[0]) / 3,
                (at[3] + 2 * at[1]) / 3,
                at[2],
                at[3]);
        default -> operator("h");
      }
      x = at[end];
      y = at[end + 1];
    }
  }

  /** Operands get two decimals, which is finer than a printer shows. */
  private void operator(String name, double... operands) {
    for (double operand : operands) {
      out.append(BigDecimal.valueOf(Math.round(100 * operand), 2).toPlainString()).append(' ');
    }
    out.append(name).append('\n');
  }
}

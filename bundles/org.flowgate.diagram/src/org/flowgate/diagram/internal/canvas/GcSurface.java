package org.flowgate.diagram.internal.canvas;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontMetrics;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Transform;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.Style;
import org.flowgate.drawing.Surface;
import org.flowgate.drawing.TextStyle;

/** A surface in pixels on an SWT graphics context. Closing it puts the context back as it was. */
public final class GcSurface implements Surface, AutoCloseable {
  /** SWT takes whole coordinates, so they are given in eighths of a pixel. */
  private static final int SUBPIXELS = 8;

  private static final double FARTHEST = 4e6;

  /** Smaller text, in pixels, would be mere smudges. */
  private static final double SMALLEST_TEXT = 4;

  /** Text is set once in a large font and scaled, which allows any size. */
  private static final int FONT_POINTS = 24;

  /** The platform's font is scaled to have digits this wide, so that width estimates hold. */
  private static final double DIGIT_EMS = 0.58;

  private final GC gc;
  private final Transform fine;
  private final Transform lettering;
  private final Font plain;
  private final Font bold;
  private final double fontSize;
  private final double ascent;
  private Style pen = Style.filled(Colour.of(0));

  public GcSurface(GC gc) {
    this.gc = gc;
    FontDescriptor font = JFaceResources.getDefaultFontDescriptor().setHeight(FONT_POINTS);
    plain = JFaceResources.getResources().get(font);
    bold = JFaceResources.getResources().get(font.withStyle(SWT.BOLD));
    gc.setFont(plain);
    FontMetrics metrics = gc.getFontMetrics();
    ascent = metrics.getAscent() + metrics.getLeading();
    fontSize = gc.stringExtent("0000000000").x / 10.0 / DIGIT_EMS;
    gc.setAntialias(SWT.ON);
    gc.setTextAntialias(SWT.ON);
    fine = new Transform(gc.getDevice(), 1f / SUBPIXELS, 0, 0, 1f / SUBPIXELS, 0, 0);
    lettering = new Transform(gc.getDevice());
    gc.setTransform(fine);
  }

  public static Color color(Colour colour) {
    return new Color(colour.red(), colour.green(), colour.blue());
  }

  @Override
  public void polyline(double[] points, Style style) {
    if (stroke(style)) {
      gc.drawPolyline(fine(points));
    }
  }

  @Override
  public void polygon(double[] points, Style style) {
    int[] corners = fine(points);
    if (fill(style)) {
      gc.fillPolygon(corners);
    }
    if (stroke(style)) {
      gc.drawPolygon(corners);
    }
  }

  @Override
  public void ellipse(double x, double y, double radiusX, double radiusY, Style style) {
    int[] box = fine(new double[] {x - radiusX, y - radiusY, 2 * radiusX, 2 * radiusY});
    if (fill(style)) {
      gc.fillOval(box[0], box[1], box[2], box[3]);
    }
    if (stroke(style)) {
      gc.drawOval(box[0], box[1], box[2], box[3]);
    }
  }

  @Override
  public void text(String text, double x, double y, TextStyle style) {
    float scale = (float) (style.size() / fontSize);
    if (!(style.size() >= SMALLEST_TEXT) || !Double.isFinite(x + y)) {
      return;
    }
    gc.setFont(style.bold() ? bold : plain);
    gc.setForeground(color(style.colour()));
    gc.setAlpha(style.colour().alpha());
    double share = style.anchor().share();
    lettering.setElements(1, 0, 0, 1, (float) x, (float) y);
    lettering.rotate((float) style.angle());
    lettering.scale(scale, scale);
    gc.setTransform(lettering);
    int left = share == 0 ? 0 : (int) (-share * gc.stringExtent(text).x);
    gc.drawString(text, left, (int) Math.round(TextStyle.BASELINE * fontSize - ascent), true);
    gc.setTransform(fine);
  }

  private boolean fill(Style style) {
    Colour colour = style.fill();
    if (colour != null) {
      gc.setBackground(color(colour));
      gc.setAlpha(colour.alpha());
    }
    return colour != null;
  }

  private boolean stroke(Style style) {
    Colour colour = style.stroke();
    if (colour == null || style.width() <= 0) {
      return false;
    }
    gc.setForeground(color(colour));
    gc.setAlpha(colour.alpha());
    if (Double.compare(style.width(), pen.width()) != 0 || style.dash() != pen.dash()) {
      pen = style;
      Style scaled = style.withStroke(colour, style.width() * SUBPIXELS);
      LineAttributes line =
          new LineAttributes((float) scaled.width(), SWT.CAP_ROUND, SWT.JOIN_ROUND);
      if (style.dash() != Style.Dash.SOLID) {
        line.cap = SWT.CAP_FLAT;
        line.style = SWT.LINE_CUSTOM;
        line.dash = scaled.dashLengths();
      }
      gc.setLineAttributes(line);
    }
    return true;
  }

  private static int[] fine(double[] values) {
    int[] fine = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      fine[i] = (int) Math.round(SUBPIXELS * Math.max(-FARTHEST, Math.min(FARTHEST, values[i])));
    }
    return fine;
  }

  @Override
  public void close() {
    gc.setTransform(null);
    gc.setAlpha(255);
    gc.setLineAttributes(new LineAttributes(0));
    fine.dispose();
    lettering.dispose();
  }
}

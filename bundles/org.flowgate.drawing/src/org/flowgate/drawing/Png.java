package org.flowgate.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes drawings as PNG, with no display. */
public final class Png {
  private static final double SCALE = 2;
  private static final double MAX_PIXELS = 25e6;

  private Png() {}

  /** The bytes of a PNG file at twice the normal size, or less if that exceeds 25 megapixels. */
  public static byte[] of(Drawing drawing) throws IOException {
    avoidDisplay();
    double scale = Math.min(SCALE, Math.sqrt(MAX_PIXELS / (drawing.width() * drawing.height())));
    int width = (int) Math.max(1, drawing.width() * scale);
    int height = (int) Math.max(1, drawing.height() * scale);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.setColor(Color.WHITE);
      graphics.fillRect(0, 0, width, height);
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      graphics.setRenderingHint(
          RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
      graphics.scale(scale, scale);
      drawing.paint(new Raster(graphics));
    } finally {
      graphics.dispose();
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    }
    return bytes.toByteArray();
  }

  /** Without this, Java 2D connects to the display named in the environment, even a dead one. */
  static void avoidDisplay() {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  static Path2D path(double[] points) {
    Path2D path = new Path2D.Double();
    for (int i = 0; i < points.length; i += 2) {
      if (i == 0) {
        path.moveTo(points[0], points[1]);
      } else {
        path.lineTo(points[i], points[i + 1]);
      }
    }
    return path;
  }

  private record Raster(Graphics2D graphics) implements Surface {
    @Override
    public void polyline(double[] points, Style style) {
      outline(path(points), style);
    }

    @Override
    public void polygon(double[] points, Style style) {
      if (points.length > 0) {
        Path2D path = path(points);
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
      Font font =
          new Font(Font.SANS_SERIF, style.bold() ? Font.BOLD : Font.PLAIN, 1)
              .deriveFont((float) style.size());
      GlyphVector glyphs = font.createGlyphVector(graphics.getFontRenderContext(), text);
      AffineTransform before = graphics.getTransform();
      graphics.translate(x, y);
      graphics.rotate(Math.toRadians(style.angle()));
      use(style.colour());
      graphics.drawGlyphVector(
          glyphs,
          (float) (-style.anchor().share() * glyphs.getLogicalBounds().getWidth()),
          (float) (TextStyle.BASELINE * style.size()));
      graphics.setTransform(before);
    }

    private void draw(Shape shape, Style style) {
      Colour fill = style.fill();
      if (fill != null) {
        use(fill);
        graphics.fill(shape);
      }
      outline(shape, style);
    }

    private void outline(Shape shape, Style style) {
      Colour stroke = style.stroke();
      if (stroke == null || style.width() <= 0) {
        return;
      }
      float width = (float) style.width();
      float[] dashes = style.dashLengths();
      use(stroke);
      graphics.setStroke(
          dashes.length == 0
              ? new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
              : new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
      graphics.draw(shape);
    }

    private void use(Colour colour) {
      graphics.setColor(new Color(colour.red(), colour.green(), colour.blue(), colour.alpha()));
    }
  }
}

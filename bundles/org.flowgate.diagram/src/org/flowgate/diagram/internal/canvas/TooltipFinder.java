package org.flowgate.diagram.internal.canvas;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import org.flowgate.drawing.Drawing;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.Style;
import org.flowgate.drawing.Surface;
import org.flowgate.drawing.TextStyle;

/** Finds the tooltip of the topmost shape under a point, by painting without ink. */
public final class TooltipFinder implements Surface {
  private static final double REACH = 4;

  private final Point point;
  private String current = "";
  private String found = "";

  private TooltipFinder(Point point) {
    this.point = point;
  }

  /** The tooltip, or an empty text. */
  public static String at(Drawing drawing, Point point) {
    TooltipFinder finder = new TooltipFinder(point);
    drawing.paint(finder);
    return finder.found;
  }

  @Override
  public void tooltip(String text, Runnable content) {
    String outer = current;
    current = text;
    content.run();
    current = outer;
  }

  @Override
  public void polyline(double[] points, Style style) {
    for (int i = 2; i < points.length; i += 2) {
      hit(
          Line2D.ptSegDist(
                  points[i - 2], points[i - 1], points[i], points[i + 1], point.x(), point.y())
              <= REACH);
    }
  }

  @Override
  public void polygon(double[] points, Style style) {
    if (!current.isEmpty() && points.length > 0) {
      Path2D path = new Path2D.Double();
      path.moveTo(points[0], points[1]);
      for (int i = 2; i < points.length; i += 2) {
        path.lineTo(points[i], points[i + 1]);
      }
      hit(path.intersects(point.x() - 1, point.y() - 1, 2, 2));
    }
  }

  @Override
  public void ellipse(double x, double y, double radiusX, double radiusY, Style style) {
    hit(point.distance(new Point(x, y)) <= Math.max(REACH, Math.max(radiusX, radiusY)));
  }

  @Override
  public void text(String text, double x, double y, TextStyle style) {
    double share = (point.x() - x) / style.width(text) + style.anchor().share();
    hit(
        style.angle() == 0
            && share >= 0
            && share <= 1
            && Math.abs(point.y() - y) < style.size() / 2);
  }

  private void hit(boolean under) {
    if (under && !current.isEmpty()) {
      found = current;
    }
  }
}

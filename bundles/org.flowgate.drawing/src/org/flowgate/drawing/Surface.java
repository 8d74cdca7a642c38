package org.flowgate.drawing;

/** Something to draw on. The x axis points right and the y axis down. */
public interface Surface {
  /** Draws an open line through points given as x, y, x, y and so on. It is never filled. */
  void polyline(double[] points, Style style);

  /** Draws a closed shape through points given as x, y, x, y and so on. */
  void polygon(double[] points, Style style);

  /** Draws an ellipse from its centre and radii. */
  void ellipse(double x, double y, double radiusX, double radiusY, Style style);

  /** Draws one line of text whose middle is at {@code y}. */
  void text(String text, double x, double y, TextStyle style);

  /** Draws the content, with a tooltip on its shapes where the medium has tooltips. */
  default void tooltip(String text, Runnable content) {
    content.run();
  }

  default void line(double x1, double y1, double x2, double y2, Style style) {
    polyline(new double[] {x1, y1, x2, y2}, style);
  }

  default void rectangle(double x, double y, double width, double height, Style style) {
    polygon(new double[] {x, y, x + width, y, x + width, y + height, x, y + height}, style);
  }

  default void circle(double x, double y, double radius, Style style) {
    ellipse(x, y, radius, radius, style);
  }

  /** A view of this surface on which (x, y) lands at (scale x + dx, scale y + dy). */
  default Surface transformed(double scale, double dx, double dy) {
    return new TransformedSurface(this, scale, dx, dy);
  }
}

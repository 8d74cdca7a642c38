package org.flowgate.drawing;

/** Scales and shifts what is drawn before passing it on. */
record TransformedSurface(Surface target, double scale, double dx, double dy) implements Surface {
  @Override
  public void polyline(double[] points, Style style) {
    target.polyline(map(points), map(style));
  }

  @Override
  public void polygon(double[] points, Style style) {
    target.polygon(map(points), map(style));
  }

  @Override
  public void ellipse(double x, double y, double radiusX, double radiusY, Style style) {
    target.ellipse(x * scale + dx, y * scale + dy, radiusX * scale, radiusY * scale, map(style));
  }

  @Override
  public void text(String text, double x, double y, TextStyle style) {
    TextStyle scaled =
        new TextStyle(
            style.size() * scale, style.colour(), style.bold(), style.anchor(), style.angle());
    target.text(text, x * scale + dx, y * scale + dy, scaled);
  }

  @Override
  public void tooltip(String text, Runnable content) {
    target.tooltip(text, content);
  }

  private double[] map(double[] points) {
    double[] mapped = new double[points.length];
    for (int i = 0; i < points.length; i += 2) {
      mapped[i] = points[i] * scale + dx;
      mapped[i + 1] = points[i + 1] * scale + dy;
    }
    return mapped;
  }

  private Style map(Style style) {
    return new Style(style.stroke(), style.width() * scale, style.dash(), style.fill());
  }
}

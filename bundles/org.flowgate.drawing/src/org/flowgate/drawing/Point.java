package org.flowgate.drawing;

import java.util.List;

/** A position or a direction. The x axis points right and the y axis down. */
public record Point(double x, double y) {
  public static final Point ORIGIN = new Point(0, 0);

  public Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  public Point plus(double dx, double dy) {
    return new Point(x + dx, y + dy);
  }

  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  public Point times(double factor) {
    return new Point(x * factor, y * factor);
  }

  /** The point reached by going {@code distance} times the given direction. */
  public Point moved(Point direction, double distance) {
    return new Point(x + direction.x * distance, y + direction.y * distance);
  }

  public double dot(Point other) {
    return x * other.x + y * other.y;
  }

  public double length() {
    return Math.sqrt(x * x + y * y);
  }

  public double distance(Point other) {
    return minus(other).length();
  }

  /** This direction at length 1; the x axis if it has no length. */
  public Point unit() {
    double length = length();
    return length == 0 ? new Point(1, 0) : times(1 / length);
  }

  /** This direction turned a quarter clockwise. */
  public Point turned() {
    return new Point(-y, x);
  }

  /** The nearest point on a segment. */
  public Point nearestOn(Point start, Point end) {
    Point along = end.minus(start);
    double square = along.dot(along);
    double share = square == 0 ? 0 : minus(start).dot(along) / square;
    return start.moved(along, Math.max(0, Math.min(1, share)));
  }

  /** The nearest point of a square grid. */
  public Point snapped(double step) {
    return new Point(Math.round(x / step) * step, Math.round(y / step) * step);
  }

  /** Points as x, y, x, y and so on, the way a {@link Surface} takes them. */
  public static double[] flatten(List<Point> points) {
    return flatten(points.toArray(Point[]::new));
  }

  /** Points as x, y, x, y and so on, the way a {@link Surface} takes them. */
  public static double[] flatten(Point... points) {
    double[] flat = new double[2 * points.length];
    for (int i = 0; i < points.length; i++) {
      flat[2 * i] = points[i].x;
      flat[2 * i + 1] = points[i].y;
    }
    return flat;
  }
}

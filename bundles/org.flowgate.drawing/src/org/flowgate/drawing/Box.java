package org.flowgate.drawing;

import java.util.ArrayList;
import java.util.List;

/** An upright rectangle. */
public record Box(double left, double top, double right, double bottom) {
  /** Holds nothing: its union with a box is that box. */
  public static final Box EMPTY =
      new Box(
          Double.POSITIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          Double.NEGATIVE_INFINITY);

  /** The box with the given centre and size. */
  public static Box around(Point centre, double width, double height) {
    return new Box(
        centre.x() - width / 2,
        centre.y() - height / 2,
        centre.x() + width / 2,
        centre.y() + height / 2);
  }

  /** The box with two opposite corners. */
  public static Box spanning(Point a, Point b) {
    return new Box(
        Math.min(a.x(), b.x()),
        Math.min(a.y(), b.y()),
        Math.max(a.x(), b.x()),
        Math.max(a.y(), b.y()));
  }

  /** The least box that holds the points. */
  public static Box spanning(List<Point> points) {
    Box box = EMPTY;
    for (Point point : points) {
      box = box.union(spanning(point, point));
    }
    return box;
  }

  public boolean isEmpty() {
    return left > right;
  }

  public double width() {
    return right - left;
  }

  public double height() {
    return bottom - top;
  }

  public Point centre() {
    return new Point((left + right) / 2, (top + bottom) / 2);
  }

  public Box grown(double margin) {
    return new Box(left - margin, top - margin, right + margin, bottom + margin);
  }

  public Box union(Box other) {
    return new Box(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }

  public boolean intersects(Box other) {
    return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
  }

  public boolean contains(Point point) {
    return left <= point.x() && point.x() <= right && top <= point.y() && point.y() <= bottom;
  }

  public boolean contains(Box other) {
    return left <= other.left && other.right <= right && top <= other.top && other.bottom <= bottom;
  }

  /** Whether a segment passes through this box. */
  public boolean isCrossedBy(Point start, Point end) {
    if (!intersects(spanning(start, end))) {
      return false;
    }
    Point normal = end.minus(start).turned();
    double reach = (Math.abs(normal.x()) * width() + Math.abs(normal.y()) * height()) / 2;
    return Math.abs(centre().minus(start).dot(normal)) <= reach;
  }

  /** The outline of this box with rounded corners. */
  public List<Point> rounded(double radius) {
    int steps = 7;
    List<Point> points = new ArrayList<>();
    Box inner = grown(-radius);
    for (int i = 0; i < 4 * steps; i++) {
      int corner = i / steps;
      double angle = Math.PI / 2 * (corner + i % steps / (steps - 1.0));
      points.add(
          new Point(
              (corner % 3 == 0 ? inner.right : inner.left) + radius * Math.cos(angle),
              (corner < 2 ? inner.bottom : inner.top) + radius * Math.sin(angle)));
    }
    return points;
  }
}

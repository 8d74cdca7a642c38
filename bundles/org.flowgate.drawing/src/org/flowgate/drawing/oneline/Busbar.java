package org.flowgate.drawing.oneline;

import org.flowgate.drawing.Box;
import org.flowgate.drawing.Point;

/**
 * Where a bus is drawn.
 *
 * @param centre the middle of the bar
 * @param length its length, or 0 for as long as its connections need
 * @param vertical whether it stands upright
 */
public record Busbar(Point centre, double length, boolean vertical) {
  /** The shortest bar that a user can make. */
  public static final double MIN_LENGTH = 20;

  /** A horizontal bar that grows with its connections. */
  public static Busbar at(Point centre) {
    return new Busbar(centre, 0, false);
  }

  /** The direction along the bar. */
  public Point axis() {
    return vertical ? new Point(0, 1) : new Point(1, 0);
  }

  /** The direction across the bar: down, or to the right. */
  public Point normal() {
    return vertical ? new Point(1, 0) : new Point(0, 1);
  }

  /** The left or top end for a sign of -1, and the other end for 1. */
  public Point end(int sign) {
    return centre.moved(axis(), sign * length / 2);
  }

  public Box box(double thickness) {
    return Box.around(centre, vertical ? thickness : length, vertical ? length : thickness);
  }

  public Busbar movedTo(Point newCentre) {
    return new Busbar(newCentre, length, vertical);
  }

  double along(Point point) {
    return point.minus(centre).dot(axis());
  }

  double across(Point point) {
    return point.minus(centre).dot(normal());
  }
}

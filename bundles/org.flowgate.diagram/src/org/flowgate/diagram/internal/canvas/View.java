package org.flowgate.diagram.internal.canvas;

import org.flowgate.drawing.Box;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.Surface;

/**
 * How a diagram maps onto a canvas at one moment.
 *
 * @param centre the point of the diagram in the middle of the canvas
 * @param zoom pixels for each unit
 * @param width the canvas's width in pixels
 * @param height the canvas's height in pixels
 */
public record View(Point centre, double zoom, int width, int height) {
  public Point toScreen(Point point) {
    return origin().moved(point, zoom);
  }

  public Point toDiagram(double x, double y) {
    return new Point(x, y).minus(origin()).times(1 / zoom);
  }

  /** The part of the diagram that is in view. */
  public Box visible() {
    return Box.around(centre, width / zoom, height / zoom);
  }

  /** Whether it differs from another view in its centre alone. */
  boolean isPanOf(View other) {
    return equals(new View(centre, other.zoom, other.width, other.height));
  }

  /** A surface in diagram units, from one in pixels. */
  public Surface onto(Surface screen) {
    return screen.transformed(zoom, origin().x(), origin().y());
  }

  /** On whole pixels, so that panning does not make lines shimmer. */
  private Point origin() {
    return new Point(width / 2.0, height / 2.0).moved(centre, -zoom).snapped(1);
  }
}

package org.flowgate.drawing;

import java.util.function.Consumer;

/**
 * A picture of a fixed size, on white paper, that can be painted on any surface.
 *
 * @param width the width in pixels at normal size
 * @param height the height in pixels at normal size
 * @param painter draws the picture between (0, 0) and (width, height); may run many times
 */
public record Drawing(double width, double height, Consumer<Surface> painter) {
  public void paint(Surface surface) {
    painter.accept(surface);
  }

  /** This drawing with another one under it. */
  public Drawing above(Drawing lower) {
    return new Drawing(
        Math.max(width, lower.width),
        height + lower.height,
        painter.andThen(surface -> lower.paint(surface.transformed(1, 0, height))));
  }
}

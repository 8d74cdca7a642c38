package org.flowgate.diagram.internal.editor;

import org.flowgate.diagram.internal.canvas.View;
import org.flowgate.drawing.Point;

/** A gesture under way. It scrolls the sheet while the pointer is held at an edge of the canvas. */
final class Drag {
  private static final int TICK_MILLIS = 30;
  private static final double EDGE_PIXELS = 8;
  private static final double FASTEST_PIXELS = 30;

  private final Board board;
  private final Gesture gesture;
  private final Runnable scroll = this::scroll;
  private Point pixel = Point.ORIGIN;

  Drag(Board board, Gesture gesture) {
    this.board = board;
    this.gesture = gesture;
  }

  void moveTo(org.eclipse.draw2d.geometry.Point location) {
    pixel = new Point(location.x, location.y);
    gesture.preview(pointer());
    board.canvas().getDisplay().timerExec(TICK_MILLIS, scroll);
  }

  void finish(org.eclipse.draw2d.geometry.Point location) {
    stop();
    gesture.finish(board.at(location)).ifPresent(board.domain().getCommandStack()::execute);
  }

  /** Takes the preview away. */
  void stop() {
    if (!board.canvas().isDisposed()) {
      board.canvas().getDisplay().timerExec(-1, scroll);
    }
    board.endDrag();
  }

  private Point pointer() {
    return board.canvas().view().toDiagram(pixel.x(), pixel.y());
  }

  private void scroll() {
    if (board.canvas().isDisposed()) {
      return;
    }
    View view = board.canvas().view();
    Point step = new Point(beyond(pixel.x(), view.width()), beyond(pixel.y(), view.height()));
    if (step.length() > 0) {
      board.canvas().camera().panBy(step);
      gesture.preview(pointer());
      board.canvas().getDisplay().timerExec(TICK_MILLIS, scroll);
    }
  }

  private static double beyond(double position, double size) {
    double excess = position - Math.max(EDGE_PIXELS, Math.min(size - EDGE_PIXELS, position));
    return Math.max(-FASTEST_PIXELS, Math.min(FASTEST_PIXELS, excess));
  }
}

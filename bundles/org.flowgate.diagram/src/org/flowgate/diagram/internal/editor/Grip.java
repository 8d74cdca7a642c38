package org.flowgate.diagram.internal.editor;

import org.eclipse.draw2d.Cursors;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.handles.AbstractHandle;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.flowgate.diagram.internal.canvas.GcSurface;
import org.flowgate.diagram.internal.canvas.SceneCanvas;
import org.flowgate.drawing.Palette;
import org.flowgate.drawing.Point;

/** A square handle at a point of the diagram, whose dragging is a gesture. */
@NonNullByDefault({})
final class Grip extends AbstractHandle {
  static final int SIZE = 11;

  private final Board board;
  private final Gesture gesture;

  Grip(Board board, ElementPart owner, Point point, Gesture gesture) {
    super(
        owner,
        figure -> {
          Point pixel = board.canvas().view().toScreen(point).plus(-SIZE / 2.0, -SIZE / 2.0);
          figure.setBounds(
              new Rectangle((int) Math.round(pixel.x()), (int) Math.round(pixel.y()), SIZE, SIZE));
        },
        Cursors.CROSS);
    this.board = board;
    this.gesture = gesture;
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    graphics.setBackgroundColor(GcSurface.color(SceneCanvas.ACCENT));
    graphics.fillRectangle(getBounds().getCopy().shrink(1, 1));
    graphics.setBackgroundColor(GcSurface.color(Palette.PAPER));
    graphics.fillRectangle(getBounds().getCopy().shrink(3, 3));
  }

  @Override
  protected DragTracker createDragTracker() {
    GestureTracker tracker = new GestureTracker(board, (start, adding) -> gesture);
    tracker.setDefaultCursor(Cursors.CROSS);
    return tracker;
  }
}

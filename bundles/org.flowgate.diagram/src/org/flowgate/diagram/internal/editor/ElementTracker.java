package org.flowgate.diagram.internal.editor;

import java.util.Optional;
import org.eclipse.draw2d.Cursors;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Cursor;
import org.flowgate.drawing.Point;

/** Selects an element on a click, and moves or bends it on a drag. */
@NonNullByDefault({})
final class ElementTracker extends SelectEditPartTracker {
  private final Board board;
  private final ElementPart part;
  private Point start = Point.ORIGIN;
  private Optional<Drag> drag = Optional.empty();

  ElementTracker(Board board, ElementPart part) {
    super(part);
    this.board = board;
    this.part = part;
  }

  @Override
  protected boolean handleButtonDown(int button) {
    start = board.at(getLocation());
    drag.ifPresent(Drag::stop);
    return super.handleButtonDown(button);
  }

  @Override
  protected boolean handleDragInProgress() {
    if (isInState(STATE_DRAG_IN_PROGRESS)) {
      if (drag.isEmpty()) {
        drag =
            board
                .diagram()
                .glyph(part.element())
                .map(glyph -> board.startDrag(Gestures.drag(board, glyph, start)));
      }
      drag.ifPresent(moving -> moving.moveTo(getLocation()));
    }
    return true;
  }

  @Override
  protected boolean handleButtonUp(int button) {
    // The moves of a quick drag are lost if the window is busy, as with its first form.
    if (movedPastThreshold() && stateTransition(STATE_DRAG, STATE_DRAG_IN_PROGRESS)) {
      handleDragInProgress();
    }
    if (!stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
      return super.handleButtonUp(button);
    }
    drag.ifPresent(moving -> moving.finish(getLocation()));
    return true;
  }

  @Override
  protected void performOpen() {
    ValueEditor.openAt(board, part.element(), board.at(getLocation()));
  }

  @Override
  protected void performDirectEdit() {
    // A slow second click must not start a rename: a double click or F2 does.
  }

  @Override
  protected Cursor calculateCursor() {
    return isInState(STATE_DRAG_IN_PROGRESS) ? Cursors.SIZEALL : null;
  }

  @Override
  public void deactivate() {
    drag.ifPresent(Drag::stop);
    super.deactivate();
  }
}

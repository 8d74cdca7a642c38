package org.flowgate.diagram.internal.editor;

import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.flowgate.drawing.Point;

/** Follows the drag of a handle or of the empty sheet. */
@NonNullByDefault({})
class GestureTracker extends AbstractTool implements DragTracker {
  private final Board board;
  private final BiFunction<Point, Boolean, Gesture> source;
  private Optional<Gesture> gesture = Optional.empty();
  private Optional<Drag> drag = Optional.empty();

  /** The gesture is made from the point pressed, and from whether Shift or Ctrl is held. */
  GestureTracker(Board board, BiFunction<Point, Boolean, Gesture> source) {
    this.board = board;
    this.source = source;
  }

  /** Hears that the button came up where it went down. */
  void clicked() {}

  final boolean isAdding() {
    return getCurrentInput().isShiftKeyDown() || getCurrentInput().isModKeyDown(SWT.MOD1);
  }

  @Override
  protected final String getCommandName() {
    return REQ_MOVE;
  }

  @Override
  protected final boolean handleButtonDown(int button) {
    if (button == 1) {
      gesture = Optional.of(source.apply(board.at(getLocation()), isAdding()));
    } else {
      drag.ifPresent(Drag::stop);
    }
    setState(button == 1 ? STATE_DRAG : STATE_INVALID);
    return true;
  }

  @Override
  protected final boolean handleDragInProgress() {
    if (stateTransition(STATE_DRAG, STATE_DRAG_IN_PROGRESS)) {
      drag = gesture.map(board::startDrag);
    }
    if (isInState(STATE_DRAG_IN_PROGRESS)) {
      drag.ifPresent(moving -> moving.moveTo(getLocation()));
    }
    return true;
  }

  @Override
  protected final boolean handleButtonUp(int button) {
    if (isInState(STATE_DRAG) && movedPastThreshold()) {
      handleDragInProgress();
    }
    if (stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
      drag.ifPresent(moving -> moving.finish(getLocation()));
    } else if (stateTransition(STATE_DRAG, STATE_TERMINAL)) {
      clicked();
    }
    return true;
  }

  @Override
  public final void deactivate() {
    drag.ifPresent(Drag::stop);
    super.deactivate();
  }
}

package org.flowgate.diagram.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.draw2d.Cursors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.tools.AbstractTool;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.oneline.Arrangement;
import org.flowgate.drawing.oneline.Kind;

/** A palette tool that adds one element, selects it and, unless Shift is held, puts itself away. */
abstract class AddTool extends AbstractTool {
  final Board board;

  AddTool(Board board) {
    this.board = board;

    setDefaultCursor(Cursors.CROSS);
  }

  /** Shows what a click or release at a point would do. */
  abstract void hover(Point pointer);

  abstract void press(Point pointer);

  abstract void release(Point pointer);

  final void add(Kind kind, Function<Arrangement, EObject> create) {
    List<EObject> added = new ArrayList<>();
    board.endPreview();
    board.edit("Add " + kind.title(), arrangement -> added.add(create.apply(arrangement)));
    board.select(added);
    putAway();
  }

  final void putAway() {
    if (!getCurrentInput().isShiftKeyDown()) {
      getDomain().loadDefaultTool();
    }
  }

  @Override
  protected final String getCommandName() {
    return REQ_CREATE;
  }

  @Override
  protected final boolean handleMove() {
    hover(board.at(getLocation()));
    return true;
  }

  @Override
  protected final boolean handleDrag() {
    return handleMove();
  }

  @Override
  protected final boolean handleButtonDown(int button) {
    if (button == 1) {
      setState(STATE_DRAG);
      press(board.at(getLocation()));
    } else if (button == 3) {
      getDomain().loadDefaultTool();
    }
    return true;
  }

  @Override
  protected final boolean handleButtonUp(int button) {
    if (button == 1 && stateTransition(STATE_DRAG, STATE_INITIAL)) {
      release(board.at(getLocation()));
    }
    return true;
  }

  @Override
  protected final boolean handleViewerExited() {
    board.endPreview();
    return true;
  }

  @Override
  public final void deactivate() {
    board.endPreview();
    super.deactivate();
  }
}

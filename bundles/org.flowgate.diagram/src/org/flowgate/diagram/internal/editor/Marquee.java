package org.flowgate.diagram.internal.editor;

import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.flowgate.diagram.internal.canvas.SceneCanvas;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.Style;
import org.flowgate.drawing.oneline.Glyph;

/** Selects what lies inside a box dragged on the empty sheet; with Shift or Ctrl, adds it. */
final class Marquee extends AbstractTool implements DragTracker {
  private final Board board;
  private Point start = Point.ORIGIN;

  Marquee(Board board) {
    this.board = board;
  }

  @Override
  protected String getCommandName() {
    return REQ_SELECTION;
  }

  @Override
  protected boolean handleButtonDown(int button) {
    start = board.at(getLocation());
    setState(button == 1 ? STATE_DRAG : STATE_INVALID);
    return true;
  }

  @Override
  protected boolean handleDragInProgress() {
    if (isInState(STATE_DRAG)) {
      Box box = Box.spanning(start, board.at(getLocation()));
      Style style =
          Style.stroked(SceneCanvas.ACCENT, 1 / board.canvas().camera().zoom())
              .withFill(SceneCanvas.ACCENT.withOpacity(0.08));
      board
          .canvas()
          .setFeedback(
              surface ->
                  surface.rectangle(box.left(), box.top(), box.width(), box.height(), style));
    }
    return true;
  }

  @Override
  protected boolean handleButtonUp(int button) {
    if (stateTransition(STATE_DRAG, STATE_TERMINAL)) {
      Box box = Box.spanning(start, board.at(getLocation()));
      Set<EObject> chosen = new LinkedHashSet<>();
      if (getCurrentInput().isShiftKeyDown() || getCurrentInput().isModKeyDown(SWT.MOD1)) {
        chosen.addAll(board.selection());
      }
      for (Glyph glyph : board.diagram().glyphs()) {
        if (box.contains(Box.spanning(glyph.path()))) {
          chosen.add(glyph.element());
        }
      }
      board.select(chosen);
    }
    return true;
  }

  @Override
  public void deactivate() {
    board.endPreview();
    super.deactivate();
  }
}

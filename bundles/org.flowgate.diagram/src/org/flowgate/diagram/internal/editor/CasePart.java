package org.flowgate.diagram.internal.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.flowgate.drawing.oneline.Glyph;

/** The sheet. It has a child for each element of the diagram. */
@NonNullByDefault({})
final class CasePart extends AbstractGraphicalEditPart {
  private final Board board;

  CasePart(Board board) {
    this.board = board;
  }

  @Override
  protected IFigure createFigure() {
    return new Figure();
  }

  @Override
  protected void createEditPolicies() {
    // The tools make their own commands, as they act on the arrangement as a whole.
  }

  /** The order of the parts means nothing, so this skips GEF's reordering, which takes n² time. */
  @Override
  protected void refreshChildren() {
    Set<Object> present = new HashSet<>();
    List<EditPart> gone = new ArrayList<>();
    for (Object child : getChildren()) {
      ElementPart part = (ElementPart) child;
      present.add(part.element());
      if (board.diagram().glyph(part.element()).isEmpty()) {
        gone.add(part);
      }
    }
    gone.forEach(this::removeChild);
    for (Glyph glyph : board.diagram().glyphs()) {
      if (!present.contains(glyph.element())) {
        addChild(createChild(glyph.element()), -1);
      }
    }
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    return new GestureTracker(
        board,
        (start, adding) ->
            board
                .diagram()
                .noteAt(start)
                .map(note -> new Notes(board).move(note, start))
                .orElseGet(
                    () -> new Marquee(board, start, adding ? board.selection() : List.of()))) {
      @Override
      protected boolean handleDoubleClick(int button) {
        board
            .diagram()
            .noteAt(board.at(getLocation()))
            .ifPresent(note -> Display.getCurrent().asyncExec(() -> new Notes(board).edit(note)));
        return true;
      }

      @Override
      void clicked() {
        if (!isAdding()) {
          board.select(List.of());
        }
      }
    };
  }
}

package org.flowgate.diagram.internal.editor;

import java.util.List;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editpolicies.SelectionHandlesEditPolicy;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.flowgate.model.Equipment;

/** A bus, link or injection that can be selected, dragged and renamed. */
@NonNullByDefault({})
final class ElementPart extends AbstractGraphicalEditPart {
  private final Board board;
  private final Handles handles = new Handles();

  ElementPart(Board board) {
    this.board = board;
  }

  Equipment element() {
    return (Equipment) getModel();
  }

  void renewHandles() {
    handles.showPrimarySelection();
  }

  @Override
  protected IFigure createFigure() {
    return new Figure();
  }

  @Override
  protected void createEditPolicies() {
    installEditPolicy(EditPolicy.SELECTION_FEEDBACK_ROLE, handles);
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    return new ElementTracker(board, this);
  }

  /** Only the element chosen last has handles; the canvas lights up the whole selection. */
  private final class Handles extends SelectionHandlesEditPolicy {
    @Override
    protected List<Grip> createSelectionHandles() {
      return Grips.of(board, ElementPart.this);
    }

    @Override
    protected void showPrimarySelection() {
      addSelectionHandles();
    }

    @Override
    protected void showSelection() {
      removeSelectionHandles();
    }
  }
}

package org.flowgate.diagram.internal.editor;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Layer;
import org.eclipse.draw2d.LayeredPane;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.editparts.LayerManager;
import org.eclipse.gef.editparts.SimpleRootEditPart;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;

/**
 * A GEF viewer over the scene canvas. The canvas paints the diagram, with the same code as every
 * export, and finds what is under the pointer; Draw2d paints only the handles on top.
 */
@NonNullByDefault({})
final class OneLineViewer extends GraphicalViewerImpl {
  private final Board board;
  private final Root root = new Root();

  OneLineViewer(Board board) {
    this.board = board;
    setRootEditPart(root);
    getLightweightSystem().getRootFigure().setOpaque(false);
    setEditPartFactory(
        (context, model) -> {
          EditPart part = context == null ? new CasePart(board) : new ElementPart(board);
          part.setModel(model);
          return part;
        });
    board.canvas().camera().watch(board.canvas(), this::placeHandles);
    board.canvas().addListener(SWT.Resize, event -> placeHandles());
  }

  @Override
  @SuppressWarnings("rawtypes") // GEF has no generics
  public EditPart findObjectAtExcluding(Point pixel, Collection excluded, Conditional condition) {
    return board
        .canvas()
        .pick(board.at(pixel))
        .map(glyph -> (EditPart) getEditPartRegistry().get(glyph.element()))
        .filter(part -> condition == null || condition.evaluate(part))
        .orElse(getContents());
  }

  @Override
  public void reveal(EditPart part) {
    // What is clicked is in view already; the canvas reveals what is chosen in other ways.
  }

  /** Gives new elements their parts, and drops those of deleted ones. */
  void refreshParts() {
    List<EObject> kept = selectedElements();
    if (kept.removeIf(element -> board.diagram().glyph(element).isEmpty())) {
      selectElements(kept);
    }
    getContents().refresh();
  }

  void renewHandles() {
    List<?> selected = getSelectedEditParts();
    if (!selected.isEmpty() && selected.get(selected.size() - 1) instanceof ElementPart primary) {
      primary.renewHandles();
    }
  }

  List<EObject> selectedElements() {
    List<EObject> elements = new ArrayList<>();
    for (Object part : getSelectedEditParts()) {
      if (part instanceof ElementPart elementPart) {
        elements.add(elementPart.element());
      }
    }
    return elements;
  }

  void selectElements(Collection<? extends EObject> elements) {
    List<Object> parts = new ArrayList<>();
    for (EObject element : elements) {
      if (getEditPartRegistry().get(element) instanceof ElementPart part) {
        parts.add(part);
      }
    }
    setSelection(new StructuredSelection(parts));
  }

  void setHandlesVisible(boolean visible) {
    root.handles.setVisible(visible);
  }

  private void placeHandles() {
    for (Object handle : root.handles.getChildren()) {
      ((IFigure) handle).revalidate();
    }
  }

  /** Has the one layer that handles need. */
  private static final class Root extends SimpleRootEditPart implements LayerManager {
    private final Layer handles = new Layer();
    private final Layer parts = new Layer();

    @Override
    protected IFigure createFigure() {
      LayeredPane pane = new LayeredPane();
      parts.setVisible(false);
      pane.add(parts, LayerConstants.PRIMARY_LAYER);
      pane.add(handles, LayerConstants.HANDLE_LAYER);
      return pane;
    }

    @Override
    public IFigure getContentPane() {
      getFigure();
      return parts;
    }

    @Override
    public IFigure getLayer(Object key) {
      return LayerConstants.HANDLE_LAYER.equals(key) ? handles : parts;
    }

    @Override
    public Object getModel() {
      return LayerManager.ID;
    }
  }
}

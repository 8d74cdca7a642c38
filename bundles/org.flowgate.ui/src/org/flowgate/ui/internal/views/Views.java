package org.flowgate.ui.internal.views;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.editor.Editors;

/**
 * Opens and closes the views, and tucks them away while a page needs the whole window. A view that
 * is tucked away keeps its state and its place, wherever the user has docked it.
 */
public final class Views {
  public static final String MODEL = "org.flowgate.ui.modelView";
  public static final String PROPERTIES = "org.flowgate.ui.propertiesView";
  public static final String PROBLEMS = "org.flowgate.ui.problemsView";
  public static final String TABLES = "org.flowgate.ui.tablesView";
  public static final String OUTLINE = IPageLayout.ID_OUTLINE;

  private static final Set<String> FOR_EDITING = Set.of(MODEL, PROPERTIES, TABLES, OUTLINE);

  /** The views for editing that the user has asked for beside pages of results too. */
  private static final Set<String> PINNED = new HashSet<>();

  private Views() {}

  /** Shows the views that suit the page in front. */
  public static void arrange() {
    arrange(Editors.active());
  }

  /** Shows the views that suit an editor, or the welcome page. */
  public static void arrange(Optional<CaseEditor> editor) {
    IWorkbenchWindow window = Editors.page().getWorkbenchWindow();
    for (MPartStack stack :
        window
            .getService(EModelService.class)
            .findElements(
                window.getService(MWindow.class),
                null,
                MPartStack.class,
                null,
                EModelService.OUTSIDE_PERSPECTIVE | EModelService.IN_ACTIVE_PERSPECTIVE)) {
      List<String> ids =
          stack.getChildren().stream()
              .filter(MUIElement::isToBeRendered)
              .map(child -> String.valueOf(child.getElementId()))
              .toList();
      boolean floating =
          !(window.getService(EModelService.class).getContainer(stack)
              instanceof MPartSashContainer);
      if (!floating && !stack.getTags().contains("Minimized")) {
        stack.setVisible(ids.isEmpty() || ids.stream().anyMatch(id -> suits(id, editor)));
      }
    }
    for (IViewReference reference : Editors.page().getViewReferences()) {
      if (reference.getView(false) instanceof CaseView<?> view) {
        view.follow();
      }
    }
  }

  private static boolean suits(String id, Optional<CaseEditor> editor) {
    if (FOR_EDITING.contains(id)) {
      return editor.filter(each -> each.editsElements() || PINNED.contains(id)).isPresent();
    }
    return !id.equals(PROBLEMS) || editor.isPresent();
  }

  /** Whether a view is open, in front of its stack and not tucked away. */
  public static boolean isShown(String id) {
    IViewReference reference = Editors.page().findViewReference(id);
    IViewPart view = reference == null ? null : reference.getView(false);
    return view != null && Editors.page().isPartVisible(view) && suits(id, Editors.active());
  }

  /** Shows a view, or takes it away. On a page of results, that leaves the editing pages alone. */
  public static void toggle(String id) {
    if (!isShown(id)) {
      show(id);
    } else if (PINNED.remove(id) && !isEditing()) {
      arrange();
    } else {
      close(id);
    }
  }

  /** Brings a view into sight. The keyboard stays where it is. */
  public static void show(String id) {
    if (!isEditing()) {
      PINNED.add(id);
    }
    try {
      arrange();
      Editors.page().showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
      arrange();
    } catch (PartInitException e) {
      throw new IllegalStateException("Cannot open the view " + id, e);
    }
  }

  public static void close(String id) {
    IViewReference reference = Editors.page().findViewReference(id);
    if (reference != null) {
      Editors.page().hideView(reference);
    }
  }

  /** Puts the views back where they stand after the first start. */
  public static void reset() {
    PINNED.clear();
    Editors.page().resetPerspective();
    arrange();
  }

  private static boolean isEditing() {
    return Editors.active().filter(CaseEditor::editsElements).isPresent();
  }
}

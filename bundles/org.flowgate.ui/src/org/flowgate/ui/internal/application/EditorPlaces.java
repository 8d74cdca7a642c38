package org.flowgate.ui.internal.application;

import java.util.List;
import java.util.UUID;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.editor.Editors;

/**
 * Brings editors that stood side by side back to their places. The workbench keeps those stacks of
 * tabs over a restart, but empty.
 */
final class EditorPlaces {
  private static final String KEY = "org.flowgate.ui.place";

  private EditorPlaces() {}

  /** Returns a name for the editor's stack, which is saved with the layout. */
  static String of(CaseEditor editor) {
    return editor
        .getSite()
        .getService(MPart.class)
        .getParent()
        .getPersistedState()
        .computeIfAbsent(KEY, key -> UUID.randomUUID().toString());
  }

  /** Makes the next editor open in the stack of this name, if that is in the editor area. */
  static void prefer(String place) {
    stacks().stream()
        .filter(stack -> stack.isToBeRendered() && place.equals(stack.getPersistedState().get(KEY)))
        .forEach(models()::bringToTop);
  }

  /** Clears away the stacks of editors that have not come back. One stays, to take the next. */
  static void dropEmpty() {
    List<MPartStack> stacks =
        stacks().stream()
            .filter(
                stack ->
                    stack.isToBeRendered()
                        && (stack.getPersistedState().containsKey(KEY)
                            || stack.getTags().contains("EditorStack")))
            .toList();
    for (MPartStack stack : stacks) {

      if (stack.getChildren().stream().noneMatch(MUIElement::isToBeRendered)
          && !models().isLastEditorStack(stack)) {
        stack.setToBeRendered(false);
      }
    }
  }

  private static List<MPartStack> stacks() {
    return models()
        .findElements(
            Editors.page().getWorkbenchWindow().getService(MWindow.class), null, MPartStack.class);
  }

  private static EModelService models() {
    return Editors.page().getWorkbenchWindow().getService(EModelService.class);
  }
}

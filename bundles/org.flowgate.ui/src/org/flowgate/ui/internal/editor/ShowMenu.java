package org.flowgate.ui.internal.editor;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.Separator;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.widgets.Controls;

/** The entries of a context menu that show some elements on a diagram. */
public final class ShowMenu {
  private ShowMenu() {}

  /** Adds them, unless there are no elements. */
  public static void fill(
      IContributionManager menu, CaseContext context, List<? extends EObject> elements) {
    Editors.of(context)
        .filter(editor -> !elements.isEmpty())
        .ifPresent(
            editor -> {
              menu.add(new Separator());
              menu.add(
                  Controls.action(
                      "Show on &Diagram", "diagram", () -> editor.showOnDiagram(elements)));
              menu.add(
                  Controls.action(
                      "Show &Neighbourhood", "", () -> editor.showNeighbourhood(elements)));
              menu.add(new Separator());
            });
  }
}

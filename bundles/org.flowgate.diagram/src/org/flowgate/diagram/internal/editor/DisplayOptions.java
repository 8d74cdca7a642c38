package org.flowgate.diagram.internal.editor;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.flowgate.drawing.oneline.DiagramScope;
import org.flowgate.drawing.oneline.LabelPart;
import org.flowgate.drawing.overlay.VoltageLevels;

/** The menu that chooses the labels and the voltage levels on show. The case is not changed. */
record DisplayOptions(Board board) {
  void fill(IMenuManager menu) {
    DiagramScope scope = board.scope();
    for (LabelPart part : LabelPart.values()) {
      menu.add(
          MenuActions.ticked(
              part.title(),
              scope.labels().contains(part),
              () -> board.setScope(scope.labelling(toggled(scope.labels(), part)))));
    }
    List<Double> levels = VoltageLevels.of(board.model());
    if (levels.size() > 1 || !scope.hiddenKv().isEmpty()) {
      menu.add(new Separator());
      for (Double kv : levels) {
        menu.add(
            MenuActions.ticked(
                VoltageLevels.name(kv),
                !scope.hiddenKv().contains(kv),
                () -> board.setScope(scope.hiding(toggled(scope.hiddenKv(), kv)))));
      }
      menu.add(
          MenuActions.of(
              "All Voltage Levels",
              !scope.hiddenKv().isEmpty(),
              () -> board.setScope(scope.hiding(Set.of()))));
    }
  }

  private static <T> Set<T> toggled(Set<T> set, T member) {
    Set<T> changed = new HashSet<>(set);
    if (!changed.remove(member)) {
      changed.add(member);
    }
    return changed;
  }
}

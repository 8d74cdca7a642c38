package org.flowgate.ui.internal.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.problems.ProblemsPanel;

/** The problems of the case, and the remarks of its latest import or export. */
@NonNullByDefault({})
public final class ProblemsView extends CaseView<ProblemsPanel> {
  @Override
  ProblemsPanel createPanel(Composite parent, CaseEditor editor) {
    return new ProblemsPanel(parent, editor.context(), editor::jumpTo);
  }

  @Override
  void catchUp(ProblemsPanel panel) {
    panel.catchUp();
  }
}

package org.flowgate.ui.internal.study;

import org.flowgate.model.edit.CaseContext;
import org.flowgate.ui.internal.editor.PanelPage;

/** The page of the case editor on which schemes are compared over many periods. */
public final class StudyPage extends PanelPage<StudyPanel> {
  public StudyPage(CaseContext context) {
    super(parent -> new StudyPanel(parent, context), StudyPanel::cameToFront);
  }
}

package org.flowgate.ui.internal.study;

import org.flowgate.ui.internal.editor.PanelPage;

/** The page of the case editor on which schemes are compared over many periods. */
public final class StudyPage extends PanelPage<StudyPanel> {
  public StudyPage() {
    super(StudyPanel::new, StudyPanel::cameToFront);
  }
}

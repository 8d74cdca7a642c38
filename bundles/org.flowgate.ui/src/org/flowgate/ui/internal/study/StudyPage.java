package org.flowgate.ui.internal.study;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.flowgate.model.edit.CaseContext;
import org.flowgate.ui.internal.editor.CasePage;

/** The page of the case editor on which schemes are compared over many periods. */
public final class StudyPage implements CasePage {
  private final CaseContext context;
  private Optional<StudyPanel> panel = Optional.empty();

  public StudyPage(CaseContext context) {
    this.context = context;
  }

  @Override
  public Control createControl(Composite parent) {
    panel = Optional.of(new StudyPanel(parent, context));
    return panel.get();
  }

  @Override
  public void shown() {
    panel.ifPresent(StudyPanel::cameToFront);
  }
}

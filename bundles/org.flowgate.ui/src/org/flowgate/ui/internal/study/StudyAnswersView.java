package org.flowgate.ui.internal.study;

import org.eclipse.swt.widgets.Composite;
import org.flowgate.ui.internal.comparison.views.AnswersPane;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.widgets.Controls;

/** The totals of each scheme by zone, border, technology and owner. */
final class StudyAnswersView extends StudyView {
  private final AnswersPane pane;

  StudyAnswersView(Composite parent, CaseContext context) {
    super(parent);
    pane = Controls.fill(new AnswersPane(this, context));
  }

  @Override
  void present(Stored study) {
    pane.show(study.results()::answers);
  }
}

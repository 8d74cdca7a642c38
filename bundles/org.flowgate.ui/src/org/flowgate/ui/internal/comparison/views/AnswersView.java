package org.flowgate.ui.internal.comparison.views;

import org.eclipse.swt.widgets.Composite;
import org.flowgate.report.answers.Answers;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.widgets.Controls;

/** The outcome of each scheme by zone, border, technology and owner. */
public final class AnswersView extends ResultView {
  private final AnswersPane pane;

  /** Creates the empty view. */
  public AnswersView(Composite parent, CaseContext context) {
    super(parent);
    pane = Controls.fill(new AnswersPane(this, context));
  }

  @Override
  void present(Shown shown) {
    pane.show(() -> Answers.of(shown.comparison()));
  }
}

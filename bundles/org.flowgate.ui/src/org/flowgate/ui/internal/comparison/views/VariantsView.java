package org.flowgate.ui.internal.comparison.views;

import org.eclipse.swt.widgets.Composite;
import org.flowgate.report.variants.VariantAnswers;
import org.flowgate.ui.internal.comparison.run.Run;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.variants.VariantsPane;
import org.flowgate.ui.internal.widgets.Controls;

/** The variants of the case, whichever is being edited, beside the base case. */
public final class VariantsView extends ResultView {
  private final VariantsPane pane;

  /** Creates the empty view. */
  public VariantsView(Composite parent, CaseContext context) {
    super(parent);
    pane = Controls.fill(new VariantsPane(this, context));
  }

  @Override
  void present(Shown shown) {
    Run run = shown.run();
    pane.show(
        () ->
            new VariantsPane.Source(
                VariantAnswers.of(run.whole()), run.source()::stored, run.leftOut()));
  }
}

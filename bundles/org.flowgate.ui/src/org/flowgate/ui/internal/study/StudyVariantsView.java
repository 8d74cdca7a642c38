package org.flowgate.ui.internal.study;

import org.eclipse.swt.widgets.Composite;
import org.flowgate.model.Case;
import org.flowgate.study.StudyException;
import org.flowgate.study.results.StudyResults;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.variants.VariantsPane;
import org.flowgate.ui.internal.widgets.Controls;

/** The study's totals in each variant, beside those of the base case. */
final class StudyVariantsView extends StudyView {
  private final VariantsPane pane;

  StudyVariantsView(Composite parent, CaseContext context) {
    super(parent);
    pane = Controls.fill(new VariantsPane(this, context));
  }

  @Override
  void present(Stored study) {
    StudyResults results = study.results();
    pane.show(
        () ->
            new VariantsPane.Source(
                results.variantAnswers(), () -> caseOf(results), results.variantNotes()));
  }

  private static Case caseOf(StudyResults results) {
    try {
      return results.plan().loadCase();
    } catch (StudyException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }
}

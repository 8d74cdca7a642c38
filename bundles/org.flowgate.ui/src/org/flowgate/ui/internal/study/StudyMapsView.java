package org.flowgate.ui.internal.study;

import org.eclipse.swt.widgets.Composite;
import org.flowgate.ui.internal.comparison.views.MapsPane;
import org.flowgate.ui.internal.widgets.Controls;

/** The totals of each scheme on the map. */
final class StudyMapsView extends StudyView {
  private final MapsPane pane;

  StudyMapsView(Composite parent) {
    super(parent);
    pane = Controls.fill(new MapsPane(this));
  }

  @Override
  void present(Stored study) {
    pane.show(() -> study.results().variantAnswers().answers());
  }
}

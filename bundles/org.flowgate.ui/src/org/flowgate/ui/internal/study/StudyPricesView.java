package org.flowgate.ui.internal.study;

import org.eclipse.swt.widgets.Composite;
import org.flowgate.study.results.StudyCharts;
import org.flowgate.ui.internal.comparison.views.ChartGrid;
import org.flowgate.ui.internal.widgets.Controls;

/** The price duration curves. */
final class StudyPricesView extends StudyView {
  private final ChartGrid charts = Controls.fill(new ChartGrid(this));

  StudyPricesView(Composite parent) {
    super(parent);
  }

  @Override
  void present(Stored study) {
    charts.show(StudyCharts.prices(study.results()));
  }
}

package org.flowgate.ui.internal.comparison.views;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.model.edit.CaseContext;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.content.Summary;
import org.flowgate.report.table.Table;

/** Every metric of the outcome and of the market stage. */
public final class SummaryView extends ResultView {
  private final TablePane table;
  private final ChartGrid charts;

  private record Content(Table table, List<Chart> charts) {}

  /** Creates the empty view. */
  public SummaryView(Composite parent, CaseContext context) {
    super(parent);
    SashForm columns = Sashes.of(this, SWT.HORIZONTAL);
    table = new TablePane(columns, context, false);
    charts = new ChartGrid(columns);
    table.fitWidthIn(columns, 0.4, 0.78);
  }

  @Override
  void present(Shown shown) {
    compute(
        () ->
            new Content(
                Summary.table(shown.comparison(), shown.baseline()),
                List.of(
                    shown.schemeCharts().congestionCost(), shown.schemeCharts().surplusSplit())),
        content -> {
          table.show(content.table());
          charts.show(content.charts());
        });
  }
}

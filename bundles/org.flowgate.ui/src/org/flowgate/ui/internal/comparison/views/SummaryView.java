package org.flowgate.ui.internal.comparison.views;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.content.AuditTables;
import org.flowgate.report.content.Summary;
import org.flowgate.report.table.Table;
import org.flowgate.ui.internal.context.CaseContext;

/** Every metric of the outcome and of the market stage. */
public final class SummaryView extends ResultView {
  private static final int MOST_NOTES = 4;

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
                withNotes(Summary.table(shown.comparison(), shown.baseline()), shown),
                List.of(
                    shown.schemeCharts().congestionCost(), shown.schemeCharts().surplusSplit())),
        content -> {
          table.show(content.table());
          charts.show(content.charts());
        });
  }

  /** What the schemes say of themselves often explains their columns. */
  private static Table withNotes(Table summary, Shown shown) {
    List<String> notes = AuditTables.notes(shown.comparison());
    List<String> lines = new ArrayList<>(List.of(summary.note()));
    notes.stream().limit(MOST_NOTES).forEach(lines::add);
    if (notes.size() > MOST_NOTES) {
      lines.add("The Audit tab has more messages.");
    }
    return summary.withNote(String.join("\n", lines));
  }
}

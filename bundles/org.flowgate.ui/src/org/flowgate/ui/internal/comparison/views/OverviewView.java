package org.flowgate.ui.internal.comparison.views;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.model.edit.CaseContext;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.content.ComparisonCharts;
import org.flowgate.report.content.Summary;
import org.flowgate.report.content.Verdicts;
import org.flowgate.report.table.Table;
import org.flowgate.ui.internal.comparison.run.Latest;
import org.flowgate.ui.internal.widgets.Controls;

/** The comparison at a glance: verdicts, diagrams, the summary, and who gains. */
public final class OverviewView extends ResultView {
  private final VerdictsPane verdicts;
  private final DiagramGrid diagrams;
  private final TablePane summary;
  private final ChartGrid charts;
  private final Latest drawing = new Latest(this);

  private record Content(List<Verdicts.Verdict> verdicts, Table summary, List<Chart> charts) {}

  /** Creates the empty view. */
  public OverviewView(Composite parent, CaseContext context) {
    super(parent);
    verdicts = new VerdictsPane(this);
    Controls.rule(this, true);
    SashForm rows = Sashes.of(this, SWT.VERTICAL);
    diagrams = new DiagramGrid(rows, context);
    SashForm columns = Sashes.of(rows, SWT.HORIZONTAL);
    summary = new TablePane(columns, context, false);
    charts = new ChartGrid(columns);
    rows.setWeights(52, 48);
    columns.setWeights(54, 46);
  }

  /** Diagrams come separately, since laying out a large grid must not hold up the numbers. */
  @Override
  void present(Shown shown) {
    compute(
        () -> content(shown),
        content -> {
          verdicts.show(content.verdicts());
          summary.show(content.summary());
          charts.show(content.charts());
        });
    drawing.compute(
        () -> DiagramGrid.Content.of(shown, shown.comparison().results()), diagrams::show);
  }

  private static Content content(Shown shown) {
    ComparisonCharts all = shown.charts();
    return new Content(
        Stream.concat(
                Verdicts.change(shown.comparison(), shown.baseline()).stream(),
                Verdicts.of(shown.comparison()).stream())
            .toList(),
        Summary.brief(shown.comparison(), shown.stage(), shown.baseline()),
        List.of(all.congestionCost(), all.gains(shown.baseline()).orElseGet(all::prices)));
  }
}

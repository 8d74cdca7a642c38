package org.flowgate.ui.internal.comparison.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.content.Accounts;
import org.flowgate.report.content.Baseline;
import org.flowgate.report.content.LinkedTable;
import org.flowgate.ui.internal.comparison.controls.Chooser;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/** What each participant, zone or coordinator gains, pays or produces under each scheme. */
public final class WinnersView extends ResultView {
  private final Chooser measures;
  private final Chooser groupings;
  private final TablePane table;
  private final ChartGrid charts;

  private record Content(LinkedTable table, List<Chart> charts) {}

  /** Creates the empty view. */
  public WinnersView(Composite parent, CaseContext context) {
    super(parent);
    Composite bar = Controls.bar(this, 4, Look.paper());
    List<String> names = new ArrayList<>(List.of("Gain or loss"));
    Arrays.stream(Accounts.Measure.values()).map(Accounts.Measure::label).forEach(names::add);
    measures = new Chooser(bar, "Amount", names, this::refresh);
    groupings =
        new Chooser(
            bar,
            "By",
            Arrays.stream(Accounts.Grouping.values()).map(Accounts.Grouping::label).toList(),
            this::refresh);
    Controls.rule(this, true);
    SashForm columns = Sashes.of(this, SWT.HORIZONTAL);
    table = new TablePane(columns, context, true);
    charts = new ChartGrid(columns);
    table.fitWidthIn(columns, 0.4, 0.72);
  }

  @Override
  void present(Shown shown) {
    boolean gains = measures.index() == 0;
    Accounts.Measure measure =
        gains ? Accounts.Measure.SURPLUS : Accounts.Measure.values()[measures.index() - 1];
    Accounts.Grouping grouping = Accounts.Grouping.values()[groupings.index()];
    Baseline baseline =
        gains && !shown.baseline().isSet()
            ? Baseline.firstSolved(shown.comparison())
            : shown.baseline();
    compute(
        () -> {
          LinkedTable accounts =
              Accounts.table(shown.comparison(), grouping, measure, shown.stage(), baseline);
          Chart largest = shown.elementCharts().largest(accounts.table(), baseline);
          return new Content(
              accounts,
              Stream.concat(Stream.of(largest), shown.schemeCharts().gains(baseline).stream())
                  .toList());
        },
        content -> {
          table.show(content.table());
          charts.show(content.charts());
        });
  }
}

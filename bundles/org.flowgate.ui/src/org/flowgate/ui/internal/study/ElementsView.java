package org.flowgate.ui.internal.study;

import java.util.List;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.table.Table;
import org.flowgate.study.results.StudyResults;
import org.flowgate.ui.internal.comparison.controls.Chooser;
import org.flowgate.ui.internal.comparison.views.ChartGrid;
import org.flowgate.ui.internal.comparison.views.Sashes;
import org.flowgate.ui.internal.comparison.views.TablePane;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.LiveJob;
import org.flowgate.ui.internal.widgets.Look;

/** Sums by line or by unit: one of several tables, beside charts of the largest. */
final class ElementsView extends StudyView {
  private final Function<StudyResults, List<Table>> tableMaker;
  private final Function<StudyResults, List<Chart>> chartMaker;
  private final Chooser choice;
  private final TablePane table;
  private final ChartGrid charts;
  private final LiveJob job = new LiveJob("Showing the study", this);
  private List<Table> tables = List.of();

  private record Content(List<Table> tables, List<Chart> charts) {}

  ElementsView(
      Composite parent,
      CaseContext context,
      Function<StudyResults, List<Table>> tableMaker,
      Function<StudyResults, List<Chart>> chartMaker) {
    super(parent);
    this.tableMaker = tableMaker;
    this.chartMaker = chartMaker;
    choice = new Chooser(Controls.bar(this, 2, Look.paper()), "Table", List.of(), this::showTable);
    Controls.rule(this, true);
    SashForm columns = Sashes.of(this, SWT.HORIZONTAL);
    table = new TablePane(columns, context, true);
    table.grid().setEmptyText("None in the compared periods.");
    charts = new ChartGrid(columns);
    table.fitWidthIn(columns, 0.35, 0.65);
  }

  @Override
  void present(Stored study) {
    job.request(
        0,
        () -> new Content(tableMaker.apply(study.results()), chartMaker.apply(study.results())),
        content -> {
          tables = content.tables();
          choice.setEntries(tables.stream().map(Table::title).toList());
          charts.show(content.charts());
          showTable();
        });
  }

  private void showTable() {
    table.show(tables.get(choice.index()));
  }
}

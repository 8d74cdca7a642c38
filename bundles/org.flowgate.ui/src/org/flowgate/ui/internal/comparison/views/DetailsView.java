package org.flowgate.ui.internal.comparison.views;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.content.Headings;
import org.flowgate.report.content.SchemeDetails;
import org.flowgate.report.table.Table;
import org.flowgate.ui.internal.comparison.controls.Chooser;
import org.flowgate.ui.internal.comparison.controls.VerticalScroller;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/** A scheme's own charts and tables, drawn without knowing the scheme. */
public final class DetailsView extends ResultView {
  private final Chooser schemes;
  private final Chooser titles;
  private final SashForm rows;
  private final VerticalScroller scroller;
  private final ChartGrid charts;
  private final SashForm lower;
  private final TablePane figures;
  private final Composite right;
  private final TablePane table;
  private final Runnable fitRows;
  private List<Table> tables = List.of();

  private record Content(List<Chart> charts, Table figures, List<Table> tables) {}

  /** Creates the empty view. */
  public DetailsView(Composite parent, CaseContext context) {
    super(parent);
    schemes = new Chooser(Controls.bar(this, 2, Look.paper()), "Scheme", List.of(), this::refresh);
    Controls.rule(this, true);
    rows = Sashes.of(this, SWT.VERTICAL);
    scroller = new VerticalScroller(rows);
    charts = new ChartGrid(scroller);
    lower = Sashes.of(rows, SWT.HORIZONTAL);
    figures = new TablePane(lower, context, false);
    figures.grid().setEmptyText("No scheme in this comparison has details of its own.");
    figures.fitWidthIn(lower, 0.2, 0.45);
    right = Controls.box(lower, 1, Look.paper());
    titles = new Chooser(Controls.bar(right, 2, Look.paper()), "Table", List.of(), this::showTable);
    table = Controls.fill(new TablePane(right, context, true));
    fitRows =
        Sashes.fitFirst(
            rows, () -> charts.computeSize(rows.getSize().x, SWT.DEFAULT).y, 0.48, 0.64);
  }

  @Override
  void present(Shown shown) {
    List<SchemeResult> detailed =
        shown.comparison().results().stream().filter(r -> !r.details().isEmpty()).toList();
    schemes.setEntries(detailed.stream().map(Headings::of).toList());
    if (detailed.isEmpty()) {
      compute(() -> new Content(List.of(), Table.of("", 0), List.of()), this::showContent);
    } else {
      SchemeResult result = detailed.get(schemes.index());
      compute(
          () ->
              new Content(
                  SchemeDetails.charts(result.details()),
                  SchemeDetails.figures(result.details()),
                  SchemeDetails.ownTables(result.details())),
          this::showContent);
    }
  }

  private void showContent(Content content) {
    tables = content.tables();
    titles.setEntries(tables.stream().map(Table::title).toList());
    charts.show(content.charts());
    fitRows.run();
    scroller.show(charts);
    figures.show(content.figures());
    boolean noFigures = content.figures().rowCount() == 0;
    lower.setMaximizedControl(tables.isEmpty() ? figures : noFigures ? right : null);
    rows.setMaximizedControl(
        content.charts().isEmpty() ? lower : tables.isEmpty() && noFigures ? scroller : null);
    showTable();
  }

  private void showTable() {
    table.show(tables.isEmpty() ? Table.of("", 0) : tables.get(titles.index()));
  }
}

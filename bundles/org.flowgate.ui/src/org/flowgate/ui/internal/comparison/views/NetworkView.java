package org.flowgate.ui.internal.comparison.views;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.content.LimitTables;
import org.flowgate.report.content.LinkedTable;
import org.flowgate.report.content.NetworkTables;
import org.flowgate.report.table.Table;
import org.flowgate.ui.internal.comparison.controls.Chooser;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/** The limits that bind with their rents, above the flows or voltages of the whole network. */
public final class NetworkView extends ResultView {
  private static final List<String> SUBJECTS = List.of("Flows", "Shadow prices", "Voltages");

  private final TablePane rents;
  private final ChartGrid charts;
  private final Chooser subjects;
  private final TablePane network;

  private record Content(LinkedTable rents, Chart chart, LinkedTable network) {}

  /** Creates the empty view. */
  public NetworkView(Composite parent, CaseContext context) {
    super(parent);
    SashForm rows = Sashes.of(this, SWT.VERTICAL);
    SashForm upper = Sashes.of(rows, SWT.HORIZONTAL);
    rents = new TablePane(upper, context, true);
    charts = new ChartGrid(upper);
    rents.fitWidthIn(upper, 0.5, 0.65);
    rents.grid().setEmptyText("No limit binds.");
    Composite lower = Controls.box(rows, 1, Look.paper());
    subjects = new Chooser(Controls.bar(lower, 2, Look.paper()), "Table", SUBJECTS, this::refresh);
    network = Controls.fill(new TablePane(lower, context, true));
    rows.setWeights(44, 56);
  }

  @Override
  void present(Shown shown) {
    Comparison comparison = shown.comparison();
    boolean ac = comparison.results().stream().anyMatch(SchemeResult::isAc);
    subjects.setEntries(SUBJECTS.subList(0, ac ? 3 : 2));
    int subject = subjects.index();
    compute(
        () ->
            new Content(
                LimitTables.rents(comparison),
                shown.elementCharts().rents(),
                table(shown, subject)),
        content -> {
          rents.show(content.rents());
          charts.show(List.of(content.chart()));
          network.show(content.network());
        });
  }

  private static LinkedTable table(Shown shown, int subject) {
    return switch (subject) {
      case 0 -> NetworkTables.flows(shown.comparison(), shown.stage());
      case 1 -> LimitTables.shadowPrices(shown.comparison());
      default ->
          NetworkTables.voltages(shown.comparison(), shown.stage())
              .orElse(LinkedTable.unlinked(Table.of("Voltages", 0)));
    };
  }
}

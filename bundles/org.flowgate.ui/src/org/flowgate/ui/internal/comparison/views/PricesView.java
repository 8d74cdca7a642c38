package org.flowgate.ui.internal.comparison.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.flowgate.grid.Grid;
import org.flowgate.market.ElementRef;
import org.flowgate.market.Stage;
import org.flowgate.market.result.PriceExplanation;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.content.Headings;
import org.flowgate.report.content.LimitTables;
import org.flowgate.report.content.LinkedTable;
import org.flowgate.report.content.NetworkTables;
import org.flowgate.report.table.Table;
import org.flowgate.ui.internal.comparison.controls.Chooser;
import org.flowgate.ui.internal.comparison.run.Latest;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/** The price at every bus, and why the selected bus has its price. */
public final class PricesView extends ResultView {
  private final CaseContext context;
  private final TablePane prices;
  private final Label question;
  private final Chooser schemes;
  private final TablePane explanation;
  private final ChartGrid charts;
  private final ChartGrid parts;
  private final Latest explaining = new Latest(this);
  private Optional<Shown> current = Optional.empty();
  private List<SchemeResult> priced = List.of();
  private Optional<String> busId = Optional.empty();

  private record Content(LinkedTable prices, Chart chart) {}

  /** Creates the empty view. */
  public PricesView(Composite parent, CaseContext context) {
    super(parent);
    this.context = context;
    SashForm columns = Sashes.of(this, SWT.HORIZONTAL);
    SashForm left = Sashes.of(columns, SWT.VERTICAL);
    prices = new TablePane(left, context, true);
    charts = new ChartGrid(left);
    SashForm rows = Sashes.of(columns, SWT.VERTICAL);
    Composite why = Controls.box(rows, 1, Look.paper());
    Composite bar = Controls.bar(why, 3, Look.paper());
    question = Controls.across(Controls.label(bar, "", Look.ink()));
    question.setFont(Look.bold());
    schemes = new Chooser(bar, "Scheme", List.of(), this::explain);
    Controls.rule(why, true);
    explanation = Controls.fill(new TablePane(why, context, false));
    explanation.grid().setEmptyText("There is no price to explain.");
    parts = new ChartGrid(rows);
    prices.fitWidthIn(columns, 0.55, 0.62);
    prices.grid().onSelection(selected -> followClickedColumn());
    Controls.whileAlive(
        this,
        context
            .selection()
            .watch(
                elements -> {
                  if (followSelectedBus()) {
                    explain();
                  }
                }));
    followSelectedBus();
  }

  @Override
  void present(Shown shown) {
    current = Optional.of(shown);
    priced =
        shown.comparison().results().stream().filter(r -> shown.stage().of(r).isPresent()).toList();
    schemes.setEntries(priced.stream().map(Headings::of).toList());
    compute(
        () ->
            new Content(
                NetworkTables.prices(shown.comparison(), shown.stage(), shown.baseline()),
                shown.elementCharts().prices()),
        content -> {
          prices.show(content.prices());
          charts.show(List.of(content.chart()));
        });
    explain();
  }

  /**
   * Selecting a limit in the explanation must not lose the bus, so other selections are ignored.
   */
  private boolean followSelectedBus() {
    Optional<String> selected =
        ElementRefs.of(context.selection().get()).stream()
            .filter(ref -> ref.kind() == ElementRef.Kind.BUS)
            .map(ElementRef::id)
            .findFirst();
    if (selected.isPresent()) {
      busId = selected;
    }
    return selected.isPresent();
  }

  private void followClickedColumn() {
    List<Integer> columns = prices.grid().selectedColumns();
    if (columns.size() == 1) {
      String title = prices.grid().columns().get(columns.get(0)).title();
      int index = priced.stream().map(Headings::of).toList().indexOf(title);
      if (index >= 0 && index != schemes.index()) {
        schemes.select(index);
        explain();
      }
    }
  }

  private void explain() {
    Optional<StageResult> stage =
        current
            .filter(shown -> !priced.isEmpty())
            .flatMap(shown -> shown.stage().of(priced.get(schemes.index())));
    Optional<Grid> grid = current.map(shown -> shown.comparison().grid());
    Optional<String> wanted = busId;
    explaining.compute(
        () ->
            stage
                .flatMap(s -> explanationOf(grid.orElseThrow(), s.traded(), wanted))
                .orElse(LinkedTable.unlinked(Table.of("", 0))),
        table -> {
          question.setText(Controls.literal(table.table().title()));
          explanation.show(table);
          parts.show(
              table.table().rowCount() == 0
                  ? List.of()
                  : List.of(LimitTables.partsChart(table.table())));
        });
  }

  private static Optional<LinkedTable> explanationOf(Grid grid, Stage stage, Optional<String> id) {
    return grid.network().buses().stream()
        .filter(bus -> id.equals(Optional.of(bus.id())))
        .findFirst()
        .or(() -> LimitTables.dearestBus(grid, stage))
        .map(
            bus ->
                LimitTables.explanation(
                    grid,
                    "Why this price at bus " + bus.id() + "?",
                    PriceExplanation.of(stage, bus.index())));
  }
}

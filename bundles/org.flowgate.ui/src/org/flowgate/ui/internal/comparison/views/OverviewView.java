package org.flowgate.ui.internal.comparison.views;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.content.SchemeCharts;
import org.flowgate.report.content.Summary;
import org.flowgate.report.content.Verdicts;
import org.flowgate.report.table.Table;
import org.flowgate.ui.internal.comparison.run.Latest;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.widgets.Controls;

/** The comparison at a glance: verdicts, diagrams, the main figures, and who gains. */
public final class OverviewView extends ResultView {
  /** With more schemes the diagrams would be stamps, so a row for each scheme takes their place. */
  private static final int MOST_DIAGRAMS = 6;

  /** So few diagrams get the full height, beside the figures rather than above them. */
  private static final int MOST_LARGE_DIAGRAMS = 2;

  private static final int LOWEST_CHARTS = 190;
  private static final int SCROLL_BAR = 16;

  private final VerdictsPane verdicts;
  private final DiagramGrid diagrams;
  private final TablePane summary;
  private final TablePane league;
  private final SashForm rows;
  private final SashForm upper;
  private final SashForm lower;
  private final ChartGrid charts;
  private final Runnable fitRows;
  private final Runnable fitSummary;
  private final Latest drawing = new Latest(this);

  /** With none, the diagrams that show why get all the room. */
  private boolean anyFigures = true;

  private record Content(List<Verdicts.Verdict> verdicts, Table summary, List<Chart> charts) {}

  /** Creates the empty view. */
  public OverviewView(Composite parent, CaseContext context) {
    super(parent);
    verdicts = new VerdictsPane(this);
    Controls.rule(this, true);
    rows = Sashes.of(this, SWT.VERTICAL);
    upper = Sashes.of(rows, SWT.HORIZONTAL);
    diagrams = new DiagramGrid(upper, context);
    league = new TablePane(upper, context, false);
    upper.setMaximizedControl(diagrams);
    lower = Sashes.of(rows, SWT.HORIZONTAL);
    summary = new TablePane(lower, context, false);
    charts = new ChartGrid(lower);
    fitRows = Sashes.fitFirst(rows, this::upperSize, 0.42, 0.7);
    fitSummary = Sashes.fitFirst(lower, this::summarySize, 0.25, 0.7);
    rows.addListener(SWT.Resize, event -> dropCrampedCharts());
  }

  /** In a low window, the rows of all the schemes matter more than charts too small to read. */
  private void dropCrampedCharts() {
    int spare = rows.getSize().y - league.heightForAllRows();
    boolean cramped = upper.getMaximizedControl() == league && spare < LOWEST_CHARTS;
    rows.setMaximizedControl(cramped || !anyFigures ? upper : null);
  }

  private int summarySize() {
    return lower.getOrientation() == SWT.VERTICAL
        ? summary.heightForAllRows()
        : summary.grid().widthForAllColumns();
  }

  private int upperSize() {
    if (upper.getMaximizedControl() == league) {
      return league.heightForAllRows() + SCROLL_BAR;
    }
    Point size = rows.getSize();
    if (rows.getOrientation() == SWT.HORIZONTAL) {
      return size.x - summary.grid().widthForAllColumns() - 12;
    }
    int besideSummary = Math.max(size.y * 45 / 100, size.y - summary.heightForAllRows() - 8);
    return Math.min(besideSummary, diagrams.heightForOneRow(size.x));
  }

  /** Diagrams come separately, since laying out a large grid must not hold up the numbers. */
  @Override
  void present(Shown shown) {
    List<SchemeResult> results = shown.comparison().results();
    boolean many = results.size() > MOST_DIAGRAMS;
    boolean few = results.size() <= MOST_LARGE_DIAGRAMS;
    compute(
        () -> content(shown, many),
        content -> {
          verdicts.show(content.verdicts());
          anyFigures = results.stream().anyMatch(result -> shown.stage().of(result).isPresent());
          rows.setOrientation(few ? SWT.HORIZONTAL : SWT.VERTICAL);
          lower.setOrientation(few ? SWT.VERTICAL : SWT.HORIZONTAL);
          upper.setMaximizedControl(many ? league : diagrams);
          lower.setMaximizedControl(many ? charts : null);
          (many ? league : summary).show(content.summary());
          charts.show(content.charts());
          fitRows.run();
          fitSummary.run();
          dropCrampedCharts();
        });
    if (!many) {
      drawing.compute(
          () -> DiagramGrid.Content.of(shown, results).map(all -> few ? all : all.brief()),
          drawn -> {
            diagrams.show(drawn);
            fitRows.run();
          });
    }
  }

  private static Content content(Shown shown, boolean many) {
    Comparison comparison = shown.comparison();
    List<Verdicts.Verdict> verdicts = new ArrayList<>(Verdicts.of(comparison));
    Verdicts.change(comparison, shown.baseline()).ifPresent(change -> verdicts.add(0, change));
    SchemeCharts totals = shown.schemeCharts();
    if (many) {
      Table table = Summary.briefByScheme(comparison, shown.stage(), shown.baseline());
      return new Content(verdicts, table, totals.all(shown.baseline()));
    }
    List<Chart> charts =
        totals
            .gains(shown.baseline())
            .map(gains -> List.of(totals.congestionCost(), gains))
            .orElseGet(
                () -> List.of(shown.elementCharts().prices(), shown.elementCharts().dispatch()));
    return new Content(
        verdicts, Summary.brief(comparison, shown.stage(), shown.baseline()), charts);
  }
}

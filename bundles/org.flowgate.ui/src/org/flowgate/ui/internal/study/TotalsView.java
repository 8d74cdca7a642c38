package org.flowgate.ui.internal.study;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.market.Wording;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.content.Verdicts;
import org.flowgate.report.table.Tone;
import org.flowgate.study.results.StudyCharts;
import org.flowgate.study.results.StudyTables;
import org.flowgate.ui.internal.comparison.views.ChartGrid;
import org.flowgate.ui.internal.comparison.views.Sashes;
import org.flowgate.ui.internal.comparison.views.TablePane;
import org.flowgate.ui.internal.comparison.views.VerdictsPane;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.widgets.Controls;

/** The conclusions, and each scheme's cost and split of the surplus. */
final class TotalsView extends StudyView {
  private final VerdictsPane verdicts;
  private final TablePane table;
  private final ChartGrid charts;

  TotalsView(Composite parent, CaseContext context) {
    super(parent);
    verdicts = new VerdictsPane(this);
    Controls.rule(this, true);
    SashForm columns = Sashes.of(this, SWT.HORIZONTAL);
    table = new TablePane(columns, context, false);
    charts = new ChartGrid(columns);
    table.fitWidthIn(columns, 0.35, 0.68);
  }

  @Override
  void present(Stored study) {
    verdicts.show(
        Stream.concat(inputWarning(study.results().plan().notes()), study.verdicts().stream())
            .toList());
    table.show(StudyTables.totals(study.results()));
    List<Chart> money = StudyCharts.money(study.results());
    // A single scheme has no rival to be drawn against, but it has prices.
    charts.show(money.isEmpty() ? StudyCharts.prices(study.results()) : money);
  }

  private static Stream<Verdicts.Verdict> inputWarning(List<String> notes) {
    String text =
        "The Assumptions tab has " + Wording.count(notes.size(), "warning") + " about the input.";
    return notes.isEmpty()
        ? Stream.empty()
        : Stream.of(new Verdicts.Verdict("Input", text, Tone.NOTICE, List.of()));
  }
}

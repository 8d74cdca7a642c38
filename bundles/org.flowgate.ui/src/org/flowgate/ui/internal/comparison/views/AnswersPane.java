package org.flowgate.ui.internal.comparison.views;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.report.answers.AnswerSheet;
import org.flowgate.report.answers.Answers;
import org.flowgate.report.table.Table;
import org.flowgate.ui.internal.comparison.controls.Chooser;
import org.flowgate.ui.internal.comparison.run.Latest;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/** Gains, and sums by zone, border, technology and owner: the same for one period and a study. */
public final class AnswersPane extends Composite {
  private final Chooser choice;
  private final TablePane table;
  private final ChartGrid charts;
  private final Latest latest = new Latest(this);
  private List<AnswerSheet> sheets = List.of();

  /** Creates the empty pane. */
  public AnswersPane(Composite parent, CaseContext context) {
    super(parent, SWT.NONE);
    setBackground(Look.paper());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    choice = new Chooser(Controls.bar(this, 2, Look.paper()), "Table", List.of(), this::showChosen);
    Controls.rule(this, true);
    SashForm columns = Sashes.of(this, SWT.HORIZONTAL);
    table = new TablePane(columns, context, false);
    table
        .grid()
        .setEmptyText(
            "Give the case zones, or its units technologies or owners, to see sums by them.");
    charts = new ChartGrid(columns);
    table.fitWidthIn(columns, 0.35, 0.65);
  }

  /** Works the answers out in a job, and then shows them. */
  public void show(Supplier<Answers> answers) {
    latest.compute(
        () -> AnswerSheet.of(answers.get()),
        made -> {
          sheets = made;
          choice.setEntries(made.stream().map(sheet -> sheet.table().title()).toList());
          showChosen();
        });
  }

  private void showChosen() {
    AnswerSheet sheet =
        sheets.isEmpty() ? new AnswerSheet(Table.of("", 0), List.of()) : sheets.get(choice.index());
    table.show(sheet.table());
    charts.show(sheet.charts());
  }
}

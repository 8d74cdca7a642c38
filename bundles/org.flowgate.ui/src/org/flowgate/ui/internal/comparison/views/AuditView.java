package org.flowgate.ui.internal.comparison.views;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.flowgate.report.content.AuditTables;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/** The audit's findings, why schemes failed, and their messages. */
public final class AuditView extends ResultView {
  private final TablePane table;
  private final Label fullText;

  /** Creates the empty view; {@code auditOutages} is told when the user asks for the N-1 audit. */
  public AuditView(Composite parent, CaseContext context, Consumer<Boolean> auditOutages) {
    super(parent);
    Button outages = new Button(Controls.bar(this, 1, Look.paper()), SWT.CHECK);
    outages.setText("Check each outcome against every single branch outage (N-1)");

    outages.addListener(SWT.Selection, event -> auditOutages.accept(outages.getSelection()));
    table = Controls.fill(new TablePane(this, context, true));
    Controls.rule(this, true);
    fullText = Controls.paragraph(Controls.bar(this, 1, Look.panel()), "", Look.ink());
    table.grid().onSelection(this::showFullText);
  }

  @Override
  void present(Shown shown) {
    compute(
        () -> AuditTables.findings(shown.comparison()),
        findings -> {
          table.show(findings);
          showFullText(table.grid().selection());
        });
  }

  private void showFullText(List<Integer> rows) {
    int last = table.grid().columns().size() - 1;
    fullText.setText(
        rows.isEmpty()
            ? "Select a row to read it in full."
            : Controls.literal(table.grid().columns().get(last).textOf(rows.get(0))));
    layout(true, true);
  }
}

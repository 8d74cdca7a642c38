package org.flowgate.ui.internal.powerflow;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.flowgate.market.Wording;
import org.flowgate.report.content.LinkedTable;
import org.flowgate.report.powerflow.NetworkReport.Remark;
import org.flowgate.ui.internal.comparison.views.Tones;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/** Some sentences over some tables, one table at a time. */
public final class FindingsPane extends Composite {
  private static final int MOST_REMARKS = 8;

  private final Composite remarks;
  private final FlowTabs tabs;

  public FindingsPane(Composite parent, CaseContext context) {
    super(parent, SWT.NONE);
    setBackground(Look.paper());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    remarks = Controls.bar(this, 1, Look.paper());
    GridLayoutFactory.fillDefaults().margins(10, 8).spacing(0, 3).applyTo(remarks);
    Controls.rule(this, true);
    tabs = Controls.fill(new FlowTabs(this, context));
  }

  public void show(List<Remark> sentences, List<LinkedTable> tables) {
    Stream.of(remarks.getChildren()).forEach(Control::dispose);
    sentences.stream()
        .limit(MOST_REMARKS)
        .forEach(remark -> Controls.paragraph(remarks, remark.text(), Tones.colour(remark.tone())));
    if (sentences.size() > MOST_REMARKS) {
      Controls.paragraph(
          remarks,
          "The report has "
              + Wording.count(sentences.size() - MOST_REMARKS, "further remark")
              + ".",
          Look.muted());
    }
    List<LinkedTable> filled =
        tables.stream().filter(linked -> linked.table().rowCount() > 0).toList();
    tabs.show(filled);
    tabs.setVisible(!filled.isEmpty());
    layout(true, true);
  }
}

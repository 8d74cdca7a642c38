package org.flowgate.ui.internal.comparison.views;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.flowgate.diagram.DiagramViewer;
import org.flowgate.diagram.ViewLink;
import org.flowgate.drawing.oneline.OneLine;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.report.content.Headings;
import org.flowgate.report.table.Cell;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/** One scheme's name and cost above its diagram, or above the reason why it has none. */
final class SchemeCard extends Composite {
  private final Label title;
  private final Label figure;
  private final Label reason;
  private final DiagramViewer viewer;

  SchemeCard(Composite parent, ViewLink link) {
    super(parent, SWT.NONE);
    setBackground(Look.paper());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    Composite header = Controls.bar(this, 1, Look.panel());
    ((GridLayout) header.getLayout()).verticalSpacing = 0;
    title = Controls.across(Controls.label(header, "", Look.ink()));
    title.setFont(Look.bold());
    figure = Controls.across(Controls.label(header, "", Look.muted()));
    reason = Controls.paragraph(Controls.bar(this, 1, Look.paper()), "", Look.muted());
    viewer = new DiagramViewer(this, link);
    viewer.setLegendVisible(false);
    Controls.fill(viewer.control());
  }

  void show(SchemeResult result, Cell headline, OneLine diagram, Overlay overlay) {
    title.setText(Controls.literal(Headings.of(result)));
    figure.setText(headline.text());
    figure.setForeground(Tones.colour(headline.tone()));
    figure.setToolTipText(
        Controls.literal(result.isSolved() ? "Congestion cost" : Headings.reason(result)));
    boolean drawn = !overlay.marks().isEmpty();
    reason.setText(Controls.literal(Headings.reason(result)));
    Controls.include(reason.getParent(), !drawn);
    Controls.include(viewer.control(), drawn);
    viewer.show(diagram, overlay);
    layout(true, true);
  }
}

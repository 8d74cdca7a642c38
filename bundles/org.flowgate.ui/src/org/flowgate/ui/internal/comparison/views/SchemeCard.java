package org.flowgate.ui.internal.comparison.views;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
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
  private final CLabel title;
  private final CLabel figure;
  private final Label reason;
  private final DiagramViewer viewer;

  SchemeCard(Composite parent, ViewLink link) {
    super(parent, SWT.NONE);
    setBackground(Look.paper());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    Composite header = Controls.bar(this, 1, Look.panel());
    ((GridLayout) header.getLayout()).verticalSpacing = 0;
    title = line(header);
    title.setFont(Look.bold());
    figure = line(header);
    reason = Controls.paragraph(Controls.bar(this, 1, Look.paper()), "", Look.muted());
    viewer = new DiagramViewer(this, link);
    viewer.setLegendVisible(false);
    Controls.fill(viewer.control());
  }

  /** Unlike a plain label, it marks where a text that is too long is cut. */
  private static CLabel line(Composite header) {
    CLabel line = new CLabel(header, SWT.NONE);
    line.setMargins(0, 0, 0, 0);
    line.setBackground(header.getBackground());
    line.setForeground(Look.ink());
    return Controls.across(line);
  }

  void show(SchemeResult result, Cell headline, OneLine diagram, Overlay overlay) {
    title.setText(Controls.literal(Headings.of(result)));
    figure.setText(headline.text());
    figure.setForeground(Tones.colour(headline.tone()));
    figure.setToolTipText(
        Controls.literal(
            result.isSolved() ? "Congestion cost: " + headline.text() : Headings.reason(result)));
    boolean drawn = !overlay.marks().isEmpty();
    reason.setText(Controls.literal(Headings.reason(result)));
    Controls.include(reason.getParent(), !drawn);
    Controls.include(viewer.control(), drawn);
    viewer.show(diagram, overlay);
    layout(true, true);
  }
}

package org.flowgate.ui.internal.comparison.views;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.flowgate.diagram.DiagramViewer;
import org.flowgate.diagram.ViewLink;
import org.flowgate.drawing.oneline.OneLine;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.report.content.Headings;
import org.flowgate.report.content.StageChoice;
import org.flowgate.report.table.Quantity;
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

  void show(
      SchemeResult result, StageChoice stage, boolean cheapest, OneLine diagram, Overlay overlay) {
    title.setText(Controls.literal(Headings.of(result)));
    boolean solved = stage.of(result).isPresent();
    double overload = stage.metric(result, Metric.OVERLOAD);
    String cost = Quantity.MONEY.withUnit(stage.metric(result, Metric.CONGESTION_COST));
    if (!solved) {
      showFigure(Headings.status(result), Look.error());
    } else if (overload > 0) {
      showFigure(cost + ", " + Quantity.POWER.withUnit(overload) + " overload", Look.error());
    } else {
      showFigure(cheapest ? cost + ", least cost" : cost, cheapest ? Look.accent() : Look.ink());
    }
    figure.setToolTipText(Controls.literal(solved ? "Congestion cost" : Headings.reason(result)));
    boolean drawn = solved || !result.causes().isEmpty();
    reason.setText(Controls.literal(Headings.reason(result)));
    Controls.include(reason.getParent(), !drawn);
    Controls.include(viewer.control(), drawn);
    viewer.show(diagram, overlay);
    layout(true, true);
  }

  private void showFigure(String text, Color colour) {
    figure.setText(text);
    figure.setForeground(colour);
  }
}

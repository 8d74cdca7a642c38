package org.flowgate.ui.internal.comparison.views;

import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.ui.internal.comparison.controls.VerticalScroller;
import org.flowgate.ui.internal.widgets.Controls;

/** All the charts that set the schemes side by side. */
public final class ChartsView extends ResultView {
  private final VerticalScroller scroller;
  private final ChartGrid charts;

  /** Creates the empty view. */
  public ChartsView(Composite parent) {
    super(parent);
    scroller = Controls.fill(new VerticalScroller(this));
    charts = new ChartGrid(scroller);
  }

  @Override
  void present(Shown shown) {
    compute(
        () ->
            Stream.concat(
                    shown.schemeCharts().all(shown.baseline()).stream(),
                    shown.elementCharts().all().stream())
                .toList(),
        all -> {
          charts.show(all);
          scroller.show(charts);
        });
  }
}

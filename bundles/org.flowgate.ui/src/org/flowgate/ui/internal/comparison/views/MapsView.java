package org.flowgate.ui.internal.comparison.views;

import org.eclipse.swt.widgets.Composite;
import org.flowgate.report.variants.VariantAnswers;
import org.flowgate.ui.internal.widgets.Controls;

/** The outcome of each scheme on the map, in the base case and in each variant. */
public final class MapsView extends ResultView {
  private final MapsPane pane;

  /** Creates the empty view. */
  public MapsView(Composite parent) {
    super(parent);
    pane = Controls.fill(new MapsPane(this));
  }

  @Override
  void present(Shown shown) {
    pane.show(() -> VariantAnswers.of(shown.run().whole()).answers());
  }
}

package org.flowgate.ui.internal.comparison.views;

import org.flowgate.market.result.Comparison;
import org.flowgate.report.content.Baseline;
import org.flowgate.report.content.ElementCharts;
import org.flowgate.report.content.SchemeCharts;
import org.flowgate.report.content.StageChoice;
import org.flowgate.ui.internal.comparison.run.Run;

/** What every view is asked to show: a run, which of its stages, and against what. */
public record Shown(Run run, StageChoice stage, Baseline baseline) {
  Comparison comparison() {
    return run.comparison();
  }

  ElementCharts elementCharts() {
    return new ElementCharts(comparison(), stage);
  }

  SchemeCharts schemeCharts() {
    return new SchemeCharts(comparison(), stage);
  }
}

package org.flowgate.ui.internal.comparison.views;

import org.flowgate.market.result.Comparison;
import org.flowgate.report.content.Baseline;
import org.flowgate.report.content.ComparisonCharts;
import org.flowgate.report.content.StageChoice;
import org.flowgate.ui.internal.comparison.run.Run;

/** What every view is asked to show: a run, which of its stages, and against what. */
public record Shown(Run run, StageChoice stage, Baseline baseline) {
  Comparison comparison() {
    return run.comparison();
  }

  ComparisonCharts charts() {
    return new ComparisonCharts(comparison(), stage);
  }
}

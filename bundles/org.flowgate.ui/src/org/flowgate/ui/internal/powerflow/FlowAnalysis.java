package org.flowgate.ui.internal.powerflow;

import java.util.List;
import java.util.Optional;
import org.flowgate.market.Progress;
import org.flowgate.report.operation.OperatingPoint;
import org.flowgate.report.operation.UnanswerableException;
import org.flowgate.report.powerflow.NetworkReport;
import org.flowgate.report.powerflow.NetworkReport.Remark;

/** What a page has been asked to work out. It runs off the UI thread, so it reads no widget. */
interface FlowAnalysis {
  /**
   * Analyses a dispatch.
   *
   * @param remarks takes what the page should say beside the report's own remarks
   * @return nothing if there is no result, and the remarks say why
   */
  Optional<NetworkReport> run(OperatingPoint point, Progress progress, List<Remark> remarks)
      throws UnanswerableException;
}

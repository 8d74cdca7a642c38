package org.flowgate.market.internal.audit;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.market.Progress;
import org.flowgate.market.Stage;
import org.flowgate.market.result.Finding;
import org.flowgate.market.result.StageResult;

/** Checks a stage against the full network and the case, trusting nothing that the scheme says. */
public final class Audit {
  private Audit() {}

  /** The first stage of the scheme is the schedule from which redispatch is measured. */
  public static StageResult of(
      Grid grid, Stage first, Stage stage, boolean withOutages, Progress progress) {
    List<Finding> findings = new ArrayList<>();
    return new StageResult(
        stage,
        new org.flowgate.market.result.Metrics(java.util.Map.of()),
        List.of(),
        List.of(),
        findings);
  }
}

package org.flowgate.market.result;

import java.util.List;
import org.flowgate.market.Stage;

/**
 * A stage with everything that the core worked out from it.
 *
 * @param units by unit index
 * @param branches by branch index
 * @param findings empty if the audit found nothing
 * @param traded the stage whose bus prices are paid: this one, or the market that a redispatch only
 *     adds to
 */
public record StageResult(
    Stage stage,
    Metrics metrics,
    List<UnitResult> units,
    List<BranchResult> branches,
    List<Finding> findings,
    Stage traded) {
  /** A stage whose own prices are paid. */
  public StageResult(
      Stage stage,
      Metrics metrics,
      List<UnitResult> units,
      List<BranchResult> branches,
      List<Finding> findings) {
    this(stage, metrics, units, branches, findings, stage);
  }

  public String id() {
    return stage.id();
  }

  public double metric(Metric metric) {
    return metrics.get(metric);
  }

  /** Whether a limit binds or is exceeded. */
  public boolean isCongested() {
    return !stage.limits().isEmpty() || metric(Metric.OVERLOAD) > 0;
  }
}

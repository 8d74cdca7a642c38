package org.flowgate.market.result;

import java.util.List;
import org.flowgate.market.Stage;

/**
 * A stage with everything that the core worked out from it.
 *
 * @param units by unit index
 * @param branches by branch index
 * @param findings empty if the audit found nothing
 */
public record StageResult(
    Stage stage,
    Metrics metrics,
    List<UnitResult> units,
    List<BranchResult> branches,
    List<Finding> findings) {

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

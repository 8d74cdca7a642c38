package org.flowgate.market.internal.audit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.flowgate.grid.Grid;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.Stage;
import org.flowgate.market.result.BranchResult;
import org.flowgate.market.result.Finding;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.Metrics;
import org.flowgate.market.result.StageResult;

/** Checks a stage against the full network and the case, trusting nothing that the scheme says. */
public final class Audit {
  private Audit() {}

  /**
   * Audits one stage.
   *
   * @param first the scheme's first stage, from which redispatch is measured
   * @param withOutages whether to check every single branch outage too
   */
  public static StageResult of(SchemeContext run, Stage first, Stage stage, boolean withOutages) {
    Grid grid = run.grid();
    List<Finding> findings = new ArrayList<>();
    Map<Metric, Double> metrics = new EnumMap<>(Metric.class);
    BoundsCheck.check(grid, stage, findings);
    Flows flows =
        stage.isAc() ? AcCheck.flows(grid, stage, findings) : DcCheck.flows(grid, stage, findings);
    Accounts accounts = new Accounts(grid, first, stage);
    accounts.measure(metrics, FreeMarket.netCost(grid, run.options()));
    MoneyCheck.check(grid, stage, flows, metrics, findings);
    LimitCheck limits = new LimitCheck(grid.network(), stage, flows, findings);
    List<BranchResult> branches = limits.check();
    metrics.put(Metric.OVERLOAD, limits.overloadMw());
    metrics.put(Metric.LOSSES, flows.lossesMw());
    if (withOutages) {
      metrics.put(
          Metric.OUTAGE_OVERLOAD,
          OutageCheck.check(grid.network(), flows, findings, run.progress()));
    }
    return new StageResult(
        stage, new Metrics(Map.copyOf(metrics)), accounts.units(), branches, List.copyOf(findings));
  }
}

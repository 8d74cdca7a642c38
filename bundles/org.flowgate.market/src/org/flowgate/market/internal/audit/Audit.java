package org.flowgate.market.internal.audit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.market.Cause;
import org.flowgate.market.ElementRef;
import org.flowgate.market.Operation;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.Stage;
import org.flowgate.market.Wording;
import org.flowgate.market.result.BranchResult;
import org.flowgate.market.result.Finding;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.Metrics;
import org.flowgate.market.result.StageResult;

/**
 * Checks the stages of one run against the full network and the case, trusting nothing that the
 * scheme says.
 */
public final class Audit {
  private final SchemeContext run;
  private final boolean everyOutage;
  private final Optional<CoupledPeriod> coupled;
  private final List<StageResult> earlier = new ArrayList<>();

  /** Starts the audit of a run, whose outcome is checked against every single outage if asked. */
  public Audit(SchemeContext run, boolean everyOutage, Optional<CoupledPeriod> coupled) {
    this.coupled = coupled;
    this.run = run;
    this.everyOutage = everyOutage;
  }

  /** Audits the run's next stage. Redispatch is measured from the first. */
  public StageResult next(Stage stage, boolean isOutcome) {
    Grid grid = run.grid();
    List<Finding> findings = new ArrayList<>();
    Map<Metric, Double> metrics = new EnumMap<>(Metric.class);
    BoundsCheck.check(grid, stage, findings);
    if (coupled.isEmpty() && stage.operation() != Operation.NONE) {
      findings.add(
          new Finding(
              Finding.Check.COUPLING,
              true,
              "The stage commits units or schedules storage, but its period stands alone.",
              List.of(),
              Double.NaN));
    }
    Grid operated = RemedyCheck.check(grid, stage, findings);
    Flows flows =
        stage.isAc()
            ? AcCheck.flows(operated, stage, findings)
            : DcCheck.flows(operated, stage, findings);
    BalancingCheck.check(grid, stage, flows, findings);
    ShedCheck.check(grid, stage, run.options(), findings);
    coupled.ifPresent(period -> CouplingCheck.check(period, earlier.size(), stage, findings));
    PaymentTrail trail = new PaymentTrail(grid, earlier, stage);
    trail.measure(metrics);
    SidePayments side =
        new SidePayments(stage, trail.traded(), coupled.filter(period -> isOutcome));
    side.measure(grid, metrics);
    UnitAccounts accounts =
        new UnitAccounts(grid, earlier.isEmpty() ? stage : earlier.get(0).stage(), stage, side);
    accounts.measure(
        metrics, coupled.map(FreeMarket::of).orElseGet(() -> FreeMarket.of(grid, run.options())));
    MoneyCheck.check(grid, stage, flows, metrics, trail, findings);
    LimitCheck limits = new LimitCheck(operated.network(), stage, flows, findings);
    List<BranchResult> branches = limits.check();
    metrics.put(Metric.OVERLOAD, limits.overloadMw());
    metrics.put(Metric.LOSSES, flows.lossesMw());
    if (isOutcome) {
      OutageCheck.check(run, operated, stage, flows, everyOutage, metrics, findings);
      stage.waivers().forEach(waived -> findings.add(finding(waived)));
    }
    StageResult result =
        new StageResult(
            stage,
            new Metrics(Map.copyOf(metrics)),
            accounts.units(),
            branches,
            findings.stream().map(this::inCurrency).toList(),
            trail.traded());
    earlier.add(result);
    return result;
  }

  private static Finding finding(Cause waived) {
    boolean onBranch =
        waived.elements().stream()
            .limit(1)
            .anyMatch(element -> element.kind() == ElementRef.Kind.BRANCH);
    return new Finding(
        onBranch ? Finding.Check.OUTAGE : Finding.Check.VOLTAGE,
        false,
        waived.message(),
        waived.elements(),
        waived.mw());
  }

  private Finding inCurrency(Finding found) {
    String message = Wording.inCurrency(found.message(), run.grid().currency());
    return new Finding(found.check(), found.fatal(), message, found.elements(), found.excess());
  }
}

package org.flowgate.report.answers;

import org.flowgate.market.result.Metric;
import org.flowgate.market.result.StageResult;
import org.flowgate.market.result.UnitResult;

/**
 * Passes the operator's balance on to the loads of a stage, by their consumption: rent returns to
 * them, and a deficit is charged to them.
 */
public final class Bills {
  private final double balancePerMw;
  private final double harmPerShedMw;

  public Bills(StageResult stage) {
    double consumed =
        stage.units().stream()
            .filter(account -> !account.unit().isGenerator())
            .mapToDouble(load -> Math.max(0, load.mw()))
            .sum();
    double shed = stage.metric(Metric.SHED);
    balancePerMw = consumed > 0 ? stage.metric(Metric.MERCHANDISE_SURPLUS) / consumed : 0;
    harmPerShedMw = shed > 0 ? stage.metric(Metric.SHED_COST) / shed : 0;
  }

  /** What a load pays in the end, or what a generator receives. */
  public double netPayment(UnitResult account) {
    return account.payment()
        - (account.unit().isGenerator() ? 0 : balancePerMw * Math.max(0, account.mw()));
  }

  /**
   * What a unit is left with, less the worth of fixed load, which is the same under every scheme. A
   * load that is cut off saves its payment, so it also bears the harm.
   */
  public double balance(UnitResult account) {
    return account.unit().sign() * (netPayment(account) - account.value())
        - harmPerShedMw * account.shedMw();
  }
}

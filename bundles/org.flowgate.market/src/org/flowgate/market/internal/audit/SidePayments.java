package org.flowgate.market.internal.audit;

import java.util.Map;
import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.Stage;
import org.flowgate.market.result.Metric;

/**
 * What the operator pays in a window beside a scheme's own payments, in $/h.
 *
 * @param traded the stage at whose prices reserve is paid
 * @param outcomeOf the period, if the stage is its outcome
 */
record SidePayments(Stage stage, Stage traded, Optional<CoupledPeriod> outcomeOf) {
  double of(Unit unit) {
    return forReserve(unit) + makeWhole(unit);
  }

  private double forReserve(Unit unit) {
    return traded.operation().reservePayment(unit.index());
  }

  private double makeWhole(Unit unit) {
    if (outcomeOf.isEmpty() || unit.traits().commitment().isEmpty()) {
      return 0;
    }
    CoupledPeriod period = outcomeOf.get();
    int i = unit.index();
    double lack =
        period.shortfalls().get(i) / period.hours()
            + stage.operation().cost(unit, stage.mw(i))
            - stage.payment(i)
            - forReserve(unit);
    return period.horizon().endsDay(period.index()) && lack > Tolerance.on(stage, 0) ? lack : 0;
  }

  void measure(Grid grid, Map<Metric, Double> metrics) {
    metrics.put(Metric.MAKE_WHOLE, grid.generators().stream().mapToDouble(this::makeWhole).sum());
    metrics.put(
        Metric.RESERVE_PAYMENT, grid.generators().stream().mapToDouble(this::forReserve).sum());
  }
}

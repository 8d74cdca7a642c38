package org.flowgate.market.internal.audit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.Stage;
import org.flowgate.market.result.Finding;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.StageResult;

/**
 * Tells from the payments how a stage is settled. A redispatch leaves earlier payments standing and
 * pays only for moves, so the prices that people pay are still those of the earlier market. Any
 * other stage settles everyone anew.
 */
final class PaymentTrail {
  private static final double SMALLEST_MOVE_MW = 1e-6;

  private final Grid grid;
  private final Stage stage;

  /** The stage that this one only adds to. */
  private final Optional<StageResult> base;

  private final double paidEarlier;

  PaymentTrail(Grid grid, List<StageResult> earlier, Stage stage) {
    this.grid = grid;
    this.stage = stage;
    Optional<StageResult> last = earlier.stream().reduce((first, second) -> second);
    base = last.filter(before -> addsTo(before.stage()));
    paidEarlier = base.map(before -> before.metric(Metric.REDISPATCH_COST)).orElse(0.0);
  }

  /** The stage whose bus prices are paid. */
  Stage traded() {
    return base.map(StageResult::traded).orElse(stage);
  }

  void measure(Map<Metric, Double> metrics) {
    metrics.put(Metric.REDISPATCH_COST, paidEarlier + base.map(b -> paidForMoves(b)).orElse(0.0));
    metrics.put(Metric.MIN_PRICE_PAID, traded().minPrice());
    metrics.put(Metric.MAX_PRICE_PAID, traded().maxPrice());
  }

  /** Whether everyone pays or receives the price of their bus, whatever the stage declares. */
  boolean isAtPrices() {
    return stage.isSettledAtPrices()
        || grid.units().stream()
            .mapToInt(Unit::index)
            .allMatch(
                i ->
                    same(
                        stage.payment(i),
                        stage.mw(i) == 0
                            ? 0
                            : stage.mw(i) * stage.price(grid.units().get(i).bus())));
  }

  /**
   * Whether it adds to verified payments nothing but pay for moves, and at most one charge per MW
   * on all the loads that stay.
   */
  boolean extendsVerifiedPayments() {
    if (base.isEmpty()
        || base.get().findings().stream().anyMatch(f -> f.check() == Finding.Check.UNVERIFIED)) {
      return false;
    }
    Stage before = base.get().stage();
    List<Integer> staying =
        grid.loads().stream()
            .map(Unit::index)
            .filter(i -> !moves(before, i) && stage.shedMw(i) == before.shedMw(i))
            .toList();
    double mw = staying.stream().mapToDouble(i -> Math.max(0, stage.mw(i))).sum();
    double charged = staying.stream().mapToDouble(i -> stage.payment(i) - before.payment(i)).sum();
    double uplift = mw > 0 ? charged / mw : 0;
    return staying.stream()
        .allMatch(
            i -> same(stage.payment(i), before.payment(i) + uplift * Math.max(0, stage.mw(i))));
  }

  /**
   * Idle generators show nothing, so where all others move in a DC stage, its id decides, unless it
   * gives its own account of all the money.
   */
  private boolean addsTo(Stage before) {
    boolean witnessed =
        !stage.isAc()
            && stage.id().equals(Stage.REDISPATCH)
            && Double.isNaN(stage.operatorIncome());
    for (Unit unit : grid.generators()) {
      int i = unit.index();
      if (!moves(before, i)) {
        if (!same(stage.payment(i), before.payment(i))) {
          return false;
        }
        witnessed |= before.payment(i) != 0;
      }
    }
    return witnessed && !stage.isSettledAtPrices();
  }

  /** The refund to a load that is shed is no pay for a move. */
  private double paidForMoves(StageResult earlier) {
    Stage before = earlier.stage();
    double paid = 0;
    for (Unit unit : grid.units()) {
      int i = unit.index();
      if (moves(before, i)) {
        double shed = stage.shedMw(i) - before.shedMw(i);
        double refund = shed == 0 ? 0 : shed * before.price(unit.bus());
        paid += unit.sign() * (stage.payment(i) - before.payment(i) + refund);
      }
    }
    return paid;
  }

  private boolean moves(Stage before, int unit) {
    double change = stage.mw(unit) + stage.shedMw(unit) - before.mw(unit) - before.shedMw(unit);
    return Math.abs(change) > SMALLEST_MOVE_MW
        || stage.operation().isOn(unit) != before.operation().isOn(unit)
        || Double.compare(
                stage.operation().startsPerHour(unit), before.operation().startsPerHour(unit))
            != 0;
  }

  private boolean same(double payment, double expected) {
    return Math.abs(payment - expected) <= Tolerance.on(stage, expected);
  }
}

package org.flowgate.market.clearing;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.grid.BidCurve;
import org.flowgate.grid.Unit;
import org.flowgate.grid.UnitTraits.Store;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.Operation;
import org.flowgate.market.clearing.WindowProgram.Period;
import org.flowgate.numerics.program.BlockSolution;
import org.flowgate.numerics.program.LinearSum;

/**
 * The level of each storage unit: level[t] = retained × level[t-1] + hours × (chargeEfficiency ×
 * charge - discharge / dischargeEfficiency + inflow - spill). Its output is discharge less charge.
 */
final class StorageRows {
  /** Of equal optima, one with the least charging and spilling is taken; a move counts as 1. */
  private static final double TIE_COST = 0.01;

  private static final double NEGLIGIBLE = 1e-6;

  private final WindowProgram whole;

  /** By period and generator. */
  private final Flows[][] flows;

  /** The row is that of the level, or -1 where the schedule is held. */
  private record Flows(LinearSum charge, LinearSum spill, LinearSum level, int row) {}

  StorageRows(WindowProgram whole) {
    this.whole = whole;
    flows = new Flows[whole.periods.size()][whole.periods.get(0).output.length];
    for (Unit unit : whole.periods.get(0).market.grid().storage()) {
      if (whole.periods.stream().allMatch(period -> isHeld(period.market, unit))) {
        hold(unit.index());
      } else {
        schedule(unit);
      }
    }
  }

  private static boolean isHeld(PeriodMarket market, Unit unit) {
    return market.held().get(unit.index())
        && market.earlier().filter(Operation::hasLevels).isPresent();
  }

  /**
   * The unit as its period's block sees it. Discharge costs price × (output + charge), so its bid
   * there is one price on all of its output, and charge has the same cost.
   */
  static Unit prepared(PeriodMarket market, Unit unit) {
    if (isHeld(market, unit)) {
      double mw = market.request().schedule().orElseThrow().mw[unit.index()];
      return unit.withRange(mw, mw);
    }
    return unit.withBid(BidCurve.quadratic(0, unit.bid().priceAbove(0), 0));
  }

  private void hold(int unit) {
    for (int t = 0; t < flows.length; t++) {
      Operation earlier = whole.periods.get(t).market.earlier().orElseThrow();
      flows[t][unit] =
          new Flows(
              LinearSum.constant(earlier.chargeMw(unit)),
              LinearSum.constant(earlier.spillMw(unit)),
              LinearSum.constant(earlier.levelMwh(unit)),
              -1);
    }
  }

  private void schedule(Unit unit) {
    int i = unit.index();
    Store store = unit.traits().store().orElseThrow();
    double opening = whole.opening.levelMwh(i);
    boolean free = Double.isNaN(opening);
    LinearSum first = free ? variable(store.energyMwh(), 0, 0) : LinearSum.constant(opening);
    LinearSum level = first;
    for (int t = 0; t < flows.length; t++) {
      flows[t][i] = step(whole.periods.get(t), i, level);
      level = flows[t][i].level();
    }
    int last = flows.length - 1;
    boolean ends = whole.window.horizon.endsStudy(last);
    if (store.cyclic() && ends) {
      LinearSum gain =
          new LinearSum()
              .plus(1, level)
              .plus(-1, free ? first : LinearSum.constant(store.initialMwh()));
      whole.require(WindowRule.Kind.FINAL_LEVEL, last, i, 0, gain, 0);
    }
    double target =
        store.cyclic() && !ends ? Math.max(store.initialMwh(), store.finalMwh()) : store.finalMwh();
    double least = whole.window.horizon.levelToReach(unit, target);
    if (least > 0) {
      whole.require(WindowRule.Kind.FINAL_LEVEL, last, i, least, level, Double.POSITIVE_INFINITY);
    }
  }

  private Flows step(Period period, int i, LinearSum before) {
    Unit unit = period.unit(i);
    Store store = unit.traits().store().orElseThrow();
    boolean adjusted =
        period.market.request().schedule().isPresent() && unit.adjustment().isPresent();
    double price = adjusted ? 0 : unit.bid().priceAbove(0) - unit.bid().priceBelow(0);
    LinearSum charge = variable(store.chargeMw(), whole.cost(price), TIE_COST);
    LinearSum spill = variable(store.inflowMw(), 0, TIE_COST);
    LinearSum level = variable(store.energyMwh(), 0, 0);
    LinearSum discharge = new LinearSum().plus(1, period.output[i]).plus(1, charge);
    whole.program.require(0, discharge, store.dischargeMw());
    double hours = whole.hours;
    LinearSum unexplained =
        new LinearSum()
            .plus(1, level)
            .plus(-Math.pow(1 - store.lossPerHour(), hours), before)
            .plus(-hours * store.chargeEfficiency(), charge)
            .plus(hours / store.dischargeEfficiency(), discharge)
            .plus(hours, spill)
            .plus(-hours * store.inflowMw());
    return new Flows(charge, spill, level, whole.program.require(0, unexplained, 0));
  }

  private LinearSum variable(double most, double cost, double tieCost) {
    return most > 0
        ? LinearSum.of(whole.program.addVariable(0, most, cost, tieCost))
        : new LinearSum();
  }

  /** At the end of a period. */
  LinearSum level(int t, int unit) {
    return flows[t][unit].level();
  }

  /**
   * The units that run below full power, so that the worth of their energy sets the price at their
   * bus.
   */
  List<BindingLimit> settingPrices(int t, BlockSolution solution) {
    List<BindingLimit> limits = new ArrayList<>();
    Period period = whole.periods.get(t);
    for (Unit unit : period.market.grid().storage()) {
      Flows own = flows[t][unit.index()];
      double mw = solution.value(period.output[unit.index()]);
      boolean marginal =
          Math.abs(mw) > NEGLIGIBLE
              && unit.minMw() + NEGLIGIBLE < mw
              && mw < unit.maxMw() - NEGLIGIBLE;
      double worth = own.row() < 0 ? 0 : Math.abs(solution.multiplier(own.row())) * whole.hours;
      if (marginal && worth > NEGLIGIBLE) {
        limits.add(
            new BindingLimit(
                BindingLimit.Kind.OTHER,
                "level of " + unit.describe(),
                unit.index(),
                -1,
                solution.value(own.level()),
                unit.traits().store().orElseThrow().energyMwh(),
                worth,
                () -> new double[0]));
      }
    }
    return limits;
  }

  Operation read(int t, BlockSolution solution, Operation operation) {
    double[] charge = new double[flows[t].length];
    double[] spill = new double[charge.length];
    double[] level = new double[charge.length];
    for (Unit unit : whole.periods.get(t).market.grid().storage()) {
      int i = unit.index();
      charge[i] = solution.value(flows[t][i].charge());
      spill[i] = solution.value(flows[t][i].spill());
      level[i] = solution.value(flows[t][i].level());
    }
    return operation.withStorage(charge, spill, level);
  }
}

package org.flowgate.market.internal.audit;

import java.util.List;
import org.flowgate.grid.GridReserve;
import org.flowgate.grid.Unit;
import org.flowgate.grid.UnitTraits.Commitment;
import org.flowgate.grid.UnitTraits.Store;
import org.flowgate.market.ElementRef;
import org.flowgate.market.Operation;
import org.flowgate.market.Stage;
import org.flowgate.market.Wording;
import org.flowgate.market.result.Finding;
import org.flowgate.market.window.RampLimits;
import org.flowgate.market.window.UnitStates;

/**
 * Checks a stage against the period before it: levels, ramps, starts, minimum times and reserves.
 */
final class CouplingCheck {
  private final CoupledPeriod period;
  private final UnitStates before;
  private final Stage stage;
  private final Operation operation;
  private final List<Finding> findings;

  private CouplingCheck(
      CoupledPeriod period, UnitStates before, Stage stage, List<Finding> findings) {
    this.period = period;
    this.before = before;
    this.stage = stage;
    this.findings = findings;
    operation = stage.operation();
  }

  static void check(CoupledPeriod period, int stageIndex, Stage stage, List<Finding> findings) {
    CouplingCheck check =
        new CouplingCheck(period, period.before().get(stageIndex), stage, findings);
    for (Unit unit : period.grid().generators()) {
      unit.traits().store().ifPresent(store -> check.checkLevel(unit, store));
      unit.traits().commitment().ifPresent(terms -> check.checkTimes(unit, terms));
      check.checkRamp(unit);
      check.checkRoom(unit, true);
      check.checkRoom(unit, false);
    }
    period.grid().marketData().reserves().forEach(check::checkReserve);
  }

  private void checkLevel(Unit unit, Store store) {
    int i = unit.index();
    double charge = operation.chargeMw(i);
    double discharge = stage.mw(i) + charge;
    double level = operation.levelMwh(i);
    within(unit, "The charging of %s is %s outside its range.", charge, 0, store.chargeMw(), "MW");
    within(
        unit,
        "The discharge of %s is %s outside its range.",
        discharge,
        0,
        store.dischargeMw(),
        "MW");
    within(
        unit,
        "The spill of %s is %s outside its range.",
        operation.spillMw(i),
        0,
        store.inflowMw(),
        "MW");
    within(unit, "The level of %s is %s outside its range.", level, 0, store.energyMwh(), "MWh");
    double gain =
        store.chargeEfficiency() * charge
            - discharge / store.dischargeEfficiency()
            + store.inflowMw()
            - operation.spillMw(i);
    double expected =
        Math.pow(1 - store.lossPerHour(), period.hours()) * before.levelMwh(i)
            + period.hours() * gain;
    within(
        unit,
        "The level of %s is %s off what its charging and discharge leave.",
        level,
        expected,
        expected,
        "MWh");
    if (period.horizon().endsStudy(period.index())) {
      within(
          unit,
          "At the end, %s is %s below its final level.",
          level,
          store.finalMwh(),
          Double.POSITIVE_INFINITY,
          "MWh");
      if (store.cyclic() && !period.horizon().isWholeStudy()) {
        within(
            unit,
            "At the end, %s is %s off the level at which it began.",
            level,
            store.initialMwh(),
            store.initialMwh(),
            "MWh");
      }
    }
  }

  private void checkTimes(Unit unit, Commitment terms) {
    int i = unit.index();
    double hours = before.hoursOn(i);
    boolean starts = operation.isOn(i) && hours < 0;
    if (!(Math.abs(operation.startsPerHour(i) * period.hours() - (starts ? 1 : 0)) < 1e-9)) {
      findings.add(
          new Finding(
              Finding.Check.COUPLING,
              period.binding(),
              "The stage "
                  + (starts ? "leaves out" : "makes up")
                  + " a start of "
                  + unit.describe()
                  + ".",
              List.of(ElementRef.of(unit)),
              Double.NaN));
    }
    if (starts) {
      within(
          unit,
          "The start of %s comes %s before its minimum time off has passed.",
          -hours,
          terms.minDownHours(),
          Double.POSITIVE_INFINITY,
          "h");
    } else if (!operation.isOn(i) && hours > 0 && !RampLimits.isUnavailable(unit)) {
      within(
          unit,
          "The stop of %s comes %s before its minimum time on has passed.",
          hours,
          terms.minUpHours(),
          Double.POSITIVE_INFINITY,
          "h");
    }
  }

  private void checkRamp(Unit unit) {
    int i = unit.index();
    if (!unit.traits().ramps().isLimited() || Double.isNaN(before.mw(i))) {
      return;
    }
    RampLimits limits = before.rampsInto(unit, period.hours());
    boolean wasOn = unit.traits().commitment().isEmpty() || before.hoursOn(i) > 0;
    double most = wasOn ? limits.upMw() : limits.startMw();
    double least = operation.isOn(i) ? -limits.downMw() : -limits.stopMw();
    double mw = stage.mw(i) - stage.balancingMw(i);
    within(
        unit,
        "The output of %s changes by %s more than its ramp allows.",
        mw,
        before.mw(i) + least,
        before.mw(i) + most,
        "MW");
  }

  private void checkRoom(Unit unit, boolean up) {
    int i = unit.index();
    double held = 0;
    for (GridReserve reserve : period.grid().marketData().reserves()) {
      double mw = operation.reserveMw(reserve.index(), i);
      if (reserve.up() == up && mw != 0) {
        double ramp = up ? unit.traits().ramps().upMw() : unit.traits().ramps().downMw();
        double most = reserve.units().contains(i) ? ramp * reserve.minutes() / 60 : 0;
        within(
            unit, "The reserve of %s is %s more than it can deliver in time.", mw, 0, most, "MW");
        held += mw;
      }
    }
    if (held != 0) {
      double room =
          !operation.isOn(i) ? 0 : up ? unit.maxMw() - stage.mw(i) : stage.mw(i) - unit.minMw();
      within(unit, "The reserve of %s is %s more than its range leaves.", held, 0, room, "MW");
    }
  }

  private void checkReserve(GridReserve reserve) {
    double lack =
        reserve.mw()
            - reserve.units().stream()
                .mapToDouble(i -> operation.reserveMw(reserve.index(), i))
                .sum();
    if (!(lack <= Tolerance.on(stage, reserve.mw()))) {
      findings.add(
          new Finding(
              Finding.Check.COUPLING,
              period.binding(),
              "The reserve " + reserve.id() + " is " + Wording.mw(lack) + " short.",
              List.of(),
              lack));
    }
  }

  /** The sentence takes the unit and then the amount. */
  private void within(
      Unit unit, String sentence, double value, double least, double most, String symbol) {
    if (!(value >= least - Tolerance.on(stage, least)
        && value <= most + Tolerance.on(stage, most))) {
      double excess = value < least ? least - value : value - most;
      findings.add(
          new Finding(
              Finding.Check.COUPLING,
              period.binding(),
              sentence.formatted(unit.describe(), Wording.amount(excess, symbol)),
              List.of(ElementRef.of(unit)),
              excess));
    }
  }
}

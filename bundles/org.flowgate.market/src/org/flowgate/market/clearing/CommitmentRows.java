package org.flowgate.market.clearing;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.flowgate.grid.Unit;
import org.flowgate.grid.UnitTraits.Commitment;
import org.flowgate.market.Operation;
import org.flowgate.market.clearing.Offers.Offer;
import org.flowgate.market.clearing.WindowProgram.Period;
import org.flowgate.market.clearing.WindowRule.Kind;
import org.flowgate.market.window.RampLimits;
import org.flowgate.numerics.program.IntegerChoice;
import org.flowgate.numerics.program.LinearSum;

/**
 * Whether each generator is on, starts and stops in each period, in the tight form of Rajan and
 * Takriti: on[t] - on[t-1] = start[t] - stop[t], and the starts within a minimum time on add up to
 * at most on[t]. Each is a constant where it is known.
 */
final class CommitmentRows {
  /** In $/h. Of equal commitments a redispatch keeps the earlier. */
  private static final double RELUCTANCE = 1e-3;

  private static final LinearSum ZERO = LinearSum.constant(0);
  private static final LinearSum ONE = LinearSum.constant(1);

  /** By period and generator. */
  final LinearSum[][] on;

  final LinearSum[][] start;
  final LinearSum[][] stop;

  private final WindowProgram whole;
  private final int[][] binary;

  CommitmentRows(WindowProgram whole, List<BitSet> knownOff) {
    this.whole = whole;
    int periods = whole.periods.size();
    int generators = whole.periods.get(0).output.length;
    on = new LinearSum[periods][generators];
    start = new LinearSum[periods][generators];
    stop = new LinearSum[periods][generators];
    binary = new int[periods][generators];
    for (int t = 0; t < periods; t++) {
      Arrays.fill(start[t], ZERO);
      Arrays.fill(stop[t], ZERO);
      addStates(t, knownOff.get(t));
    }
    for (Unit unit : whole.periods.get(0).market.grid().generators()) {
      unit.traits().commitment().ifPresent(terms -> addChanges(unit.index(), terms));
    }
  }

  /** The committable units that a market is free to switch. */
  static BitSet open(PeriodMarket market) {
    BitSet open = new BitSet();
    for (Unit unit : market.grid().generators()) {
      open.set(
          unit.index(),
          unit.traits().commitment().isPresent()
              && !RampLimits.isUnavailable(unit)
              && !market.held().get(unit.index())
              && isWilling(market, unit));
    }
    return open;
  }

  /** An adjustment bid that cannot reach the unit's minimum offers no start or stop. */
  private static boolean isWilling(PeriodMarket market, Unit unit) {
    if (market.earlier().isEmpty() || unit.adjustment().isEmpty()) {
      return true;
    }
    Unit.Adjustment bid = unit.adjustment().get();
    double mw = market.request().schedule().orElseThrow().mw[unit.index()];
    boolean wasOn = market.earlier().get().isOn(unit.index());
    double room = wasOn ? bid.maxDownMw() : bid.maxUpMw();
    return room > 0 && room >= (wasOn ? mw - unit.minMw() : unit.minMw()) - MarketRows.TOLERANCE_MW;
  }

  /** The committable units that are not open, and are off. */
  static BitSet heldOff(PeriodMarket market, BitSet open) {
    BitSet off = new BitSet();
    for (Unit unit : market.grid().generators()) {
      int i = unit.index();
      off.set(
          i,
          unit.traits().commitment().isPresent()
              && !open.get(i)
              && (RampLimits.isUnavailable(unit)
                  || market.earlier().filter(earlier -> !earlier.isOn(i)).isPresent()));
    }
    return off;
  }

  /** A bound that a binary can multiply: an infinite one becomes all that the others could take. */
  static double finite(double mw, Period period) {
    return Double.isFinite(mw)
        ? mw
        : Math.copySign(
            period.market.grid().units().stream()
                    .mapToDouble(
                        unit ->
                            Math.abs(Double.isFinite(unit.maxMw()) ? unit.maxMw() : unit.fixedMw()))
                    .sum()
                * 2,
            mw);
  }

  private void addStates(int t, BitSet knownOff) {
    Period period = whole.periods.get(t);
    Offers offers = period.formulation.offers;
    for (Unit unit : period.formulation.grid.generators()) {
      int i = unit.index();
      double atAnchor = whole.cost(unit.bid().value(offers.anchorMw[i]));
      if (period.formulation.stoppable.get(i)) {
        double reluctance =
            period.market.earlier().map(e -> e.isOn(i) ? -RELUCTANCE : RELUCTANCE).orElse(0.0);
        binary[t][i] = whole.program.addBinary(atAnchor + reluctance, t);
        on[t][i] = LinearSum.of(binary[t][i]);
      } else {
        whole.program.addConstant(atAnchor);
        on[t][i] = knownOff.get(i) ? ZERO : ONE;
      }
    }
    for (int j = 0; j < offers.list.size(); j++) {
      Offer offer = offers.list.get(j);
      if (offer.owner() == Offers.Owner.UNIT && period.formulation.stoppable.get(offer.index())) {
        tie(period, j, on[t][offer.index()]);
      }
    }
  }

  /**
   * A move along the bid needs the unit on, and the move from the anchor to zero is made when it is
   * off.
   */
  private void tie(Period period, int j, LinearSum isOn) {
    Offers offers = period.formulation.offers;
    Offer offer = offers.list.get(j);
    int variable = period.first + j;
    if (offers.isStop(j)) {
      double anchor = offers.anchorMw[offer.index()];
      whole.program.require(-anchor, LinearSum.of(variable).plus(-anchor, isOn), -anchor);
      return;
    }
    if (offer.max() > 0) {
      whole.program.require(
          NEGATIVE_INFINITY, LinearSum.of(variable).plus(-finite(offer.max(), period), isOn), 0);
    }
    if (offer.min() < 0) {
      whole.program.require(
          0, LinearSum.of(variable).plus(-finite(offer.min(), period), isOn), POSITIVE_INFINITY);
    }
  }

  /** Whether a generator is on in the period before one; in doubt, as it is in that period. */
  LinearSum onBefore(int t, int unit) {
    double hours = whole.opening.hoursOn(unit);
    boolean committable = whole.periods.get(0).unit(unit).traits().commitment().isPresent();
    return t > 0
        ? on[t - 1][unit]
        : Double.isNaN(hours) || !committable ? on[0][unit] : hours > 0 ? ONE : ZERO;
  }

  private void addChanges(int unit, Commitment terms) {
    double startCost = whole.cost(terms.startCost() / whole.hours);
    double hoursOn = whole.opening.hoursOn(unit);
    int available = 0;
    for (int t = 0; t < on.length; t++) {
      LinearSum change = new LinearSum().plus(1, on[t][unit]).plus(-1, onBefore(t, unit));
      if (change.isConstant()) {
        start[t][unit] = change.constant() > 0 ? ONE : ZERO;
        stop[t][unit] = change.constant() < 0 ? ONE : ZERO;
        whole.program.addConstant(startCost * start[t][unit].constant());
      } else if (t > 0 || !Double.isNaN(hoursOn)) {
        start[t][unit] = LinearSum.of(whole.program.addVariable(0, 1, startCost, 0));
        stop[t][unit] = LinearSum.of(whole.program.addVariable(0, 1, 0, 0));
        whole.program.require(0, change.plus(-1, start[t][unit]).plus(1, stop[t][unit]), 0);
      }
      if (RampLimits.isUnavailable(whole.periods.get(t).unit(unit))) {
        available = t + 1;
      }
      LinearSum starts =
          recent(start, unit, available, t, terms.minUpHours(), available == 0 ? hoursOn : 0);
      whole.require(Kind.MINIMUM_ON, t, unit, NEGATIVE_INFINITY, starts.plus(-1, on[t][unit]), 0);
      LinearSum stops = recent(stop, unit, 0, t, terms.minDownHours(), -hoursOn);
      whole.require(Kind.MINIMUM_OFF, t, unit, NEGATIVE_INFINITY, stops.plus(1, on[t][unit]), 1);
    }
  }

  /**
   * The number of changes whose minimum time has not run out when a period begins.
   *
   * @param hoursBefore if above zero, there was such a change so long before the window
   */
  private LinearSum recent(
      LinearSum[][] changes, int unit, int from, int t, double minimumHours, double hoursBefore) {
    double reach = minimumHours - 1e-9;
    LinearSum sum =
        LinearSum.constant(hoursBefore > 0 && hoursBefore + t * whole.hours < reach ? 1 : 0);
    for (int at = t; at >= from && (at == t || (t - at) * whole.hours < reach); at--) {
      sum.plus(1, changes[at][unit]);
    }
    return sum;
  }

  /** The binaries that are 1 if these units are off. */
  BitSet binaries(List<BitSet> off) {
    BitSet ones = new BitSet();
    for (int t = 0; t < on.length; t++) {
      for (int unit = 0; unit < on[t].length; unit++) {
        if (!on[t][unit].isConstant() && !off.get(t).get(unit)) {
          ones.set(binary[t][unit]);
        }
      }
    }
    return ones;
  }

  /** By period, the units that a choice leaves off. */
  List<BitSet> off(IntegerChoice choice) {
    List<BitSet> off = new ArrayList<>();
    for (LinearSum[] ofPeriod : on) {
      BitSet units = new BitSet();
      for (int unit = 0; unit < ofPeriod.length; unit++) {
        units.set(unit, choice.value(ofPeriod[unit]) < 0.5);
      }
      off.add(units);
    }
    return off;
  }

  /** Adds a commitment that is fixed. */
  Operation read(int t, Operation operation) {
    BitSet off = new BitSet();
    BitSet starting = new BitSet();
    for (int unit = 0; unit < on[t].length; unit++) {
      off.set(unit, on[t][unit].constant() == 0);
      starting.set(unit, start[t][unit].constant() > 0);
    }
    return operation.withCommitment(off, starting, whole.hours);
  }
}

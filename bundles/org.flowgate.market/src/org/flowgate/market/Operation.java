package org.flowgate.market;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.flowgate.grid.BidCurve;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.grid.UnitTraits;

/**
 * What a stage says beyond quantities when periods are cleared together: which units are on, what
 * storage holds, and who holds reserve. Arrays are by unit index, and may end after the last
 * generator. It is immutable, and the audit checks all of it.
 */
public final class Operation {
  /** Of a period that stands alone: every unit is on, and no reserve is held. */
  public static final Operation NONE = new Operation();

  private static final double[] NOTHING = {};

  private BitSet off = new BitSet();
  private BitSet starting = new BitSet();
  private double hours = 1;
  private double[] chargeMw = {};
  private double[] spillMw = {};
  private double[] levelMwh = {};
  private List<Holding> reserves = List.of();
  private List<BindingLimit> limits = List.of();
  private double gap = Double.NaN;

  private record Holding(double[] mw, double price) {}

  private Operation() {}

  /** Sets which committable units are off, and which start in this period of so many hours. */
  public Operation withCommitment(BitSet unitsOff, BitSet unitsStarting, double periodHours) {
    Operation copy = copy();
    copy.off = (BitSet) unitsOff.clone();
    copy.starting = (BitSet) unitsStarting.clone();
    copy.hours = periodHours;
    return copy;
  }

  /**
   * Sets what each storage unit takes from the network and spills, and its level at the period's
   * end.
   */
  public Operation withStorage(double[] chargedMw, double[] spiltMw, double[] levelsMwh) {
    Operation copy = copy();
    copy.chargeMw = chargedMw.clone();
    copy.spillMw = spiltMw.clone();
    copy.levelMwh = levelsMwh.clone();
    return copy;
  }

  /** Adds who holds the next of the grid's reserves, and its price in $/MW an hour. */
  public Operation withReserve(double[] heldMw, double price) {
    Operation copy = copy();
    copy.reserves = new ArrayList<>(reserves);
    copy.reserves.add(new Holding(heldMw.clone(), price));
    return copy;
  }

  /** Sets the {@link #limits}. */
  public Operation withLimits(List<BindingLimit> binding) {
    Operation copy = copy();
    copy.limits = List.copyOf(binding);
    return copy;
  }

  /** Sets the {@link #gap}. */
  public Operation withGap(double share) {
    Operation copy = copy();
    copy.gap = share;
    return copy;
  }

  public boolean isOn(int unit) {
    return !off.get(unit);
  }

  /** One start spread over this period, or 0. */
  public double startsPerHour(int unit) {
    return starting.get(unit) ? 1 / hours : 0;
  }

  /** In $/h over this period; 0 unless the unit starts in it. */
  public double startCost(Unit unit) {
    return startsPerHour(unit.index())
        * unit.traits().commitment().map(UnitTraits.Commitment::startCost).orElse(0.0);
  }

  /** What a storage unit takes in. Its discharge is this plus its quantity. */
  public double chargeMw(int unit) {
    return at(chargeMw, unit);
  }

  public double spillMw(int unit) {
    return at(spillMw, unit);
  }

  /** Whether it gives storage levels, which a period that stands alone does not. */
  public boolean hasLevels() {
    return levelMwh.length > 0;
  }

  /** At the end of the period. */
  public double levelMwh(int unit) {
    return at(levelMwh, unit);
  }

  public double reserveMw(int reserve, int unit) {
    return at(reserve < reserves.size() ? reserves.get(reserve).mw() : NOTHING, unit);
  }

  /** In $/MW an hour. */
  public double reservePrice(int reserve) {
    return reserve < reserves.size() ? reserves.get(reserve).price() : 0;
  }

  /** What a unit earns at the prices of the reserves that it holds, in $/h. */
  public double reservePayment(int unit) {
    double payment = 0;
    for (var held : reserves) {
      payment += held.price() * at(held.mw(), unit);
    }
    return payment;
  }

  /**
   * The ramps, storage levels and reserves behind this period's prices. Each has the index of its
   * unit as its element, or -1. The shadow price of a level is the worth of a stored MWh.
   */
  public List<BindingLimit> limits() {
    return limits;
  }

  /** No commitment of the window is cheaper by more than this share; NaN where none was chosen. */
  public double gap() {
    return gap;
  }

  /** The cost of a generator in $/h: nothing while it is off, and else its bid and any start. */
  public double cost(Unit generator, double mw) {
    int i = generator.index();
    if (!isOn(i)) {
      return 0;
    }
    double discharged = generator.isStorage() && hasLevels() ? mw + chargeMw(i) : mw;
    return generator.bid().value(discharged) + startCost(generator);
  }

  /** The grid in which units are off, and storage is fixed, as they are with these quantities. */
  public Grid fixedIn(Grid grid, double[] unitMw) {
    List<Unit> units = new ArrayList<>();
    for (Unit unit : grid.units()) {
      double mw = unitMw[unit.index()];
      if (isOn(unit.index())) {
        units.add(unit.isStorage() ? unit.withRange(mw, mw).withScheduledMw(mw) : unit);
      } else {
        units.add(
            unit.withFixedMw(0)
                .withRange(0, 0)
                .withBid(BidCurve.ZERO)
                .withScheduledMw(0)
                .withReactive(
                    new Unit.Reactive(0, 0, 0, 0, false, unit.reactive().voltageSetpoint())));
      }
    }
    return grid.withUnits(units);
  }

  private static double at(double[] values, int unit) {
    return unit < values.length ? values[unit] : 0;
  }

  private Operation copy() {
    Operation copy = new Operation();
    copy.off = off;
    copy.starting = starting;
    copy.hours = hours;
    copy.chargeMw = chargeMw;
    copy.spillMw = spillMw;
    copy.levelMwh = levelMwh;
    copy.reserves = reserves;
    copy.limits = limits;
    copy.gap = gap;
    return copy;
  }
}

package org.flowgate.grid;

import java.util.Optional;

/**
 * A generator or load in service. Quantities are whole MW, the fixed part included, and count
 * production for a generator and consumption for a load.
 *
 * <p>A storage unit is a generator whose output is negative while it charges. Its range is its
 * schedule alone, unless a study that couples periods widens it. Its bid is its price above 0 MW
 * and nothing below.
 *
 * @param coordinator index into {@link Grid#coordinators()}
 * @param fixedMw the part that takes any price
 * @param minMw the fixed part plus the lower end of the bid range
 * @param maxMw the fixed part plus the upper end of the bid range; may be infinite
 * @param bid over the whole quantity, but valuing only the bid part; zero without a bid
 * @param scheduledMw the whole quantity in a power flow
 * @param fixedValue the worth of a load's fixed part in $/MWh; NaN where none is stated
 * @param curtailmentPrice in $/MWh; NaN where none is stated
 */
public record Unit(
    int index,
    String id,
    String name,
    boolean isGenerator,
    int bus,
    int coordinator,
    double fixedMw,
    double minMw,
    double maxMw,
    boolean hasBid,
    BidCurve bid,
    Optional<Adjustment> adjustment,
    double scheduledMw,
    Reactive reactive,
    double fixedValue,
    double curtailmentPrice,
    UnitTraits traits) {

  /** A unit without traits. */
  public Unit(
      int index,
      String id,
      String name,
      boolean isGenerator,
      int bus,
      int coordinator,
      double fixedMw,
      double minMw,
      double maxMw,
      boolean hasBid,
      BidCurve bid,
      Optional<Adjustment> adjustment,
      double scheduledMw,
      Reactive reactive,
      double fixedValue,
      double curtailmentPrice) {
    this(
        index,
        id,
        name,
        isGenerator,
        bus,
        coordinator,
        fixedMw,
        minMw,
        maxMw,
        hasBid,
        bid,
        adjustment,
        scheduledMw,
        reactive,
        fixedValue,
        curtailmentPrice,
        UnitTraits.NONE);
  }

  /**
   * Prices for leaving the market schedule. Up is more generation or less load: the unit asks the
   * up price for it, and pays the down price for the opposite.
   */
  public record Adjustment(double upPrice, double downPrice, double maxUpMw, double maxDownMw) {}

  /**
   * Reactive power, produced by a generator and consumed by a load.
   *
   * @param fixedMvar a load's fixed part; a generator's output when it does not control voltage
   * @param mvarPerMw per MW of a load's bid part; 0 for a generator
   * @param minMvar bounds a generator's whole output, or a load's further free consumption
   */
  public record Reactive(
      double fixedMvar,
      double mvarPerMw,
      double minMvar,
      double maxMvar,
      boolean controlsVoltage,
      double voltageSetpoint) {}

  /** 1 for a generator and -1 for a load: its injection is this times its quantity. */
  public int sign() {
    return isGenerator ? 1 : -1;
  }

  /** Whether it is a storage unit, which also counts as a generator. */
  public boolean isStorage() {
    return traits.store().isPresent();
  }

  /** Whether a market can choose its quantity. */
  public boolean isFlexible() {
    return maxMw > minMw;
  }

  /** What it takes from welfare in $/h: a generator's cost, or minus a load's benefit. */
  public double netCost(double mw) {
    return sign() * bid.value(mw);
  }

  /** The reactive power of a load, or of a generator that does not control voltage. */
  public double mvarAt(double mw) {
    return reactive.fixedMvar() + reactive.mvarPerMw() * (mw - fixedMw);
  }

  /** "generator G1" or "load 4", for messages. */
  public String describe() {
    return (isStorage() ? "storage " : isGenerator ? "generator " : "load ") + id;
  }

  /** A copy whose whole quantity has other bounds. */
  public Unit withRange(double min, double max) {
    return copy(fixedMw, min, max, hasBid, bid, scheduledMw, reactive);
  }

  /** A copy with another bid over the whole quantity. */
  public Unit withBid(BidCurve curve) {
    return copy(fixedMw, minMw, maxMw, true, curve, scheduledMw, reactive);
  }

  /** A copy with another whole quantity in a power flow. */
  public Unit withScheduledMw(double mw) {
    return copy(fixedMw, minMw, maxMw, hasBid, bid, mw, reactive);
  }

  /** A copy with other reactive data. */
  public Unit withReactive(Reactive data) {
    return copy(fixedMw, minMw, maxMw, hasBid, bid, scheduledMw, data);
  }

  /** A copy that is redispatched at its own bid. */
  public Unit withoutAdjustment() {
    return new Unit(
        index,
        id,
        name,
        isGenerator,
        bus,
        coordinator,
        fixedMw,
        minMw,
        maxMw,
        hasBid,
        bid,
        Optional.empty(),
        scheduledMw,
        reactive,
        fixedValue,
        curtailmentPrice,
        traits);
  }

  /** A copy with other traits. */
  public Unit withTraits(UnitTraits changed) {
    return new Unit(
        index,
        id,
        name,
        isGenerator,
        bus,
        coordinator,
        fixedMw,
        minMw,
        maxMw,
        hasBid,
        bid,
        adjustment,
        scheduledMw,
        reactive,
        fixedValue,
        curtailmentPrice,
        changed);
  }

  /** A copy with another fixed part and the same bid part. A load keeps its power factor. */
  public Unit withFixedMw(double mw) {
    double change = mw - fixedMw;
    Reactive r = reactive;
    if (!isGenerator && fixedMw != 0) {
      r =
          new Reactive(
              r.fixedMvar() * mw / fixedMw,
              r.mvarPerMw(),
              r.minMvar(),
              r.maxMvar(),
              r.controlsVoltage(),
              r.voltageSetpoint());
    }
    return copy(
        mw,
        mw + (minMw - fixedMw),
        mw + (maxMw - fixedMw),
        hasBid,
        hasBid ? bid.shifted(change) : bid,
        mw + (scheduledMw - fixedMw),
        r);
  }

  private Unit copy(
      double fixed,
      double min,
      double max,
      boolean bids,
      BidCurve curve,
      double scheduled,
      Reactive r) {
    return new Unit(
        index,
        id,
        name,
        isGenerator,
        bus,
        coordinator,
        fixed,
        min,
        max,
        bids,
        curve,
        adjustment,
        scheduled,
        r,
        fixedValue,
        curtailmentPrice,
        traits);
  }
}

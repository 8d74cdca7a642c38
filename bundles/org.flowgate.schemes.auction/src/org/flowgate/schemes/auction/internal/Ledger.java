package org.flowgate.schemes.auction.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.flowgate.grid.Unit;
import org.flowgate.grid.ac.Margin;

/** The steps of a rescheduling: what each costs, who is paid and who is charged. */
final class Ledger {
  /** In the paper's six-bus data, every curtailment price is twice the load's bid. */
  private static final double CURTAILMENT_OVER_BID = 2;

  private final Auction auction;
  private final double givenCurtailmentPrice;
  private final boolean bidsAreValues;
  private final List<Entry> entries = new ArrayList<>();
  private final double[] received;
  private final double[] charged;

  /**
   * One step.
   *
   * @param cause the worst state before it
   * @param factors the share of its cost that each unit bears
   * @param loading the smallest margin after it
   */
  record Entry(
      TradeChange move,
      double mw,
      double cost,
      StateMargin cause,
      double[] factors,
      Trade after,
      double loading) {}

  /**
   * @param givenCurtailmentPrice for loads without their own; may be NaN
   * @param bidsAreValues whether the demand bids stand for the value of lost load
   */
  Ledger(Auction auction, double givenCurtailmentPrice, boolean bidsAreValues) {
    this.auction = auction;
    this.givenCurtailmentPrice = givenCurtailmentPrice;
    this.bidsAreValues = bidsAreValues;
    received = new double[auction.trade().grid().units().size()];
    charged = new double[received.length];
  }

  /** The trade after all steps so far. */
  Trade trade() {
    return entries.isEmpty() ? auction.trade() : entries.get(entries.size() - 1).after();
  }

  /** Forgets all steps. */
  void clear() {
    entries.clear();
    Arrays.fill(received, 0);
    Arrays.fill(charged, 0);
  }

  /** Books a step. Its cost is shared by the sensitivities and quantities before it. */
  void book(TradeChange move, double mw, Margin worstBefore, double loadingAfter) {
    Trade before = trade();
    Trade after = move.apply(before, mw);
    double cost = 0;
    for (Unit unit : before.grid().units()) {
      double payment = compensation(unit, before.mw(unit), after.mw(unit));
      received[unit.index()] += payment;
      cost += payment;
    }
    double[] factors = new Sensitivities(worstBefore, before).contributionFactors(before);
    for (int unit = 0; unit < factors.length; unit++) {
      charged[unit] += factors[unit] * cost;
    }
    entries.add(
        new Entry(move, mw, cost, StateMargin.of(worstBefore), factors, after, loadingAfter));
  }

  private double compensation(Unit unit, double beforeMw, double afterMw) {
    if (unit.isGenerator()) {
      return auction.book().premium(unit, beforeMw, afterMw, auction.price());
    }
    return auction.inelastic() && afterMw < beforeMw
        ? curtailmentPrice(unit) * (beforeMw - afterMw)
        : 0;
  }

  private double curtailmentPrice(Unit load) {
    if (!Double.isNaN(load.curtailmentPrice())) {
      return load.curtailmentPrice();
    }
    if (!Double.isNaN(givenCurtailmentPrice)) {
      return givenCurtailmentPrice;
    }
    double bid = Math.max(0, auction.book().priceBeyond(load, 0));
    return bidsAreValues ? bid : CURTAILMENT_OVER_BID * bid;
  }

  List<Entry> entries() {
    return entries;
  }

  double cost() {
    return entries.stream().mapToDouble(Entry::cost).sum();
  }

  /** In $/h: an offer's premium over the clearing price, or a demand's pay for being cut. */
  double received(Unit unit) {
    return received[unit.index()];
  }

  /** In $/h: a unit's share of all costs. */
  double charged(Unit unit) {
    return charged[unit.index()];
  }

  /** The nodal congestion price: the charge per MW finally traded. NaN for a charge without MW. */
  double congestionPrice(Unit unit) {
    if (charged(unit) == 0) {
      return 0;
    }
    return trade().mw(unit) > 0 ? charged(unit) / trade().mw(unit) : Double.NaN;
  }
}

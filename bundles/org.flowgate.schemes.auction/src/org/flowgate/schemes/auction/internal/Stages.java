package org.flowgate.schemes.auction.internal;

import java.util.Arrays;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.grid.ac.PowerFlowResult;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.Stage;

/** Turns trades into AC states of the intact network, and settles them. */
final class Stages {
  private final Grid original;
  private final Auction auction;
  private final PowerFlowResult fixedParts;
  private final boolean madeUp;

  /** Takes the converged power flow of the fixed parts, and whether the scheme made them up. */
  Stages(Grid original, Auction auction, PowerFlowResult fixedParts, boolean madeUp) {
    this.original = original;
    this.auction = auction;
    this.fixedParts = fixedParts;
    this.madeUp = madeUp;
  }

  /** The trade on top of the fixed parts, with its sellers sharing the extra losses. */
  PowerFlowResult flowOf(Trade trade) {
    double[] mw = fixedParts.unitMw();
    trade.grid().units().forEach(unit -> mw[unit.index()] += trade.mw(unit));
    return fixedParts
        .powerFlow()
        .withUnitMw(mw)
        .withSlackWeights(trade.toArray())
        .startingFrom(fixedParts)
        .solve();
  }

  /** The auction's own schedule. If it has no power flow, it is given without voltages. */
  Stage market(PowerFlowResult flow) {
    Stage stage = stage(Stage.MARKET, auction.trade(), flow, 0).settledAtPrices();
    double[] payments = stage.payments();
    double income =
        -original.units().stream().mapToDouble(u -> u.sign() * stage.payment(u.index())).sum();
    return recoverCosts(stage, payments) == 0
        ? stage
        : stage.withPayments(payments).withOperatorIncome(income);
  }

  /** All output and consumption at the clearing price, then the ledger's payments and charges. */
  Stage rescheduled(Ledger ledger, PowerFlowResult flow, SchemeContext context) {
    double curtailmentCost =
        ledger.trade().grid().loads().stream().mapToDouble(ledger::received).sum();
    Stage stage = stage(Stage.REDISPATCH, ledger.trade(), flow, curtailmentCost).settledAtPrices();
    double[] payments = stage.payments();
    double income = -ledger.cost();
    for (Unit unit : original.units()) {
      income += ledger.charged(unit) - unit.sign() * payments[unit.index()];
      payments[unit.index()] += unit.sign() * (ledger.received(unit) - ledger.charged(unit));
    }
    double recovered = recoverCosts(stage, payments);
    if (recovered > 0) {
      context
          .details()
          .figure(
              "costRecovery",
              "Paid by loads so that every generator covers its cost",
              recovered,
              "$/h");
    }
    return stage.withPayments(payments).withOperatorIncome(income);
  }

  /**
   * No generator chose a fixed part that was made up for it, so none loses by it: its shortfall is
   * added to its payment, and loads share the sum by the MW. Returns that sum in $/h.
   */
  private double recoverCosts(Stage stage, double[] payments) {
    double consumption =
        original.loads().stream().mapToDouble(l -> Math.max(0, stage.mw(l.index()))).sum();
    if (!madeUp || consumption == 0) {
      return 0;
    }
    double total = 0;
    for (Unit generator : original.generators()) {
      int i = generator.index();
      double shortfall = Math.max(0, generator.bid().value(stage.mw(i)) - payments[i]);
      payments[i] += shortfall;
      total += shortfall;
    }
    for (Unit load : original.loads()) {
      payments[load.index()] += total * Math.max(0, stage.mw(load.index())) / consumption;
    }
    return total;
  }

  private Stage stage(String id, Trade trade, PowerFlowResult flow, double curtailmentCost) {
    double[] mw = flow.converged() ? flow.unitMw() : withoutLosses(trade);
    double[] balancing = new double[mw.length];
    double[] shed = new double[mw.length];
    boolean cutsFixedLoad = false;
    for (Unit unit : trade.grid().units()) {
      int i = unit.index();
      if (unit.isGenerator()) {
        balancing[i] = mw[i] - unit.fixedMw() - trade.mw(unit);
      } else if (original.units().get(i).minMw() - mw[i] > Trade.NEGLIGIBLE_MW) {
        shed[i] = original.units().get(i).minMw() - mw[i];
        cutsFixedLoad = true;
      }
    }
    double[] prices = new double[original.network().buses().size()];
    Arrays.fill(prices, auction.price());
    Stage stage =
        Stage.of(id, original, mw)
            .withLinkMw(fixedParts.linkMw())
            .withBalancingMw(balancing)
            .withShedding(shed, cutsFixedLoad ? curtailmentCost : 0)
            .withPrices(prices);
    return flow.converged()
        ? stage.withAcState(
            flow.voltages().magnitudes(), flow.voltages().anglesDeg(), flow.unitMvar())
        : stage;
  }

  /** A lossless schedule: the fixed losses come off each island's generators in proportion. */
  private double[] withoutLosses(Trade trade) {
    double[] mw = fixedParts.unitMw();
    trade.grid().units().forEach(unit -> mw[unit.index()] += trade.mw(unit));
    double[] surplus = new double[original.network().islands().size()];
    double[] output = new double[surplus.length];
    double[] injections = original.dcInjections(mw, fixedParts.linkMw());
    for (int bus = 0; bus < injections.length; bus++) {
      surplus[original.network().islandOf(bus)] += injections[bus];
    }
    original.generators().forEach(unit -> output[islandOf(unit)] += Math.abs(mw[unit.index()]));
    for (Unit unit : original.generators()) {
      if (mw[unit.index()] != 0) {
        mw[unit.index()] -=
            surplus[islandOf(unit)] * Math.abs(mw[unit.index()]) / output[islandOf(unit)];
      }
    }
    return mw;
  }

  private int islandOf(Unit unit) {
    return original.network().islandOf(unit.bus());
  }
}

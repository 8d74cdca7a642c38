package org.flowgate.schemes.auction.internal;

import java.util.Arrays;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.grid.ac.PowerFlowResult;
import org.flowgate.market.Stage;

/** Turns trades into AC states of the intact network, and settles them. */
final class Stages {
  private final Grid original;
  private final Auction auction;
  private final PowerFlowResult fixedParts;

  /** Takes the power flow of the fixed parts, which has converged. */
  Stages(Grid original, Auction auction, PowerFlowResult fixedParts) {
    this.original = original;
    this.auction = auction;
    this.fixedParts = fixedParts;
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
    return stage(Stage.MARKET, auction.trade(), flow, 0).settledAtPrices();
  }

  /** All output and consumption at the clearing price, then the ledger's payments and charges. */
  Stage rescheduled(Ledger ledger, PowerFlowResult flow) {
    double curtailmentCost =
        ledger.trade().grid().loads().stream().mapToDouble(ledger::received).sum();
    Stage stage = stage(Stage.REDISPATCH, ledger.trade(), flow, curtailmentCost).settledAtPrices();
    double[] payments = stage.payments();
    double income = -ledger.cost();
    for (Unit unit : original.units()) {
      income += ledger.charged(unit) - unit.sign() * payments[unit.index()];
      payments[unit.index()] += unit.sign() * (ledger.received(unit) - ledger.charged(unit));
    }
    return stage.withPayments(payments).withOperatorIncome(income);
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

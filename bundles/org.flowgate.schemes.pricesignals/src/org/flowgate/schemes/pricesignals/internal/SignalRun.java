package org.flowgate.schemes.pricesignals.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Network;
import org.flowgate.grid.Outage;
import org.flowgate.grid.dc.DcState;
import org.flowgate.grid.dc.WorstOverload;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Status;
import org.flowgate.market.Wording;
import org.flowgate.market.clearing.Clearing;
import org.flowgate.market.clearing.ClearingOptions;
import org.flowgate.market.clearing.Market;
import org.flowgate.schemes.pricesignals.internal.common.CostLine;
import org.flowgate.schemes.pricesignals.internal.common.Responder;
import org.flowgate.schemes.pricesignals.internal.market.SimulatedMarket;
import org.flowgate.schemes.pricesignals.internal.market.TrueCosts;
import org.flowgate.schemes.pricesignals.internal.operator.Beliefs;
import org.flowgate.schemes.pricesignals.internal.operator.InferredBeliefs;
import org.flowgate.schemes.pricesignals.internal.operator.Operator;
import org.flowgate.schemes.pricesignals.internal.operator.Signal;
import org.flowgate.schemes.pricesignals.internal.operator.Steering;

/** Passes adders to the market and outputs to the operator, until the market does as wanted. */
final class SignalRun {
  private static final double ON_TARGET_MW = 1e-5;
  private static final double NEGLIGIBLE_OVERLOAD_MW = 5e-6;

  private final SchemeContext context;
  private final Grid grid;
  private final List<Responder> responders;
  private final Clearing free;
  private final List<CostLine> costs;
  private final Balance balance;
  private final List<Outage> outages;

  /**
   * Whether limits after outages may give at a penalty, so that the target itself may exceed them.
   */
  private final boolean mayGive;

  private final boolean noisy;
  private final boolean costsKnown;
  private final List<Round> rounds = new ArrayList<>();

  SignalRun(SchemeContext context) throws SchemeException {
    this.context = context;
    grid = context.grid();
    responders = Responder.of(grid);
    free = Market.of(context).clear();
    costs =
        TrueCosts.of(
            grid, responders, free.mw(), context.get(PriceSignalsScheme.COST_SPREAD) / 100);
    balance = new Balance(grid, responders);
    outages = ClearingOptions.securedOutages(context);
    mayGive = !Double.isNaN(context.get(ClearingOptions.SECURITY_PENALTY));
    noisy = context.get(PriceSignalsScheme.NOISE) > 0;
    costsKnown = context.get(PriceSignalsScheme.COSTS).equals("known");
  }

  void run() throws SchemeException {
    explainAssumptions();

    SimulatedMarket market = simulatedMarket(balance.outputs(free.mw()));
    SimulatedMarket.Outcome base =
        market.respond(balance.demand(free.linkMw()), new double[responders.size()]);
    Settlement settlement = new Settlement(context, balance);
    context.publish(settlement.withoutAdders(base, free.linkMw()));
    List<WorstOverload> overloads = overloads(state(base, free.linkMw()), outages);
    if (overloads.isEmpty()) {
      context.message("The market overloads nothing, so there are no adders.");
      return;
    }
    SignalReport report = new SignalReport(context, responders, base.mw(), overloads);
    Beliefs beliefs = Beliefs.told(costs);
    if (!costsKnown) {
      Map<String, double[]> observed =
          new Observations(context, responders, market).around(base.mw());
      report.addObservations(observed);
      List<double[]> outcomes = new ArrayList<>(observed.values());
      outcomes.add(base.mw());
      beliefs =
          new InferredBeliefs(
              grid.network(), responders, outcomes, context.get(PriceSignalsScheme.FIRST_GUESS));
    }
    boolean settled = steer(market, beliefs);
    Round last = rounds.get(rounds.size() - 1);
    context.publish(settlement.withAdders(last, settled && !noisy));
    report.addRounds(rounds, sumMw(overloads));
    report.addUnits(rounds, costs, beliefs);
    conclude(settled, last, sumMw(overloads));
  }

  private SimulatedMarket simulatedMarket(double[] usualMw) {
    double share = context.get(PriceSignalsScheme.NOISE) / 100;
    double[] noiseMw = Arrays.stream(usualMw).map(mw -> share * Math.abs(mw)).toArray();
    return new SimulatedMarket(
        grid.network(), responders, costs, noiseMw, context.get(PriceSignalsScheme.SEED));
  }

  /**
   * A market that lands on the target is at the nodal optimum, however wrong the beliefs are: each
   * responder is then content at a price that the target's limits explain.
   */
  private boolean steer(SimulatedMarket market, Beliefs beliefs) throws SchemeException {
    String constant =
        context.get(PriceSignalsScheme.CONSTANT).toUpperCase(Locale.ROOT).replace('-', '_');
    Operator operator = new Operator(context, responders, Operator.Constant.valueOf(constant));
    Steering steering = new Steering(operator, beliefs, !noisy);
    int limit = context.get(PriceSignalsScheme.ROUNDS);
    while (rounds.size() < limit) {
      context.progress().checkCancelled();
      context.progress().report((double) rounds.size() / limit, "round " + (rounds.size() + 1));
      Signal signal = next(steering);
      double[] linkMw = signal.target().linkMw();
      SimulatedMarket.Outcome response = market.respond(balance.demand(linkMw), signal.adders());
      DcState state = state(response, linkMw);
      double scale = steering.learn(signal, response.mw());
      Round round = new Round(signal, response, state, sumMw(overloads(state, outages)), scale);
      rounds.add(round);
      // Noise keeps a market off its target, so then any secure answer to scaled adders will do.
      if (isAcceptable(round)
          && (noisy ? Double.isNaN(scale) : signal.isOptimum() && round.missMw() <= ON_TARGET_MW)) {
        return true;
      }
    }
    return false;
  }

  private static Signal next(Steering steering) throws SchemeException {
    try {
      return steering.next();
    } catch (SchemeException e) {
      throw e.status() == Status.INFEASIBLE ? e.after("No signal can help.") : e;
    }
  }

  private DcState state(SimulatedMarket.Outcome outcome, double[] linkMw) {
    return DcState.of(grid, balance.unitMw(outcome.mw()), linkMw);
  }

  private List<WorstOverload> overloads(DcState state, List<Outage> tried) {
    return WorstOverload.all(
        state, tried, NEGLIGIBLE_OVERLOAD_MW, context.progress()::checkCancelled);
  }

  private static double sumMw(List<WorstOverload> overloads) {
    return overloads.stream().mapToDouble(WorstOverload::excessMw).sum();
  }

  private boolean isAcceptable(Round round) {
    return round.overloadMw() == 0 || mayGive && overloads(round.state(), List.of()).isEmpty();
  }

  private void explainAssumptions() {
    int approximated = TrueCosts.unsuitable(grid).size();
    if (approximated > 0) {
      context.message(
          "The market answers with rising lines for %s that are flat or stepwise: each block rises by %s%% of its price, and keeps its place in the market with no network. Costs are counted with the bids themselves."
              .formatted(
                  Wording.count(approximated, "bid"),
                  Wording.number(context.get(PriceSignalsScheme.COST_SPREAD))));
    }
    Network network = grid.network();
    if (!costsKnown
        && network.links().stream()
            .anyMatch(l -> network.islandOf(l.from()) != network.islandOf(l.to()))) {
      context.message(
          "Outputs do not show which island is dearer, so DC links between islands may not end at their best flows.");
    }
  }

  private void conclude(boolean settled, Round last, double firstOverloadMw)
      throws SchemeException {
    String count = Wording.count(rounds.size(), "round");
    if (settled && last.overloadMw() > 0) {
      context.message(
          "Adders reached the operator's target in "
              + count
              + ". It is not secure: at the penalty, it leaves "
              + Wording.mw(last.overloadMw())
              + " of overload after outages.");
    } else if (settled) {
      context.message("Adders cleared the overloads in " + count + ".");
    } else if (last.overloadMw() == 0) {
      context.message(
          "After "
              + count
              + " nothing is overloaded, but a unit is still "
              + Wording.mw(last.missMw())
              + " from the operator's target.");
    } else if (isAcceptable(last)) {
      context.message(
          "After "
              + count
              + " a unit is still "
              + Wording.mw(last.missMw())
              + " from the operator's target, and "
              + Wording.mw(last.overloadMw())
              + " of overload remain after outages.");
    } else if (noisy && last.overloadMw() < firstOverloadMw) {
      context.message(
          "After "
              + count
              + " the noise still leaves "
              + Wording.mw(last.overloadMw())
              + " of overload.");
    } else {
      throw SchemeException.notConverged(
          "After "
              + count
              + " of adders, "
              + Wording.mw(last.overloadMw())
              + " of overload remain. Allow more rounds, or less noise.");
    }
  }
}

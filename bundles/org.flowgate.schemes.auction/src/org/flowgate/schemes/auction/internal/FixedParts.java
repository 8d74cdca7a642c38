package org.flowgate.schemes.auction.internal;

import java.util.List;
import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Island;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;
import org.flowgate.grid.ac.Continuation;
import org.flowgate.grid.ac.Direction;
import org.flowgate.grid.ac.PowerFlow;
import org.flowgate.grid.ac.PowerFlowResult;
import org.flowgate.market.Cause;
import org.flowgate.market.ElementRef;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Wording;
import org.flowgate.market.ac.BidSplit;

/**
 * What is produced and consumed before the auction, and its power flow in the intact network.
 *
 * @param flow may not have converged
 * @param basis what made-up fixed generation follows
 */
record FixedParts(BidSplit split, PowerFlowResult flow, FixedBasis basis) {
  /** Takes the fixed parts of the case, or makes some up. */
  static FixedParts of(SchemeContext context) throws SchemeException {
    String choice = context.get(AuctionOptions.FIXED_GENERATION);
    FixedParts best = solve(context, FixedBasis.SCHEDULE);
    if (!best.split.isAssumed()) {
      return best;
    }
    for (FixedBasis basis : FixedBasis.values()) {
      if (basis.id.equals(choice)) {
        return basis == best.basis ? best : solve(context, basis);
      }
    }
    best = attempt(context, FixedBasis.DC_OPTIMUM, best.faults()).orElse(best);
    int faults = best.faults();
    return faults == 0 ? best : attempt(context, FixedBasis.AC_OPTIMUM, faults - 1).orElse(best);
  }

  /** Empty if the basis does not exist, or breaks too many limits. */
  private static Optional<FixedParts> attempt(
      SchemeContext context, FixedBasis basis, int mostFaults) {
    try {
      return Optional.of(solve(context, basis)).filter(parts -> parts.faults() <= mostFaults);
    } catch (SchemeException none) {
      return Optional.empty();
    }
  }

  /** What was assumed, as one paragraph for the user; empty if nothing was. */
  String assumptions() {
    return String.join(" ", split.notes())
        + (split.isAssumed() ? " The fixed generation follows " + basis.words + "." : "");
  }

  /** Refuses fixed parts from which no margin can start. */
  void requireServed(SchemeContext context) throws SchemeException {
    List<Unit> cutOff =
        split.grid().loads().stream()
            .filter(load -> load.fixedMw() != 0 && !flow.isEnergised(load.bus()))
            .toList();
    if (!cutOff.isEmpty()) {
      double mw = cutOff.stream().mapToDouble(Unit::fixedMw).sum();
      String message =
          Wording.mw(mw)
              + " of fixed load has no generator on its island: "
              + Wording.list(cutOff.stream().map(Unit::id).toList())
              + ".";
      List<ElementRef> loads = cutOff.stream().map(ElementRef::of).toList();
      throw SchemeException.infeasible(message, List.of(new Cause(message, loads, mw)));
    }
    if (!flow.converged()) {
      throw SchemeException.notConverged(
          "The margins start from the fixed parts, at the generators' voltage set points, and that"
              + " state could not be solved. "
              + flow.failure()
              + (split.splitsDemand() ? " Try a larger bidShare" : " Try less fixed load")
              + (context.get(AuctionOptions.REACTIVE_LIMITS)
                  ? ", or turn reactiveLimits off."
                  : "."));
    }
    requireBalancedByLinks();
  }

  /** An island without a generator has nothing to take up what its DC links leave over. */
  private void requireBalancedByLinks() throws SchemeException {
    Network network = split.grid().network();
    boolean[] hasGenerator = new boolean[network.islands().size()];
    split.grid().generators().forEach(unit -> hasGenerator[network.islandOf(unit.bus())] = true);
    for (Island island : network.islands()) {
      double offMw = Math.abs(flow.slackMw(island.index()));
      if (!hasGenerator[island.index()] && offMw > Trade.NEGLIGIBLE_MW) {
        throw SchemeException.notApplicable(
            "Needs a generator on the island of bus "
                + network.buses().get(island.reference()).id()
                + ": DC links keep their schedule, which leaves it "
                + Wording.mw(offMw)
                + " out of balance.");
      }
    }
  }

  private static FixedParts solve(SchemeContext context, FixedBasis basis) throws SchemeException {
    context.progress().checkCancelled();
    BidSplit split =
        BidSplit.of(basis.scheduled(context), context.get(AuctionOptions.BID_SHARE) / 100);
    PowerFlow flow =
        PowerFlow.of(split.grid())
            .withReactiveLimits(context.get(AuctionOptions.REACTIVE_LIMITS))
            .withRamp(true);
    PowerFlowResult solved = flow.solve();
    return new FixedParts(
        split,
        split.isAssumed() && solved.converged() ? aboveMinimums(context.grid(), solved) : solved,
        basis);
  }

  /** Losses were only estimated, and a reference unit at its minimum cannot take up a surplus. */
  private static PowerFlowResult aboveMinimums(Grid grid, PowerFlowResult flow) {
    double[] mw = flow.unitMw();
    if (grid.generators().stream()
        .allMatch(unit -> mw[unit.index()] >= unit.minMw() - Trade.NEGLIGIBLE_MW)) {
      return flow;
    }
    double[] room = new double[mw.length];
    grid.generators().stream()
        .filter(unit -> unit.isFlexible() && Double.isFinite(unit.minMw()))
        .forEach(unit -> room[unit.index()] = Math.max(0, mw[unit.index()] - unit.minMw()));
    return flow.powerFlow().withSlackWeights(room).startingFrom(flow).solve();
  }

  /** The number of limits that it breaks; more than any number if it has no power flow. */
  private int faults() {
    if (!flow.converged()) {
      return Integer.MAX_VALUE;
    }
    Direction still = Direction.ofTrade(split.grid(), new double[split.grid().units().size()]);
    return Continuation.along(still).withMaxLoading(0).trace(flow).brokenAtStart().size();
  }
}

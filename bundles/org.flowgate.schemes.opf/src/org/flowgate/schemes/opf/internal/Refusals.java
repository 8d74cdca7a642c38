package org.flowgate.schemes.opf.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Island;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;
import org.flowgate.market.Cause;
import org.flowgate.market.ElementRef;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Wording;
import org.flowgate.numerics.nonlinear.NonlinearSolution.Status;
import org.flowgate.schemes.opf.internal.program.OpfCircuit;
import org.flowgate.schemes.opf.internal.program.OpfLimit;
import org.flowgate.schemes.opf.internal.program.OpfLimit.Kind;
import org.flowgate.schemes.opf.internal.program.OpfSolution;

/** Says why an AC market has no outcome. Infeasibility is claimed only with its evidence. */
public final class Refusals {
  private static final int MOST_CAUSES = 20;
  private static final double NEGLIGIBLE_MW = 1e-6;

  private final OpfCircuit circuit;
  private final Grid grid;
  private final Network network;
  private final LimitWording words;

  /** Refusals on one circuit. */
  public Refusals(OpfCircuit circuit) {
    this.circuit = circuit;
    grid = circuit.grid();
    network = grid.network();
    words = new LimitWording(network);
  }

  /** Fails if an island must serve more load than it could generate and import without losses. */
  public void requireSupply() throws SchemeException {
    double[] shortMw = new double[network.islands().size()];
    for (Unit unit : grid.units()) {
      shortMw[network.islandOf(unit.bus())] += unit.isGenerator() ? -unit.maxMw() : unit.minMw();
    }
    network
        .links()
        .forEach(
            link -> {
              shortMw[network.islandOf(link.to())] -= Math.max(0, link.maxMw());
              shortMw[network.islandOf(link.from())] -= Math.max(0, -link.minMw());
            });
    List<Cause> causes = new ArrayList<>();
    for (Island island : network.islands()) {
      double mw = shortMw[island.index()];
      if (mw > NEGLIGIBLE_MW && (!circuit.isLive(island.reference()) || isPassive())) {
        causes.add(shortage(island, mw));
      }
    }
    if (!causes.isEmpty()) {
      throw SchemeException.infeasible(causes.get(0).message(), causes);
    }
  }

  /** Equivalents with negative resistance or conductance can make power, which spoils the proof. */
  private boolean isPassive() {
    return network.buses().stream().allMatch(bus -> bus.shuntMw() >= 0)
        && network.branches().stream()
            .allMatch(
                b -> b.resistance() >= 0 && b.endShunts().fromG() >= 0 && b.endShunts().toG() >= 0);
  }

  private Cause shortage(Island island, double mw) {
    List<ElementRef> buses =
        island.buses().stream().map(bus -> ElementRef.of(network.buses().get(bus))).toList();
    String place =
        network.islands().size() == 1
            ? "the network"
            : "the island of "
                + (buses.size() == 1 ? "bus " : "buses ")
                + Wording.list(buses.stream().map(ElementRef::id).toList());
    String message =
        circuit.isLive(island.reference())
            ? "Load exceeds all the supply of "
                + place
                + " by "
                + Wording.mw(mw)
                + ", before losses."
            : "Nothing supplies " + place + ", so " + Wording.mw(mw) + " of load is unserved.";
    return new Cause(message, buses.subList(0, Math.min(buses.size(), MOST_CAUSES)), mw);
  }

  /**
   * Returns an outcome that is optimal, and otherwise fails with the reason.
   *
   * @param subject what was sought: "the market"
   */
  public OpfSolution require(OpfSolution outcome, String subject) throws SchemeException {
    if (outcome.isOptimal()) {
      return outcome;
    }
    if (outcome.status() != Status.INFEASIBLE) {
      throw SchemeException.notConverged(
          "The solver did not converge on "
              + subject
              + " in "
              + Wording.count(outcome.iterations(), "step")
              + ". That does not show that there is no solution. Look for units whose bids have no"
              + " upper bound, and for extreme impedances or limits.");
    }
    List<Cause> causes = new ArrayList<>();
    outcome.limits().stream()
        .filter(limit -> limit.excess() > 0)
        .limit(MOST_CAUSES)
        .forEach(limit -> causes.add(violation(limit)));
    StringBuilder message = new StringBuilder("No AC state that meets every limit was found for ");
    message.append(subject).append(", and the least violation is not zero.");
    causes.stream().limit(2).forEach(cause -> message.append(' ').append(cause.message()));
    obstacle(outcome)
        .ifPresent(
            cause -> {
              causes.add(cause);
              message.append(' ').append(cause.message());
            });
    throw SchemeException.infeasible(message.toString(), causes);
  }

  private Cause violation(OpfLimit limit) {
    Kind kind = limit.kind();
    String amount = Wording.amount(limit.excess(), kind.unit());
    String sentence =
        kind.isBalance()
            ? "Bus " + words.element(limit).id() + (limit.upper() ? " lacks " : " cannot pass on ")
            : "The " + words.name(limit) + " is exceeded by ";
    return new Cause(
        sentence + amount + words.where(limit.state()) + ".",
        words.elements(limit),
        "MW".equals(kind.unit()) ? limit.excess() : Double.NaN);
  }

  private Optional<Cause> obstacle(OpfSolution outcome) {
    List<OpfLimit> limits = words.heaviest(outcome);
    boolean lacksPower =
        outcome.limits().stream().anyMatch(l -> l.kind() == Kind.ACTIVE_BALANCE && l.upper());
    boolean exhausted =
        grid.generators().stream()
            .allMatch(unit -> outcome.unitMw()[unit.index()] >= unit.maxMw() - 1e-3);
    if (lacksPower && exhausted) {
      return Optional.of(
          new Cause(
              "Every generator is at its maximum: supply does not cover load and losses.",
              List.of(),
              Double.NaN));
    }
    return limits.isEmpty()
        ? Optional.empty()
        : Optional.of(blame("A cure is prevented by ", limits));
  }

  /** A cause whose sentence ends with the names of some limits. */
  public Cause blame(String opening, List<OpfLimit> limits) {
    return new Cause(
        opening + words.list(limits) + ".",
        limits.stream().flatMap(limit -> words.elements(limit).stream()).distinct().toList(),
        Double.NaN);
  }
}

package org.flowgate.market.clearing;

import static org.flowgate.market.clearing.MarketRows.Penalties.FIRM;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Island;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.Cause;
import org.flowgate.market.ElementRef;
import org.flowgate.market.Progress;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Wording;
import org.flowgate.market.clearing.InfeasibleMarket.Remedy;
import org.flowgate.market.clearing.MarketRows.Penalties;
import org.flowgate.market.clearing.Offers.Offer;
import org.flowgate.numerics.program.Program;
import org.flowgate.numerics.program.ProgramSolver;
import org.flowgate.numerics.program.Solution;
import org.flowgate.numerics.program.Solution.Status;

/**
 * Says why a market has no outcome. It adds the kinds of constraint one at a time (islands,
 * coordinators, limits, outages) and finds the fewest MW by which the first that fails must give.
 */
final class Infeasibility {
  private static final double TOLERANCE_MW = MarketRows.TOLERANCE_MW;

  /** The price of a MW that gives, beside which the costs of {@link Offers#feasibility} vanish. */
  private static final double DEAR = 1e7;

  private static final int CAUSES_IN_MESSAGE = 3;
  private static final int BUSES_HIGHLIGHTED = 50;

  private final Formulation formulation;
  private final Network network;
  private final RevealedLimits earlier;
  private final Progress progress;

  /** The state closest to feasible, and the limits that were looked at on the way. */
  private record Nearest(double[] state, List<FlowLimit> limits) {}

  Infeasibility(Formulation formulation, RevealedLimits earlier, Progress progress) {
    this.earlier = earlier;
    this.formulation = formulation;
    this.progress = progress;
    network = formulation.grid.network();
  }

  /** Returns the verdict on a market whose solve ended with the given status. */
  InfeasibleMarket explain(Status status) throws SchemeException {
    List<Cause> causes = islands(nearest(new Penalties(DEAR, 0, 0, 0)));
    if (!causes.isEmpty()) {
      return verdict("Supply and demand cannot balance.", causes, sheddingIfItCures());
    }
    causes = coordinators();
    if (!causes.isEmpty()) {
      return verdict("Not every coordinator can balance.", causes, sheddingIfItCures());
    }
    causes = limits(nearest(new Penalties(FIRM, FIRM, DEAR, 0)));
    if (!causes.isEmpty()) {

      return verdict(
          "No dispatch" + restriction() + " keeps within the network's limits.",
          causes,
          sheddingIfItCures());
    }
    if (formulation.request.security().penalty() == FIRM) {
      causes = limits(nearest(new Penalties(FIRM, FIRM, FIRM, DEAR)));
    }
    if (!causes.isEmpty()) {

      return verdict("No dispatch withstands every outage.", causes, Optional.of(Remedy.PENALTY));
    }
    if (status == Status.INFEASIBLE) {
      return verdict("No dispatch meets all bounds and limits at once.", causes, Optional.empty());
    }
    throw SchemeException.notConverged(
        "The market could not be solved exactly. Look for extreme bids or reactances.");
  }

  /** The scheme's own rule that may be at fault as much as the limits are. */
  private String restriction() {
    if (formulation.balances.coordinatorCount() > 1) {
      return " in which every coordinator balances";
    }
    return formulation.request.loadsHeld() ? " with the loads held" : "";
  }

  /** Suggests shedding only where it is a cure: it does nothing for units that must run. */
  private Optional<Remedy> sheddingIfItCures() {
    if (!Double.isNaN(formulation.request.shedPrice())) {
      return Optional.empty();
    }
    Formulation shedding =
        new Formulation(formulation.grid, formulation.request.withShedPrice(0), formulation.wires);
    Program program =
        shedding.offers.feasibility(
            shedding.rows(new Penalties(FIRM, FIRM, FIRM, 0), new RevealedLimits(), progress));
    boolean cures =
        new ProgramSolver(progress::checkCancelled).solve(program).status() == Status.OPTIMAL;
    return cures ? Optional.of(Remedy.SHEDDING) : Optional.empty();
  }

  private static InfeasibleMarket verdict(
      String headline, List<Cause> causes, Optional<Remedy> remedy) {
    List<Cause> sorted =
        causes.stream().sorted(Comparator.comparingDouble(cause -> -cause.mw())).toList();
    StringBuilder text = new StringBuilder(headline);
    sorted.stream().limit(CAUSES_IN_MESSAGE).forEach(c -> text.append(' ').append(c.message()));
    if (sorted.size() > CAUSES_IN_MESSAGE) {
      double total = sorted.stream().mapToDouble(Cause::mw).sum();
      text.append(
          " In all there are " + sorted.size() + " such causes, with " + Wording.mw(total) + ".");
    }
    return new InfeasibleMarket(text.toString(), sorted, remedy);
  }

  private Optional<Nearest> nearest(Penalties penalties) {
    MarketRows rows = formulation.rows(penalties, earlier.suspectsOnly(), progress);
    Solution solution =
        new ProgramSolver(progress::checkCancelled).solve(formulation.offers.feasibility(rows));
    if (solution.status() != Status.OPTIMAL) {
      return Optional.empty();
    }
    double[] state = formulation.injections.state(solution.values());
    return Optional.of(new Nearest(state, rows.limitsIn(state)));
  }

  /** The balances and the limits that some values of the variables break. */
  List<Cause> breachesAt(double[] x, List<FlowLimit> limits) {
    Optional<Nearest> given = Optional.of(new Nearest(formulation.injections.state(x), limits));
    List<Cause> causes = new ArrayList<>(islands(given));
    causes.addAll(limits(given));
    return causes;
  }

  private List<Cause> islands(Optional<Nearest> nearest) {
    MarketNetwork wires = formulation.wires;
    double[] surplus = new double[wires.poolCount];
    nearest.ifPresent(
        n -> System.arraycopy(n.state(), wires.nodeCount(), surplus, 0, surplus.length));
    List<Cause> causes = new ArrayList<>();
    for (Island island : network.islands()) {
      int[] pools = island.buses().stream().mapToInt(wires::poolOfBus).distinct().toArray();
      double net = Arrays.stream(pools).mapToDouble(pool -> surplus[pool]).sum();
      if (Math.abs(net) > TOLERANCE_MW) {
        causes.add(islandCause(island, net));
      }
    }
    return causes;
  }

  private Cause islandCause(Island island, double surplusMw) {
    if (network.islands().size() == 1) {
      return imbalance("The network", surplusMw, List.of());
    }
    List<GridBus> buses = island.buses().stream().map(network.buses()::get).toList();
    String names = Wording.list(buses.stream().map(GridBus::id).toList());
    return imbalance(
        "The island of " + (buses.size() == 1 ? "bus " : "buses ") + names,
        surplusMw,
        buses.stream().limit(BUSES_HIGHLIGHTED).map(ElementRef::of).toList());
  }

  private static Cause imbalance(String who, double surplusMw, List<ElementRef> elements) {
    String amount = Wording.mw(Math.abs(surplusMw));
    String what =
        surplusMw < 0
            ? " is " + amount + " short of supply."
            : " must produce " + amount + " more than it can consume.";
    return new Cause(who + what, elements, Math.abs(surplusMw));
  }

  /** Compares what each coordinator's units can inject with what it must cover. */
  private List<Cause> coordinators() {
    Balances balances = formulation.balances;
    if (balances.coordinatorCount() == 1 || nearest(new Penalties(FIRM, FIRM, 0, 0)).isPresent()) {
      return List.of();
    }
    double[] least = new double[balances.placeCount()];
    Unit[] member = new Unit[least.length];
    for (Unit unit : formulation.grid.units()) {
      int place = balances.place(unit.bus(), unit.coordinator());
      least[place] += unit.sign() * formulation.offers.anchorMw[unit.index()];
      member[place] = unit;
    }
    for (int place = 0; place < least.length; place++) {
      Unit unit = member[place];
      if (unit != null && balances.ownBalance(unit.bus(), unit.coordinator()) < 0) {
        least[place] -= fixedLossMw(balances.systemOf(unit.bus()));
      }
    }
    double[] most = least.clone();
    for (Offer offer : formulation.offers.list) {
      if (offer.isOfUnit()) {
        Unit unit = formulation.offers.unitOf(offer);
        int place = balances.place(unit.bus(), unit.coordinator());
        least[place] += unit.isGenerator() ? offer.min() : -offer.max();
        most[place] += unit.isGenerator() ? offer.max() : -offer.min();
      }
    }
    List<Cause> causes = new ArrayList<>();
    for (int place = 0; place < least.length; place++) {
      double surplus = Math.max(least[place], Math.min(most[place], 0));
      if (Math.abs(surplus) > TOLERANCE_MW) {
        causes.add(coordinatorCause(member[place], surplus));
      }
    }
    return causes.isEmpty() ? strandedCoordinators(member) : causes;
  }

  /** Finds the coordinators that have enough, but cannot bring it over the DC links. */
  private List<Cause> strandedCoordinators(Unit[] members) {
    List<Cause> causes = new ArrayList<>();
    Optional<Nearest> nearest = nearest(new Penalties(FIRM, DEAR, 0, 0));
    for (Unit member : Arrays.stream(members).filter(Objects::nonNull).toList()) {
      int own = formulation.balances.ownBalance(member.bus(), member.coordinator());
      if (own >= 0 && nearest.isPresent()) {
        double surplus = nearest.get().state()[formulation.wires.nodeCount() + own];
        if (Math.abs(surplus) > TOLERANCE_MW) {
          causes.add(coordinatorCause(member, surplus));
        }
      }
    }
    return causes;
  }

  private double fixedLossMw(int system) {
    Balances balances = formulation.balances;
    return network.buses().stream()
            .filter(bus -> balances.systemOf(bus.index()) == system)
            .mapToDouble(GridBus::shuntMw)
            .sum()
        + network.links().stream()
            .filter(link -> balances.systemOf(link.to()) == system)
            .mapToDouble(link -> link.fixedLossMw())
            .sum();
  }

  private Cause coordinatorCause(Unit member, double surplusMw) {
    String id = formulation.grid.coordinators().get(member.coordinator()).id();
    String bus = network.buses().get(member.bus()).id();
    String where = network.islands().size() == 1 ? "" : ", on the island of bus " + bus + ",";
    ElementRef coordinator = new ElementRef(ElementRef.Kind.COORDINATOR, id);
    return imbalance("Coordinator " + id + where, surplusMw, List.of(coordinator));
  }

  private List<Cause> limits(Optional<Nearest> nearest) {

    List<Cause> causes = new ArrayList<>();
    for (FlowLimit limit : nearest.map(Nearest::limits).orElse(List.of())) {
      double flow = limit.flowMw(nearest.get().state());
      if (limit.excessMw(flow) > TOLERANCE_MW) {
        causes.add(limitCause(limit, flow));
      }
    }
    return causes;
  }

  private Cause limitCause(FlowLimit limit, double flowMw) {
    FlowLimit.Subject subject = limit.subject;
    List<ElementRef> elements = new ArrayList<>();
    String label = subject.label(network);
    if (subject.kind() == BindingLimit.Kind.INTERFACE) {
      elements.add(new ElementRef(ElementRef.Kind.INTERFACE, label));
      label = "interface " + label;
    } else if (subject.element() >= 0) {
      elements.add(ElementRef.of(network.branches().get(subject.element())));
    }
    subject.lost().ifPresent(lost -> elements.add(ElementRef.of(formulation.grid, lost)));
    label += subject.cured() ? "," : "";
    double excess = limit.excessMw(flowMw);
    double bound = Math.abs(flowMw > limit.maxMw ? limit.maxMw : limit.minMw);
    return new Cause(
        "The limit of "
            + Wording.mw(bound)
            + (subject.kind() == BindingLimit.Kind.ANGLE ? " set by the " : " on ")
            + label
            + " must give by "
            + Wording.mw(excess)
            + ".",
        List.copyOf(elements),
        excess);
  }
}

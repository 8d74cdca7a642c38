package org.flowgate.schemes.opf.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;
import org.flowgate.grid.ac.AcFlows;
import org.flowgate.grid.ac.Converters;
import org.flowgate.grid.ac.Voltages;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.Stage;
import org.flowgate.market.details.DetailTable;
import org.flowgate.market.details.Details;
import org.flowgate.schemes.opf.internal.program.OpfCircuit;
import org.flowgate.schemes.opf.internal.program.OpfLimit;
import org.flowgate.schemes.opf.internal.program.OpfLimit.Kind;
import org.flowgate.schemes.opf.internal.program.OpfSolution;
import org.flowgate.schemes.opf.internal.program.PriceSplit;
import org.flowgate.schemes.opf.internal.program.StatePoint;

/** Publishes a cleared AC market: its stage, and the tables that explain its prices. */
public final class AcReport {
  private final OpfCircuit circuit;
  private final Network network;
  private final OpfSolution outcome;
  private final StatePoint point;
  private final PriceSplit split;
  private final LimitWording words;
  private final Map<Integer, AcFlows> flows = new HashMap<>();

  /** Prepares the report of an optimal outcome. */
  public AcReport(OpfCircuit circuit, OpfSolution outcome) {
    this.circuit = circuit;
    this.outcome = outcome;
    network = circuit.grid().network();
    point = outcome.operating();
    split = PriceSplit.withVoltageControl(outcome);
    words = new LimitWording(network);
  }

  /** Benefit less cost of the bids, in $/h. */
  public static double welfare(Grid grid, double[] unitMw) {
    return -grid.units().stream().mapToDouble(unit -> unit.netCost(unitMw[unit.index()])).sum();
  }

  /** The stage in which everyone is settled at the operating point's price of their bus. */
  public Stage stage(Grid original) {
    List<BindingLimit> binding = new ArrayList<>();

    for (OpfLimit limit : byShadowPrice()) {
      boolean operating = limit.state() == StatePoint.OPERATING;
      boolean control =
          limit.kind() == Kind.REACTIVE_SOURCE
              || limit.kind() == Kind.VOLTAGE && operating && split.holdsVoltage(limit.index());
      if (!control) {
        binding.add(bindingLimit(limit));
      }
    }
    double[] anglesDeg = Arrays.stream(point.angle()).map(Math::toDegrees).toArray();
    double[] losses = Arrays.stream(split.losses()).map(v -> Double.isNaN(v) ? 0 : v).toArray();
    return Stage.of(Stage.MARKET, original, outcome.unitMw())
        .withLinkMw(point.linkMw())
        .withAcState(point.voltage(), anglesDeg, circuit.unitMvar(outcome.unitMw(), point))
        .withPrices(point.price())
        .withExplanation(split.energy(), binding.stream().filter(BindingLimit::priced).toList())
        .withLossPrices(losses)
        .withLimits(binding)
        .settledAtPrices();
  }

  private void describeConverters(Details details) {
    Converters converters = Converters.of(network);
    if (network.links().stream()
        .anyMatch(l -> converters.canMove(l.from()) || converters.canMove(l.to()))) {
      double[] mvar = circuit.converterMvar(point);
      DetailTable table =
          details
              .table("converters", "Reactive power of converters")
              .column("DC link")
              .column("Injected at from", "MVAr")
              .column("Injected at to", "MVAr");
      network.links().forEach(l -> table.row(l.id(), mvar[2 * l.index()], mvar[2 * l.index() + 1]));
    }
  }

  private List<OpfLimit> byShadowPrice() {
    return outcome.limits().stream()
        .filter(limit -> !limit.kind().isBalance() && limit.shadowPrice() > 0)
        .sorted(Comparator.comparing(OpfLimit::kind).thenComparingDouble(l -> -l.shadowPrice()))
        .toList();
  }

  private BindingLimit bindingLimit(OpfLimit limit) {
    BindingLimit.Kind kind =
        switch (limit.kind()) {
          case MVA, CURRENT, MW -> BindingLimit.Kind.BRANCH;
          case INTERFACE -> BindingLimit.Kind.INTERFACE;
          case LINK -> BindingLimit.Kind.DC_LINK;
          case VOLTAGE -> BindingLimit.Kind.VOLTAGE;
          default -> BindingLimit.Kind.OTHER;
        };
    boolean plain = kind == BindingLimit.Kind.BRANCH || kind == BindingLimit.Kind.INTERFACE;
    String label =
        (plain ? words.element(limit).id() : words.name(limit)) + words.where(limit.state());
    double bound = bound(limit) * (limit.kind().isRating() ? direction(limit) : 1);
    boolean priced = limit.state() == StatePoint.OPERATING;
    return new BindingLimit(
        kind,
        label,
        kind == BindingLimit.Kind.OTHER ? -1 : limit.index(),
        Math.max(-1, limit.state()),
        bound,
        bound,
        limit.shadowPrice(),
        () ->
            priced
                ? Arrays.stream(split.partOf(limit)).map(v -> -v / limit.shadowPrice()).toArray()
                : new double[0],
        priced);
  }

  private int direction(OpfLimit limit) {
    StatePoint at = outcome.asStart().nearest(limit.state());
    AcFlows stateFlows =
        flows.computeIfAbsent(
            limit.state(), state -> AcFlows.of(network, new Voltages(at.voltage(), at.angle())));
    return stateFlows.branch(limit.index()).from().mw() >= 0 ? 1 : -1;
  }

  private double bound(OpfLimit limit) {
    int i = limit.index();
    boolean upper = limit.upper();
    return switch (limit.kind()) {
      case MVA -> rating(limit).mva();
      case CURRENT -> rating(limit).currentMva();
      case MW -> rating(limit).mw();
      case ANGLE ->
          upper ? network.branches().get(i).maxAngleDeg() : network.branches().get(i).minAngleDeg();
      case INTERFACE ->
          upper ? network.interfaces().get(i).maxMw() : network.interfaces().get(i).minMw();
      case LINK -> upper ? network.links().get(i).maxMw() : network.links().get(i).minMw();
      case VOLTAGE -> circuit.voltageLimit(i, upper);
      default -> circuit.reactiveLimitMvar(i, upper);
    };
  }

  private GridBranch.Rating rating(OpfLimit limit) {
    GridBranch branch = network.branches().get(limit.index());
    return limit.state() >= 0 ? branch.emergency() : branch.normal();
  }

  /** Adds the table of bus prices and their parts, and that of every binding limit. */
  public void addTables(Details details) {
    describeConverters(details);
    double[] energy = split.energy();
    double[] losses = split.losses();
    double[] congestion = split.congestion();
    DetailTable prices =
        details
            .table("prices", "Bus prices and their parts")
            .column("Bus")
            .column("Voltage", "p.u.")
            .column("Price", "$/MWh")
            .column("Energy", "$/MWh")
            .column("Losses", "$/MWh")
            .column("Congestion", "$/MWh")
            .column("Reactive price", "$/MVArh");
    for (GridBus bus : network.buses()) {
      int i = bus.index();
      double reactive = Math.abs(point.reactivePrice()[i]) < 1e-6 ? 0 : point.reactivePrice()[i];
      prices.row(
          bus.id(),
          point.voltage()[i],
          point.price()[i],
          energy[i],
          losses[i],
          congestion[i],
          reactive);
    }
    DetailTable limits =
        details
            .table("bindingLimits", "Binding limits")
            .column("Limit")
            .column("State")
            .column("Bound")
            .column("Unit")
            .column("Saving per unit of relief", "$/h");
    for (OpfLimit limit : byShadowPrice()) {
      limits.row(
          words.name(limit),
          words.state(limit.state()),
          bound(limit),
          limit.kind().unit(),
          limit.shadowPrice());
    }
  }

  /** Adds the nodal congestion prices of Cañizares et al., and what the bids pay at them. */
  public void addCongestionPrices(Details details) {
    double[] prices = PriceSplit.withAllVoltagesFree(outcome).congestion();
    DetailTable table =
        details
            .table(
                "nodalCongestionPrices",
                "Nodal congestion prices, generator voltage limits included")
            .column("Bus")
            .column("Nodal congestion price", "$/MWh");
    network.buses().forEach(bus -> table.row(bus.id(), prices[bus.index()]));
    details.figure(
        "supplyCongestionCharge",
        "Accepted offers at the nodal congestion prices",
        worth(circuit.grid().generators(), prices),
        "$/h");
    details.figure(
        "demandCongestionCharge",
        "Accepted demand bids at the nodal congestion prices",
        worth(circuit.grid().loads(), prices),
        "$/h");
  }

  private double worth(List<Unit> units, double[] prices) {
    double sum = 0;
    for (Unit unit : units) {
      double bidMw = outcome.unitMw()[unit.index()] - unit.fixedMw();
      sum += bidMw == 0 ? 0 : bidMw * prices[unit.bus()];
    }
    return sum;
  }
}

package org.flowgate.market.internal.bidding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.Wording;
import org.flowgate.market.clearing.Clearing;
import org.flowgate.market.clearing.Market;
import org.flowgate.market.details.DetailTable;

/**
 * Screens for market power in an outcome. They take true ranges, and its loads and link flows. A
 * generator without an owner is its own.
 */
final class PowerScreens {
  private static final double NEGLIGIBLE_MW = 1e-6;

  /**
   * Beyond this many owners, a limit lists only those with the smallest margins, and the pivotal.
   */
  private static final int OWNERS_PER_LIMIT = 5;

  private final SchemeContext run;
  private final Grid grid;
  private final Network network;
  private final Stage outcome;
  private final Map<String, List<Unit>> owners = new TreeMap<>();
  private final Set<String> pivotal = new TreeSet<>();

  /** By island, what the generators give in the outcome. */
  private final double[] demandMw;

  private record Relief(String owner, double marginMw) {
    boolean isPivotal() {
      return marginMw < -NEGLIGIBLE_MW;
    }
  }

  PowerScreens(SchemeContext run, Stage outcome) {
    this.run = run;
    this.outcome = outcome;
    grid = run.grid();
    network = grid.network();
    demandMw = new double[network.islands().size()];
    for (Unit unit : grid.generators()) {
      owners.computeIfAbsent(ownerOf(unit), name -> new ArrayList<>()).add(unit);
      demandMw[islandOf(unit)] += outcome.mw(unit.index());
    }
  }

  private static String ownerOf(Unit unit) {
    return unit.traits().owner().isEmpty() ? unit.describe() : unit.traits().owner();
  }

  private int islandOf(Unit unit) {
    return network.islandOf(unit.bus());
  }

  void report() {
    addOwners();
    List<BindingLimit> limits =
        outcome.limits().stream().filter(limit -> !Double.isNaN(limit.rent())).toList();
    if (!limits.isEmpty() && !outcome.isAc()) {
      addLimits(limits);
    }
    if (!pivotal.isEmpty()) {
      run.message(
          "Pivotal, so that the load cannot be served within the limits without them: "
              + Wording.list(List.copyOf(pivotal))
              + ".");
    }
  }

  private void addOwners() {
    ToDoubleFunction<Unit> capacity = unit -> Math.max(0, unit.maxMw());
    ToDoubleFunction<Unit> output = unit -> Math.max(0, outcome.mw(unit.index()));
    run.details()
        .figure("hhiCapacity", "Concentration (HHI) of capacity", concentration(capacity), "");
    run.details().figure("hhiOutput", "Concentration (HHI) of output", concentration(output), "");
    DetailTable table =
        run.details()
            .table(
                "residualSupply",
                "Owners' shares and residual supply; below 1 an owner is pivotal");
    table
        .column("Owner")
        .column("Share of capacity", "%")
        .column("Share of output", "%")
        .column("Residual supply index");
    double allCapacity = sum(grid.generators(), capacity);
    double allOutput = sum(grid.generators(), output);
    Map<Integer, List<Unit>> byIsland =
        grid.generators().stream().collect(Collectors.groupingBy(this::islandOf));
    owners.forEach(
        (owner, units) -> {
          // Its own islands are what it can hold to ransom, so the tightest of them counts.
          double index =
              units.stream()
                  .map(this::islandOf)
                  .distinct()
                  .filter(island -> demandMw[island] > NEGLIGIBLE_MW)
                  .mapToDouble(
                      island ->
                          sum(
                                  byIsland.getOrDefault(island, List.of()),
                                  u -> ownerOf(u).equals(owner) ? 0 : u.maxMw())
                              / demandMw[island])
                  .min()
                  .orElse(Double.NaN);
          if (index < 1) {
            pivotal.add(owner);
          }
          table.row(
              owner,
              100 * sum(units, capacity) / allCapacity,
              100 * sum(units, output) / allOutput,
              finite(index));
        });
  }

  private double concentration(ToDoubleFunction<Unit> size) {
    double total = sum(grid.generators(), size);
    return owners.values().stream()
        .mapToDouble(units -> Math.pow(100 * sum(units, size) / total, 2))
        .sum();
  }

  private void addLimits(List<BindingLimit> limits) {
    double[] towardsFree = changesToFreeMarket();
    DetailTable table =
        run.details()
            .table("pivotalOwners", "What each binding limit has to spare without an owner");
    table.column("Limit").column("Owner").column("Margin", "MW").column("Index").column("Pivotal");
    for (BindingLimit limit : limits) {
      run.progress().checkCancelled();
      double[] byBus = limit.sensitivities().get();
      if (byBus.length == 0) {
        continue;
      }
      double excessMw = Math.abs(limit.flow() - limit.limit());
      double overloadMw =
          excessMw
              + IntStream.range(0, byBus.length)
                  .mapToDouble(bus -> byBus[bus] * towardsFree[bus])
                  .sum();
      Set<Integer> islands =
          IntStream.range(0, byBus.length)
              .filter(bus -> byBus[bus] != 0)
              .mapToObj(network::islandOf)
              .collect(Collectors.toSet());
      List<Unit> bySensitivity =
          grid.generators().stream()
              .filter(unit -> islands.contains(islandOf(unit)))
              .sorted(Comparator.comparingDouble(unit -> byBus[unit.bus()]))
              .toList();
      List<String> names = bySensitivity.stream().map(PowerScreens::ownerOf).toList();
      List<Relief> reliefs =
          names.stream()
              .distinct()
              .map(
                  owner ->
                      new Relief(
                          owner, -excessMw - leastFlowChange(bySensitivity, names, owner, byBus)))
              .sorted(Comparator.comparingDouble(Relief::marginMw).thenComparing(Relief::owner))
              .toList();
      for (int i = 0;
          i < reliefs.size() && (i < OWNERS_PER_LIMIT || reliefs.get(i).isPivotal());
          i++) {
        Relief relief = reliefs.get(i);
        if (relief.isPivotal()) {
          pivotal.add(relief.owner());
        }
        double index = overloadMw > NEGLIGIBLE_MW ? 1 + relief.marginMw() / overloadMw : Double.NaN;
        table.row(
            limit.label(),
            relief.owner(),
            finite(relief.marginMw()),
            finite(index),
            relief.isPivotal() ? "yes" : "no");
      }
    }
  }

  /**
   * Holds an owner at its minimum, and fills the demand from the others, the most helpful first.
   * Returns how far that raises the flow; without end if the demand cannot be filled.
   */
  private double leastFlowChange(
      List<Unit> bySensitivity, List<String> names, String owner, double[] byBus) {
    double[] leftMw = new double[demandMw.length];
    bySensitivity.forEach(
        unit -> leftMw[islandOf(unit)] += outcome.mw(unit.index()) - leastMw(unit));
    double change = 0;
    for (int i = 0; i < names.size(); i++) {
      Unit unit = bySensitivity.get(i);
      double raised =
          names.get(i).equals(owner)
              ? 0
              : Math.min(leftMw[islandOf(unit)], unit.maxMw() - leastMw(unit));
      leftMw[islandOf(unit)] -= raised;
      change += byBus[unit.bus()] * (leastMw(unit) + raised - outcome.mw(unit.index()));
    }
    return Arrays.stream(leftMw).anyMatch(mw -> mw > NEGLIGIBLE_MW)
        ? Double.POSITIVE_INFINITY
        : change;
  }

  private double leastMw(Unit unit) {
    return Double.isFinite(unit.minMw()) ? unit.minMw() : outcome.mw(unit.index());
  }

  /**
   * By bus, the injection of the market with no network less that of the outcome; NaN without one.
   */
  private double[] changesToFreeMarket() {
    double[] changes = grid.injections(outcome.mw(), outcome.linkMw());
    try {
      Clearing free =
          Market.of(SchemeContext.detached(grid, run.options(), run.progress())).clear();
      double[] injections = grid.injections(free.mw(), free.linkMw());
      Arrays.setAll(changes, bus -> injections[bus] - changes[bus]);
    } catch (SchemeException none) {
      Arrays.fill(changes, Double.NaN);
    }
    return changes;
  }

  private static double sum(List<Unit> units, ToDoubleFunction<Unit> amount) {
    return units.stream().mapToDouble(amount).sum();
  }

  private static double finite(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }
}

package org.flowgate.schemes.unified.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Group;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.Stage;
import org.flowgate.market.clearing.Clearing;
import org.flowgate.market.details.DetailTable;
import org.flowgate.market.details.Details;

/**
 * The prices of each scheduling coordinator in one clearing, and what it owes for the tie lines.
 */
final class CoordinatorAccounts {
  private final Grid grid;
  private final Network network;
  private final Clearing clearing;
  private final double[] mw;

  /** By coordinator and bus. */
  private final double[][] prices;

  CoordinatorAccounts(Grid grid, Clearing clearing, Clearing pricing) {
    this.grid = grid;
    this.clearing = clearing;
    network = grid.network();
    mw = clearing.mw();
    prices =
        grid.coordinators().stream().map(c -> pricing.prices(c.index())).toArray(double[][]::new);
  }

  /** Settles every whole quantity at its own coordinator's price at its bus. */
  Stage settle(String id) {
    Stage stage = clearing.stage(id);
    if (prices.length == 1) {
      return stage
          .withPrices(prices[0])
          .withExplanation(
              IntStream.range(0, prices[0].length)
                  .mapToDouble(bus -> energyPrice(0, bus))
                  .toArray(),
              stage.pricingLimits())
          .settledAtPrices();
    }
    double[] payments = new double[mw.length];
    double income = Arrays.stream(usageCharges(stage.pricingLimits())).sum();
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (Unit unit : grid.units()) {
      double price = prices[unit.coordinator()][unit.bus()];
      if (!Double.isNaN(price)) {
        payments[unit.index()] = price * mw[unit.index()];
        range.accept(price);
        // What a coordinator leaves over on an island feeds shunts and DC links, at the energy
        // price.
        income -= unit.sign() * mw[unit.index()] * energyPrice(unit.coordinator(), unit.bus());
      }
    }
    int[] shown = shownCoordinators();
    IntStream buses = IntStream.range(0, shown.length);
    double[] energy = new double[shown.length];
    Arrays.setAll(energy, bus -> energyPrice(shown[bus], bus));
    Stage settled =
        stage
            .withPrices(buses.mapToDouble(bus -> prices[shown[bus]][bus]).toArray())
            .withExplanation(energy, stage.pricingLimits())
            .withPayments(payments)
            .withOperatorIncome(income);
    return range.getCount() == 0 ? settled : settled.withPriceRange(range.getMin(), range.getMax());
  }

  private double energyPrice(int coordinator, int bus) {
    return prices[coordinator][network.islands().get(network.islandOf(bus)).reference()];
  }

  /** A bus shows the price of its largest unit, or without one, that of the largest of all. */
  private int[] shownCoordinators() {
    List<Unit> bySize =
        grid.units().stream()
            .sorted(
                Comparator.comparingDouble((Unit u) -> Math.abs(mw[u.index()]))
                    .thenComparing(Unit::id))
            .toList();
    int[] shown = new int[network.buses().size()];
    Arrays.fill(shown, bySize.get(bySize.size() - 1).coordinator());
    bySize.forEach(unit -> shown[unit.bus()] = unit.coordinator());
    return shown;
  }

  /** A usage charge is the sum over ties of the shadow price times the coordinator's own flow. */
  private double[] usageCharges(List<BindingLimit> ties) {
    double[] charges = new double[prices.length];
    for (BindingLimit tie : ties) {
      double[] sensitivities = tie.sensitivities().get();
      for (Unit unit : sensitivities.length == 0 ? List.<Unit>of() : grid.units()) {
        double flow = sensitivities[unit.bus()] * unit.sign() * mw[unit.index()];
        charges[unit.coordinator()] += tie.shadowPrice() * flow;
      }
    }
    return charges;
  }

  void addUsageCharges(Details details, String title) {
    double[] charges = usageCharges(clearing.limits());
    DetailTable table = details.table("usageCharges", title);
    table.column("Coordinator").column("Usage charge", "$/h");
    grid.coordinators().forEach(c -> table.row(c.id(), charges[c.index()]));
  }

  void addZonePrices(Details details) {
    DetailTable table =
        details.table(
            "zonePrices", "Zone prices of each coordinator, as the mean of the zone's buses");
    table.column("Coordinator").column("Zone").column("Price", "$/MWh");
    for (Group coordinator : grid.coordinators()) {
      Map<Integer, Double> means =
          network.buses().stream()
              .filter(bus -> !Double.isNaN(prices[coordinator.index()][bus.index()]))
              .collect(
                  Collectors.groupingBy(
                      GridBus::zone,
                      Collectors.averagingDouble(bus -> prices[coordinator.index()][bus.index()])));
      network
          .zones()
          .forEach(
              zone ->
                  table.row(
                      coordinator.id(), zone.id(), means.getOrDefault(zone.index(), Double.NaN)));
    }
  }
}

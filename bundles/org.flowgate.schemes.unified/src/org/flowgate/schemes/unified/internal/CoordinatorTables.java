package org.flowgate.schemes.unified.internal;

import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Group;
import org.flowgate.grid.Unit;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.clearing.Clearing;
import org.flowgate.market.details.DetailTable;
import org.flowgate.market.details.Details;

/** What each scheduling coordinator owes for the tie lines, and the zone prices that it faces. */
final class CoordinatorTables {
  private CoordinatorTables() {}

  static void add(Grid grid, Clearing clearing, Details details) {
    addUsageCharges(grid, clearing, details);
    int[] busOfZone = new int[grid.network().zones().size()];
    grid.network().buses().forEach(bus -> busOfZone[bus.zone()] = bus.index());
    DetailTable table = details.table("zonePrices", "Zone prices of each coordinator");
    table.column("Coordinator").column("Zone").column("Price", "$/MWh");
    for (Group coordinator : grid.coordinators()) {
      double[] prices = clearing.prices(coordinator.index());
      for (Group zone : grid.network().zones()) {
        table.row(coordinator.id(), zone.id(), prices[busOfZone[zone.index()]]);
      }
    }
  }

  /** A usage charge is the sum over ties of the shadow price times the coordinator's own flow. */
  private static void addUsageCharges(Grid grid, Clearing clearing, Details details) {
    double[] mw = clearing.mw();
    double[] charges = new double[grid.coordinators().size()];
    for (BindingLimit tie : clearing.limits()) {
      double[] sensitivities = tie.sensitivities().get();
      for (Unit unit : sensitivities.length == 0 ? List.<Unit>of() : grid.units()) {
        double flow = sensitivities[unit.bus()] * unit.sign() * mw[unit.index()];
        charges[unit.coordinator()] += tie.shadowPrice() * flow;
      }
    }
    DetailTable table = details.table("usageCharges", "Usage charges (not in the surpluses)");
    table.column("Coordinator").column("Usage charge", "$/h");
    grid.coordinators().forEach(c -> table.row(c.id(), charges[c.index()]));
  }
}

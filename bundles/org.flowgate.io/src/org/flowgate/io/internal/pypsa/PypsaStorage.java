package org.flowgate.io.internal.pypsa;

import static org.flowgate.model.FlowgateFactory.eINSTANCE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.flowgate.model.Bus;
import org.flowgate.model.ProfileQuantity;
import org.flowgate.model.Storage;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.internal.FreshIds;

/** Reads storage units, and the stores that serve nothing but the grid. */
final class PypsaStorage {
  private final PypsaImport network;
  private final FreshIds ids = FreshIds.forNew();
  private final Map<String, List<Part>> atBus = new HashMap<>();
  private final Set<Part> chargers = new HashSet<>();

  PypsaStorage(PypsaImport network) {
    this.network = network;
    // Results list storage among the generators.
    network.model().getGenerators().forEach(generator -> ids.suffixed(generator.getId()));
  }

  /** Returns the links that became the charger or the discharger of a store. */
  Set<Part> read() throws CaseException {
    for (Part part : network.components("storage_units").all()) {
      Optional<Bus> bus = network.bus(part, "bus");
      if (bus.isPresent()) {
        unit(part, bus.get());
      }
    }
    for (String table : List.of("generators", "loads", "storage_units", "stores", "links")) {
      Components kind = network.components(table);
      for (String port : kind.columns().stream().filter(name -> name.matches("bus\\d*")).toList()) {
        for (Part part : kind.all()) {
          atBus.computeIfAbsent(part.text(port), bus -> new ArrayList<>()).add(part);
        }
      }
    }
    for (Part part : network.components("stores").all()) {
      Optional<Bus> bus = network.bus(part, "bus");
      if (bus.isPresent()) {
        directStore(part, bus.get());
      } else {
        linkedStore(part);
      }
    }
    return chargers;
  }

  private Storage create(Part part, Bus bus) throws CaseException {
    Storage storage = eINSTANCE.createStorage();
    network.identify(storage, part);
    storage.setId(ids.suffixed(part.name()));
    storage.setBus(bus);
    if (!part.text("carrier").isEmpty()) {
      storage.setTechnology(part.text("carrier"));
    }
    if (!part.text("owner").isEmpty()) {
      storage.setOwner(part.text("owner"));
    }
    storage.setLossPerHour(network.constant(part, "standing_loss", 0));
    network.listUnheld(part, 0, "marginal_cost_quadratic", "marginal_cost_storage");
    network.listUnheld(part, 1, "sign");
    network.model().getStorage().add(storage);
    return storage;
  }

  private void unit(Part part, Bus bus) throws CaseException {
    Storage storage = create(part, bus);
    double size = network.size(part);
    storage.setDischargeMw(Math.max(0, network.constant(part, "p_max_pu", 1) * size));
    storage.setChargeMw(Math.max(0, -network.constant(part, "p_min_pu", -1) * size));
    storage.setEnergyMwh(part.number("max_hours", 1) * size);
    setEfficiencies(
        storage,
        network.constant(part, "efficiency_store", 1),
        network.constant(part, "efficiency_dispatch", 1));
    storage.setCyclic(part.is("cyclic_state_of_charge"));
    setInitial(storage, part, "state_of_charge_initial");
    network.assign(storage, ProfileQuantity.INFLOW, part.course("inflow", 0), storage::setInflowMw);
    setPrice(storage, part, part.course("marginal_cost", 0));
    storage.setScheduledMw(network.schedule(part, "p"));
    if (network.fixedOutput(part).any(mw -> !Double.isNaN(mw))) {
      network.listUnheld(part, "p_set");
    }
    network.listUnheld(part, 0, "spill_cost");
    network.listUnheld(part, Double.NaN, "state_of_charge_set", "p_dispatch_set", "p_store_set");
  }

  /** An efficiency of 0 is PyPSA's way to say that a reservoir has no pump. */
  private void setEfficiencies(Storage storage, double charge, double discharge) {
    if (charge == 0) {
      storage.setChargeMw(0);
    } else {
      storage.setChargeEfficiency(charge);
    }
    storage.setDischargeEfficiency(discharge);
  }

  /** PyPSA ignores the initial level of cyclic storage, so one that does not fit is no error. */
  private static void setInitial(Storage storage, Part part, String attribute)
      throws CaseException {
    double level = part.number(attribute, 0);
    storage.setInitialMwh(storage.isCyclic() ? Math.min(level, storage.getEnergyMwh()) : level);
  }

  private void setPrice(Storage storage, Part part, Course price) {
    if (price.any(each -> each < 0)) {
      network.remarks().add("A negative cost of discharging was taken as 0", part.name());
    }
    network.assign(
        storage, ProfileQuantity.PRICE, price.with(Course.of(0), Math::max), storage::setPrice);
  }

  private Storage store(Part part, Bus bus) throws CaseException {
    Storage storage = create(part, bus);
    double mwh = network.size(part) * network.constant(part, "e_max_pu", 1);
    storage.setEnergyMwh(mwh);
    storage.setCyclic(part.is("e_cyclic"));
    setInitial(storage, part, "e_initial");
    network.listUnheld(part, 0, "e_min_pu", "marginal_cost");
    network.listUnheld(part, Double.NaN, "e_set");
    return storage;
  }

  /** A store has no limit on its power, so it gets what fills or empties it in one snapshot. */
  private void directStore(Part part, Bus bus) throws CaseException {
    Storage storage = store(part, bus);
    storage.setChargeMw(storage.getEnergyMwh() / network.hours());
    storage.setDischargeMw(storage.getChargeMw());
    storage.setScheduledMw(network.schedule(part, "p"));
  }

  /** A store alone on a bus, with one link from an electrical bus and one back, is a battery. */
  private void linkedStore(Part part) throws CaseException {
    String inner = part.text("bus");
    List<Part> neighbours = atBus.getOrDefault(inner, List.of());
    Optional<Part> in = oneWayLink(neighbours, "bus1", inner);
    Optional<Part> out = oneWayLink(neighbours, "bus0", inner);
    if (neighbours.size() != 3 || in.isEmpty() || out.isEmpty()) {
      return;
    }
    Part charger = in.get();
    Part discharger = out.get();
    Optional<Bus> bus = network.bus(charger, "bus0");
    if (bus.isEmpty() || !bus.equals(network.bus(discharger, "bus1"))) {
      return;
    }
    Storage storage = store(part, bus.get());
    // A link's size and cost refer to its input, which for the discharger is the store's side.
    double efficiency = network.constant(discharger, "efficiency", 1);
    storage.setChargeMw(capacity(charger));
    storage.setDischargeMw(capacity(discharger) * efficiency);
    setEfficiencies(storage, network.constant(charger, "efficiency", 1), efficiency);
    setPrice(storage, part, discharger.course("marginal_cost", 0).times(1 / efficiency));
    storage.setScheduledMw(
        network.schedule(discharger, "p0") * efficiency - network.schedule(charger, "p0"));
    network.listUnheld(charger, 0, "marginal_cost");
    for (Part link : List.of(charger, discharger)) {
      network.listUnheld(link, 0, "marginal_cost_quadratic", "committable");
      network.listUnheld(link, Double.NaN, "ramp_limit_up", "ramp_limit_down");
      chargers.add(link);
    }
    network.keepSector(inner);
    network.remarks().add("Stores with their two links became storage units", part.name());
  }

  private double capacity(Part link) throws CaseException {
    return network.isActive(link) ? network.size(link) * network.constant(link, "p_max_pu", 1) : 0;
  }

  private static Optional<Part> oneWayLink(List<Part> parts, String port, String bus)
      throws CaseException {
    for (Part part : parts) {
      if (part.kind().table().equals("links")
          && part.text(port).equals(bus)
          && !PypsaLinks.hasMorePorts(part)
          && !part.course("p_min_pu", 0).any(share -> share != 0)) {
        return Optional.of(part);
      }
    }
    return Optional.empty();
  }
}

package org.flowgate.io.internal.pypsa;

import static org.flowgate.model.FlowgateFactory.eINSTANCE;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.flowgate.io.internal.NamedZones;
import org.flowgate.model.Bus;
import org.flowgate.model.Shunt;
import org.flowgate.model.file.CaseException;

/** Reads the electrical buses, their countries and their shunts. */
final class PypsaBuses {
  private static final Pattern ELECTRICAL =
      Pattern.compile("(?i)|[ad]c|hv[ad]c|el|elec|electricity|power|(low|medium|high) voltage");

  private final PypsaImport network;
  private final NamedZones zones;

  PypsaBuses(PypsaImport network) {
    this.network = network;
    zones = new NamedZones(network.model());
  }

  void read() throws CaseException {
    Set<String> wired = new HashSet<>();
    for (String table : List.of("lines", "transformers")) {
      for (Part branch : network.components(table).all()) {
        wired.add(branch.text("bus0"));
        wired.add(branch.text("bus1"));
      }
    }
    for (Part part : network.components("buses").all()) {
      String carrier = part.text("carrier");
      if (wired.contains(part.name()) || ELECTRICAL.matcher(carrier).matches()) {
        network.addBus(bus(part));
      } else {
        network.addOtherSector(part.name(), carrier);
      }
    }
    for (Part part : network.components("shunt_impedances").all()) {
      Optional<Bus> bus = network.bus(part, "bus");
      if (bus.isPresent()) {
        shunt(part, bus.get());
      }
    }
  }

  private Bus bus(Part part) throws CaseException {
    Bus bus = eINSTANCE.createBus();
    bus.setId(part.name());
    double kv = part.number("v_nom", 1);
    if (kv <= 0) {
      throw part.error("v_nom", "the nominal voltage must be above 0");
    }
    bus.setNominalKv(kv);
    double x = part.number("x", 0);
    double y = part.number("y", 0);
    if (x != 0 || y != 0) {
      bus.setLongitude(x);
      bus.setLatitude(y);
    }
    zones.assign(bus, part.text("country"));
    bus.setVoltage(part.result("v_mag_pu", network.constant(part, "v_mag_pu_set", 1)));
    bus.setAngleDeg(Math.toDegrees(part.result("v_ang", 0)));
    // PyPSA's defaults of 0 and infinity only say that no band was given.
    if (part.number("v_mag_pu_min", 0) > 0) {
      bus.setMinVoltage(part.number("v_mag_pu_min", 0));
    }
    if (Double.isFinite(part.number("v_mag_pu_max", Double.NaN))) {
      bus.setMaxVoltage(part.number("v_mag_pu_max", 0));
    }
    return bus;
  }

  private void shunt(Part part, Bus bus) throws CaseException {
    Shunt shunt = eINSTANCE.createShunt();
    network.identify(shunt, part);
    shunt.setBus(bus);
    // A siemens times a kilovolt squared is a megawatt.
    double squared = bus.getNominalKv() * bus.getNominalKv();
    shunt.setConductanceMw(part.number("g", 0) * squared);
    shunt.setSusceptanceMvar(part.number("b", 0) * squared);
    network.listUnheld(part, -1, "sign");
    if (shunt.getConductanceMw() != 0) {
      network
          .remarks()
          .add("The losses of shunts count as load, unlike in PyPSA's optimisation", part.name());
    }
    network.model().getShunts().add(shunt);
  }
}

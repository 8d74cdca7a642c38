package org.flowgate.io.internal.matpower;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.flowgate.io.internal.Remarks;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.Generator;
import org.flowgate.model.Zone;

/** The bus table of an export, into which loads and shunts are summed. */
final class BusRows {
  private final Map<Bus, double[]> rows = new LinkedHashMap<>();
  private final Map<Bus, Bus> parents = new HashMap<>();

  BusRows(Case model, Numbering numbers, Remarks remarks) {
    int noZone = numbers.unused(model.getZones());
    for (Bus bus : model.getBuses()) {
      Zone zone = bus.getZone();
      int type =
          !bus.isInService() ? Buses.ISOLATED : bus.isReference() ? Buses.REFERENCE : Buses.PQ;
      String region = String.valueOf(bus.getRegion()).split(" ", 2)[0];
      rows.put(
          bus,
          new double[] {
            numbers.of(bus),
            type,
            0,
            0,
            0,
            0,
            zone == null ? noZone : numbers.of(zone),
            bus.getVoltage(),
            bus.getAngleDeg(),
            Objects.requireNonNullElse(bus.getNominalKv(), 0.0),
            region.matches("\\d{1,9}") ? Integer.parseInt(region) : 1,
            bus.getMaxVoltage(),
            bus.getMinVoltage()
          });
    }
    for (Generator generator : model.getGenerators()) {
      if (generator.isInService()
          && generator.isControlsVoltage()
          && type(generator.getBus()) == Buses.PQ) {
        row(generator.getBus())[Buses.TYPE - 1] = Buses.PV;
      }
    }
    chooseReferences(model, remarks);
  }

  /** MATPOWER needs a reference bus in each island. */
  private void chooseReferences(Case model, Remarks remarks) {
    for (Branch branch : model.getBranches()) {
      if (branch.isInService() && branch.getFrom().isInService() && branch.getTo().isInService()) {
        parents.put(island(branch.getFrom()), island(branch.getTo()));
      }
    }
    Set<Bus> served = new HashSet<>();
    model.getBuses().stream()
        .filter(bus -> type(bus) == Buses.REFERENCE)
        .forEach(bus -> served.add(island(bus)));
    List<Generator> largestFirst = new ArrayList<>(model.getGenerators());
    largestFirst.sort(Comparator.comparingDouble(unit -> -unit.getMaxMw() - unit.getFixedMw()));
    for (Generator generator : largestFirst) {
      Bus bus = generator.getBus();
      if (generator.isInService() && bus.isInService() && served.add(island(bus))) {
        row(bus)[Buses.TYPE - 1] = Buses.REFERENCE;
        remarks.add(
            "Islands without a reference bus got that of their largest generator", bus.getId());
      }
    }
  }

  /** Union-find with path halving. */
  private Bus island(Bus bus) {
    Bus at = bus;
    for (Bus parent = parents.getOrDefault(at, at);
        parent != at;
        parent = parents.getOrDefault(at, at)) {
      Bus grandparent = parents.getOrDefault(parent, parent);
      parents.put(at, grandparent);
      at = grandparent;
    }
    return at;
  }

  int type(Bus bus) {
    return (int) row(bus)[Buses.TYPE - 1];
  }

  void addLoad(Bus bus, double mw, double mvar) {
    row(bus)[Buses.PD - 1] += mw;
    row(bus)[Buses.QD - 1] += mvar;
  }

  void addShunt(Bus bus, double mw, double mvar) {
    row(bus)[Buses.GS - 1] += mw;
    row(bus)[Buses.BS - 1] += mvar;
  }

  List<double[]> rows() {
    return List.copyOf(rows.values());
  }

  private double[] row(Bus bus) {
    return Objects.requireNonNull(rows.get(bus));
  }
}

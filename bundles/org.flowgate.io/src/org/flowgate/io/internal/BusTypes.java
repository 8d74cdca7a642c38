package org.flowgate.io.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.Generator;

/** The bus types of an export. MATPOWER and PSS/E share the codes. */
public final class BusTypes {
  public static final int PQ = 1;
  public static final int PV = 2;
  public static final int REFERENCE = 3;
  public static final int ISOLATED = 4;

  private final Map<Bus, Integer> types = new HashMap<>();
  private final Map<Bus, Bus> parents = new HashMap<>();

  public BusTypes(Case model, Remarks remarks) {
    for (Bus bus : model.getBuses()) {
      types.put(bus, !bus.isInService() ? ISOLATED : bus.isReference() ? REFERENCE : PQ);
    }
    for (Generator generator : model.getGenerators()) {
      if (generator.isInService() && generator.isControlsVoltage()) {
        types.replace(generator.getBus(), PQ, PV);
      }
    }
    chooseReferences(model, remarks);
  }

  public int of(Bus bus) {
    return types.getOrDefault(bus, PQ);
  }

  /** Both programs need a reference bus in each island. */
  private void chooseReferences(Case model, Remarks remarks) {
    for (Branch branch : model.getBranches()) {
      if (Exports.isLive(branch)) {
        parents.put(island(branch.getFrom()), island(branch.getTo()));
      }
    }
    Set<Bus> served = new HashSet<>();
    model.getBuses().stream()
        .filter(bus -> of(bus) == REFERENCE)
        .forEach(bus -> served.add(island(bus)));
    List<Generator> largestFirst = new ArrayList<>(model.getGenerators());
    largestFirst.sort(Comparator.comparingDouble(unit -> -unit.getMaxMw() - unit.getFixedMw()));
    for (Generator generator : largestFirst) {
      Bus bus = generator.getBus();
      if (generator.isInService() && bus.isInService() && served.add(island(bus))) {
        types.put(bus, REFERENCE);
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
}

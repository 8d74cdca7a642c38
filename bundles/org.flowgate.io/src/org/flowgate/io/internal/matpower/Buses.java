package org.flowgate.io.internal.matpower;

import static org.flowgate.io.internal.BusTypes.ISOLATED;
import static org.flowgate.io.internal.BusTypes.PQ;
import static org.flowgate.io.internal.BusTypes.PV;
import static org.flowgate.io.internal.BusTypes.REFERENCE;
import static org.flowgate.model.FlowgateFactory.eINSTANCE;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.Load;
import org.flowgate.model.Shunt;
import org.flowgate.model.Zone;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.internal.Numbers;

/** Reads the bus table, with its loads, shunts and areas, and finds buses by their number. */
final class Buses {
  static final int NUMBER = 1;
  static final int TYPE = 2;
  static final int PD = 3;
  static final int QD = 4;
  static final int GS = 5;
  static final int BS = 6;
  static final int AREA = 7;
  static final int VM = 8;
  static final int VA = 9;
  static final int BASE_KV = 10;
  static final int LOSS_ZONE = 11;
  static final int VMAX = 12;
  static final int VMIN = 13;

  private final Case model;
  private final Map<Long, Bus> byNumber = new HashMap<>();
  private final Map<Long, Zone> zones = new TreeMap<>();
  private final Set<Bus> regulated = new HashSet<>();

  Buses(Case model) {
    this.model = model;
  }

  void read(Data data, List<String> names) throws CaseException {
    boolean regions = false;
    for (int row = 1; row < data.rows() && !regions; row++) {
      regions = data.number(row, LOSS_ZONE) != data.number(0, LOSS_ZONE);
    }
    for (int row = 0; row < data.rows(); row++) {
      Bus bus = bus(data, row, regions);
      if (row < names.size() && !names.get(row).isEmpty()) {
        bus.setName(names.get(row));
      }
      model.getBuses().add(bus);
      injections(data, row, bus);
    }
    model.getZones().addAll(zones.values());
  }

  private Bus bus(Data data, int row, boolean regions) throws CaseException {
    Bus bus = eINSTANCE.createBus();
    long number = data.whole(row, NUMBER);
    if (byNumber.put(number, bus) != null) {
      throw data.error(row, "bus " + number + " is listed twice");
    }
    long type = data.whole(row, TYPE);
    if (type < PQ || type > ISOLATED) {
      throw data.error(row, "the bus type must be 1, 2, 3 or 4, not " + type);
    }
    if (type == PV || type == REFERENCE) {
      regulated.add(bus);
    }
    bus.setId(Long.toString(number));
    bus.setInService(type != ISOLATED);
    bus.setReference(type == REFERENCE);
    bus.setZone(zone(data.whole(row, AREA)));
    bus.setVoltage(data.number(row, VM));
    bus.setAngleDeg(data.number(row, VA));
    double kv = data.number(row, BASE_KV);
    if (kv != 0) {
      bus.setNominalKv(kv);
    }
    if (regions) {
      bus.setRegion(Numbers.format(data.number(row, LOSS_ZONE)));
    }
    bus.setMaxVoltage(data.limit(row, VMAX));
    bus.setMinVoltage(Math.max(0, data.limit(row, VMIN)));
    return bus;
  }

  private Zone zone(long area) {
    Zone zone = zones.get(area);
    if (zone == null) {
      zone = eINSTANCE.createZone();
      zone.setId(Long.toString(area));
      zones.put(area, zone);
    }
    return zone;
  }

  private void injections(Data data, int row, Bus bus) throws CaseException {
    double mw = data.number(row, PD);
    double mvar = data.number(row, QD);
    if (mw != 0 || mvar != 0) {
      Load load = eINSTANCE.createLoad();
      Naming.connect(load, "D", bus);
      load.setFixedMw(mw);
      load.setFixedMvar(mvar);
      model.getLoads().add(load);
    }
    double conductance = data.number(row, GS);
    double susceptance = data.number(row, BS);
    if (conductance != 0 || susceptance != 0) {
      Shunt shunt = eINSTANCE.createShunt();
      Naming.connect(shunt, "S", bus);
      shunt.setConductanceMw(conductance);
      shunt.setSusceptanceMvar(susceptance);
      model.getShunts().add(shunt);
    }
  }

  /** The bus whose number stands in a cell of another table. */
  Bus at(Data data, int row, int column) throws CaseException {
    Bus bus = byNumber.get(data.whole(row, column));
    if (bus == null) {
      throw data.error(row, "bus " + data.whole(row, column) + " is not in the bus table");
    }
    return bus;
  }

  /** Whether the bus's type lets its units control the voltage. */
  boolean isRegulated(Bus bus) {
    return regulated.contains(bus);
  }
}

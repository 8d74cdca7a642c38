package org.flowgate.io.internal.psse;

import static org.flowgate.model.FlowgateFactory.eINSTANCE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.flowgate.io.internal.Remarks;
import org.flowgate.model.Bus;
import org.flowgate.model.Shunt;
import org.flowgate.model.Zone;
import org.flowgate.model.file.CaseException;

/** Reads buses, with their areas as price zones, their zones as regions, and their coordinates. */
final class BusReader {
  private final RawCase target;
  private final RawFile raw;
  private final Map<Integer, Zone> areas = new TreeMap<>();
  private final Map<Integer, String> regions = new HashMap<>();

  BusReader(RawCase target) {
    this.target = target;
    raw = target.raw();
  }

  void read() throws CaseException {
    for (Line line : raw.lines(Section.ZONE)) {
      int number = line.whole(0, "I");
      String name = line.text(1);
      regions.put(number, (number + " " + (name.equals(line.text(0)) ? "" : name)).strip());
    }
    for (Line line : raw.lines(Section.BUS)) {
      bus(line);
    }
    for (Line line : raw.lines(Section.AREA)) {
      Zone zone = areas.get(line.whole(0, "I"));
      if (zone != null && !line.text(4).equals(zone.getId())) {
        RawCase.name(zone, line.text(4));
      }
      if (line.number(2, "PDES", 0) != 0) {
        target.remarks().add(Remarks.UNUSED, "area interchange schedules");
      }
    }
    target.model().getZones().addAll(areas.values());
    for (List<Line> substation : raw.records(Section.SUBSTATION)) {
      locate(substation);
    }
  }

  private void bus(Line line) throws CaseException {
    Bus bus = eINSTANCE.createBus();
    int number = line.whole(0, "the bus number");
    int type = Math.abs(line.code(3, "the bus type", -2, 4));
    if (number <= 0 || type == 0) {
      throw line.error("the bus number and the bus type must be above 0");
    }
    bus.setId(Integer.toString(number));
    RawCase.name(bus, line.text(1));
    double kv = line.number(2, "BASKV", 0);
    bus.setNominalKv(kv == 0 ? null : kv);
    bus.setReference(type == 3);
    bus.setInService(type != 4);
    // Version 30 has the shunt before the area, and the owner after the voltage.
    boolean old = raw.version() == 30;
    bus.setZone(areas.computeIfAbsent(line.whole(old ? 6 : 4, "AREA", 1), BusReader::zone));
    int zone = line.whole(old ? 7 : 5, "ZONE", 1);
    bus.setRegion(regions.computeIfAbsent(zone, String::valueOf));
    bus.setVoltage(line.number(old ? 8 : 7, "VM", 1));
    bus.setAngleDeg(line.number(old ? 9 : 8, "VA", 0));
    if (raw.version() >= 33 && line.number(9, "NVHI", 0) > 0) {
      bus.setMaxVoltage(line.number(9, "NVHI"));
      bus.setMinVoltage(line.number(10, "NVLO", 0.9));
    } else {
      target.remarks().add("Buses without voltage limits were given 0.9 to 1.1 p.u.", bus.getId());
    }
    target.addBus(line, number, type, bus);
    if (old && (line.number(4, "GL", 0) != 0 || line.number(5, "BL", 0) != 0)) {
      Shunt shunt = eINSTANCE.createShunt();
      target.connect(shunt, "S", bus, "");
      shunt.setConductanceMw(line.number(4, "GL", 0));
      shunt.setSusceptanceMvar(line.number(5, "BL", 0));
      target.model().getShunts().add(shunt);
    }
  }

  private static Zone zone(Integer area) {
    Zone zone = eINSTANCE.createZone();
    zone.setId(area.toString());
    return zone;
  }

  private void locate(List<Line> substation) throws CaseException {
    double latitude = substation.get(0).number(2, "LATI", 0);
    double longitude = substation.get(0).number(3, "LONG", 0);
    for (Line node : substation.subList(1, substation.size())) {
      if (latitude != 0 || longitude != 0) {
        Bus bus = target.bus(node, 2);
        bus.setLatitude(latitude);
        bus.setLongitude(longitude);
      }
    }
    target
        .remarks()
        .add(
            "The nodes and switches inside substations were dropped, so each bus counts as one closed node",
            substation.get(0).text(0));
  }
}

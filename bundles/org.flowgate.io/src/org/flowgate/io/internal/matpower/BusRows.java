package org.flowgate.io.internal.matpower;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.flowgate.io.internal.BusTypes;
import org.flowgate.io.internal.Numbering;
import org.flowgate.io.internal.Remarks;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.Zone;

/** The bus table of an export, into which loads and shunts are summed. */
final class BusRows {
  private final Map<Bus, double[]> rows = new LinkedHashMap<>();

  BusRows(Case model, Numbering numbers, Remarks remarks) {
    BusTypes types = new BusTypes(model, remarks);
    int noZone = numbers.unused(model.getZones());
    for (Bus bus : model.getBuses()) {
      Zone zone = bus.getZone();
      rows.put(
          bus,
          new double[] {
            numbers.of(bus),
            types.of(bus),
            0,
            0,
            0,
            0,
            zone == null ? noZone : numbers.of(zone),
            bus.getVoltage(),
            bus.getAngleDeg(),
            Objects.requireNonNullElse(bus.getNominalKv(), 0.0),
            Numbering.region(bus),
            bus.getMaxVoltage(),
            bus.getMinVoltage()
          });
    }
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

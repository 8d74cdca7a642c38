package org.flowgate.io.internal.matpower;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.flowgate.model.Generator;
import org.flowgate.model.Participant;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.technology.Technology;

/** What a case says about its plants beyond a power flow: technologies, ramps and start costs. */
final class Plants {
  private static final int RAMP_AGC = 17;
  private static final int RAMP_10 = 18;
  private static final int RAMP_30 = 19;
  private static final int STARTUP = 2;

  private static final List<String> NO_FUEL = List.of("", "unknown", "other");

  /** MATPOWER's codes of unit types that say what a unit runs on. */
  private static final Map<String, String> TYPES =
      Map.ofEntries(
          Map.entry("CC", "CCGT"),
          Map.entry("CA", "CCGT"),
          Map.entry("CS", "CCGT"),
          Map.entry("CT", "CCGT"),
          Map.entry("GT", "OCGT"),
          Map.entry("NB", "nuclear"),
          Map.entry("NG", "nuclear"),
          Map.entry("NH", "nuclear"),
          Map.entry("NP", "nuclear"),
          Map.entry("CP", "solar"),
          Map.entry("BT", "geothermal"),
          Map.entry("ST", "steam"));

  private Plants() {}

  /** From genfuel and gentype, or from the type and fuel that follow each name in gen_name. */
  static void readTechnologies(Fields fields, List<Participant> units) {
    List<String> fuels = fields.names("genfuel", units.size());
    List<String> types = fields.names("gentype", units.size());
    if (fuels.isEmpty() && types.isEmpty()) {
      types = fields.cells("gen_name", units.size(), 1);
      fuels = fields.cells("gen_name", units.size(), 2);
    }
    for (int row = 0; row < units.size(); row++) {
      String name =
          technology(fuels.isEmpty() ? "" : fuels.get(row), types.isEmpty() ? "" : types.get(row));
      if (!name.isEmpty() && units.get(row) instanceof Generator unit) {
        unit.setTechnology(name);
      }
    }
  }

  private static String technology(String fuel, String type) {
    Technology byType = Technology.of(type);
    boolean narrower =
        byType == Technology.PUMPED_HYDRO
            || byType == Technology.RUN_OF_RIVER
            || byType == Technology.OFFSHORE_WIND;
    if (!narrower && !NO_FUEL.contains(fuel.toLowerCase(Locale.ROOT))) {
      return fuel;
    }
    String known = TYPES.get(type.toUpperCase(Locale.ROOT));
    if (known != null) {
      return known;
    }
    if (byType != Technology.OTHER) {
      return byType.label();
    }
    return fuel.equalsIgnoreCase("other") ? fuel : "";
  }

  static void readRamps(Data gen, List<Participant> units, Consumer<String> notes)
      throws CaseException {
    boolean repeated = false;
    for (int row = 0; row < units.size(); row++) {
      double perMinute = gen.limit(row, RAMP_AGC);
      double perTen = gen.limit(row, RAMP_10);
      double perThirty = gen.limit(row, RAMP_30);
      boolean same =
          perMinute > 0
              && Double.compare(perMinute, perTen) == 0
              && Double.compare(perTen, perThirty) == 0;
      double perHour = 60 * perMinute;
      if (!same && (perThirty > 0 || perTen > 0)) {
        perHour = perThirty > 0 ? 2 * perThirty : 6 * perTen;
      }
      if (perHour > 0 && units.get(row) instanceof Generator unit) {
        unit.setRampUpMw(perHour);
        unit.setRampDownMw(perHour);
        repeated |= same;
      }
    }
    if (repeated) {
      notes.accept(
          "Where ramp_agc, ramp_10 and ramp_30 hold the same number, it was taken as MW per minute.");
    }
  }

  static void readStartCosts(Data costs, List<Participant> units) throws CaseException {
    for (int row = 0; row < Math.min(units.size(), costs.rows()); row++) {
      if (costs.number(row, STARTUP) > 0
          && units.get(row) instanceof Generator unit
          && Double.isFinite(unit.getMaxMw())) {
        unit.setCommittable(true);
        unit.setStartCost(costs.number(row, STARTUP));
      }
    }
  }
}

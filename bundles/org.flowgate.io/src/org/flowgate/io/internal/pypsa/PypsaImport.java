package org.flowgate.io.internal.pypsa;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.flowgate.io.internal.Inputs;
import org.flowgate.io.internal.Remarks;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.Element;
import org.flowgate.model.Equipment;
import org.flowgate.model.ProfileQuantity;
import org.flowgate.model.file.CaseException;

/** Turns a PyPSA network into a case, and holds what the readers of its parts share. */
public final class PypsaImport {
  /** An attribute of the network that Flowgate's export adds. */
  static final String CURRENCY = "currency";

  /** The export's column for the output in a power flow, since p_set would bind an optimisation. */
  static final String SCHEDULE = "p_schedule";

  private static final int NEWEST_MAJOR_VERSION = 1;
  private static final Map<String, String> SIZES =
      Map.of(
          "generators", "p_nom",
          "storage_units", "p_nom",
          "links", "p_nom",
          "stores", "e_nom",
          "lines", "s_nom",
          "transformers", "s_nom");

  private final Dataset data;
  private final Path file;
  private final Case model;
  private final Snapshots snapshots;
  private final Remarks remarks = new Remarks();
  private final Map<String, Components> components = new LinkedHashMap<>();
  private final Map<String, Bus> buses = new HashMap<>();
  private final Map<String, String> otherSectors = new LinkedHashMap<>();
  private final int majorVersion;
  private boolean optimised;

  private PypsaImport(Dataset data, Path file, Consumer<String> notes) throws CaseException {
    this.data = data;
    this.file = file;
    String version = data.attribute("pypsa_version");
    majorVersion =
        version.matches("\\d{1,4}(\\..*)?")
            ? Integer.parseInt(version.split("\\.")[0])
            : NEWEST_MAJOR_VERSION;
    if (majorVersion > NEWEST_MAJOR_VERSION) {
      throw error("written by PyPSA " + version + ", but Flowgate knows only versions up to 1.x");
    }
    if (data.tables().contains("scenarios")) {
      throw error(
          "a stochastic network cannot be read. In PyPSA, export one scenario:"
              + " n.get_scenario(name)");
    }
    model = Inputs.newCase(file);
    snapshots = new Snapshots(data, notes);
  }

  /** Reads the network that is stored in a file or folder. */
  public static Case read(Dataset data, Path file, Consumer<String> notes) throws CaseException {
    return new PypsaImport(data, file, notes).read(notes);
  }

  private Case read(Consumer<String> notes) throws CaseException {
    String name = data.attribute("name");
    if (!name.isBlank() && !name.equals("Unnamed Network")) {
      model.setName(name);
    }
    String currency = data.attribute(CURRENCY);
    model.setCurrency(currency.isBlank() ? "\u20ac" : currency);
    for (String table : SIZES.keySet().stream().sorted().toList()) {
      for (Part part : components(table).all()) {
        optimised |= part.number(SIZES.get(table) + "_opt", 0) > 0;
      }
    }
    new PypsaBuses(this).read();
    if (buses.isEmpty()) {
      throw error("the network has no electrical bus");
    }
    new PypsaBranches(this).read();
    new PypsaUnits(this).read();
    Set<Part> chargers = new PypsaStorage(this).read();
    new PypsaLinks(this).read(chargers);
    listTheRest();
    if (currency.isBlank()) {
      notes.accept("PyPSA names no currency, so amounts were taken to be in euros.");
    }
    if (snapshots.size() > 1 && !model.getProfiles().isEmpty()) {
      notes.accept(
          "The series of "
              + snapshots.size()
              + " snapshots became profiles, which a study runs. Anything else sees only the"
              + " first snapshot, "
              + snapshots.first()
              + ".");
    }
    remarks.report(notes);
    return model;
  }

  private void listTheRest() throws CaseException {
    List<String> ignored = List.of("snapshots", "investment_periods", "sub_networks");
    otherSectors.values().stream()
        .filter(carrier -> !carrier.isEmpty())
        .forEach(
            carrier ->
                remarks.add(
                    "Other sectors were left out, with all that is connected to them", carrier));
    for (Part constraint : components("global_constraints").all()) {
      remarks.add("Global constraints cannot be held, so dispatch may differ", constraint.name());
    }
    components.remove("global_constraints");
    components.values().forEach(kind -> kind.listUnused(remarks));
    for (String table : data.tables()) {
      if (!components.containsKey(table)
          && !ignored.contains(table)
          && !table.equals("global_constraints")) {
        remarks.add("Tables that Flowgate does not know were not read", table);
      }
    }
  }

  private CaseException error(String cause) {
    return new CaseException(file.toString(), "", cause);
  }

  Case model() {
    return model;
  }

  Remarks remarks() {
    return remarks;
  }

  /** The length of a snapshot. */
  double hours() {
    return snapshots.profiles().hours();
  }

  Components components(String table) throws CaseException {
    if (!components.containsKey(table)) {
      components.put(table, new Components(table, data, snapshots));
    }
    return Optional.ofNullable(components.get(table)).orElseThrow();
  }

  void addBus(Bus bus) {
    buses.put(bus.getId(), bus);
    model.getBuses().add(bus);
  }

  void addOtherSector(String bus, String carrier) {
    otherSectors.put(bus, carrier);
  }

  /** Says that a bus of another sector lives on in a storage unit, so that it is not listed. */
  void keepSector(String bus) {
    otherSectors.put(bus, "");
  }

  /** The bus that an attribute names; none if it belongs to another sector. */
  Optional<Bus> bus(Part part, String attribute) throws CaseException {
    String name = part.text(attribute);
    if (!buses.containsKey(name) && !otherSectors.containsKey(name)) {
      throw part.error(
          attribute, "'" + part.name() + "' is at bus '" + name + "', which does not exist");
    }
    return Optional.ofNullable(buses.get(name));
  }

  /** Gives a piece of equipment the name and the state of its component. */
  void identify(Equipment equipment, Part part) throws CaseException {
    equipment.setId(part.name());
    equipment.setInService(isActive(part));
  }

  boolean isActive(Part part) throws CaseException {
    boolean active = part.number("active", 1) != 0;
    if (snapshots.year().isPresent()) {
      double age = snapshots.year().getAsDouble() - part.number("build_year", 0);
      active &= age >= 0 && age < part.number("lifetime", Double.POSITIVE_INFINITY);
    }
    return active;
  }

  /** The nominal power or energy: the optimised one of an extendable part, if there is one. */
  double size(Part part) throws CaseException {
    String nominal = SIZES.getOrDefault(part.kind().table(), "");
    double present = part.number(nominal, 0);
    if (!part.is(nominal + "_extendable")) {
      return present;
    }
    remarks.add(
        optimised
            ? "Extendable parts took their optimised size"
            : "Extendable parts kept their present size, since the network was not optimised",
        part.name());
    return optimised ? Math.max(0, part.number(nominal + "_opt", 0)) : present;
  }

  /** The output that PyPSA's optimisation must keep to, with NaN where it is free. */
  Course fixedOutput(Part part) throws CaseException {
    Course setPoint = part.course("p_set", Double.NaN);
    // Before version 1.0, a static set point served only the power flow.
    return majorVersion < 1 && !setPoint.isSeries() ? Course.of(Double.NaN) : setPoint;
  }

  /** The output for a power flow: the set point, or else PyPSA's result. */
  double schedule(Part part, String result) throws CaseException {
    part.kind().use(SCHEDULE);
    double setPoint = part.course("p_set", Double.NaN).first();
    return Double.isNaN(setPoint) || setPoint == 0
        ? part.result(result, part.number(SCHEDULE, 0))
        : setPoint;
  }

  /** Sets the value of the first snapshot, and keeps a series as a profile. */
  void assign(Element target, ProfileQuantity quantity, Course course, DoubleConsumer setter) {
    setter.accept(course.first());
    if (course.isSeries() && (quantity == ProfileQuantity.POWER || course.varies())) {
      snapshots.profiles().add(model, target, quantity, course.values());
    }
  }

  /** An attribute that PyPSA lets vary and Flowgate does not. */
  double constant(Part part, String attribute, double standard) throws CaseException {
    Course course = part.course(attribute, standard);
    if (course.varies()) {
      remarks.add(
          "The series "
              + part.kind().table()
              + "-"
              + attribute
              + " cannot be held, so its first value applies throughout",
          part.name());
    }
    return course.first();
  }

  /**
   * Lists attributes that PyPSA's optimisation heeds and Flowgate cannot hold, where they are set.
   */
  void listUnheld(Part part, double standard, String... attributes) throws CaseException {
    for (String attribute : attributes) {
      if (part.course(attribute, standard)
          .any(value -> Double.compare(value + 0.0, standard) != 0)) {
        listUnheld(part, attribute);
      }
    }
  }

  void listUnheld(Part part, String attribute) {
    remarks.add(
        "The attribute "
            + attribute
            + " of "
            + part.kind().table()
            + " cannot be held, so results may differ",
        part.name());
  }
}

package org.flowgate.io.internal.psse;

import static org.flowgate.model.FlowgateFactory.eINSTANCE;

import java.util.HashMap;
import java.util.Map;
import org.flowgate.io.internal.Exports;
import org.flowgate.io.internal.Remarks;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.Element;
import org.flowgate.model.Generator;
import org.flowgate.model.Injection;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.internal.FreshIds;

/** The case being built from a file, with what the readers of its sections share. */
final class RawCase {
  private final RawFile raw;
  private final Case model;
  private final Remarks remarks = new Remarks();
  private final FreshIds ids = FreshIds.forNew();
  private final Map<Integer, Bus> buses = new HashMap<>();
  private final Map<Bus, Integer> types = new HashMap<>();
  private final Map<Generator, Double> ownSetpoints = new HashMap<>();

  RawCase(RawFile raw, Case model) {
    this.raw = raw;
    this.model = model;
  }

  RawFile raw() {
    return raw;
  }

  Case model() {
    return model;
  }

  Remarks remarks() {
    return remarks;
  }

  /** How far fields move in files of a version or later. */
  int shift(int since, int fields) {
    return raw.version() >= since ? fields : 0;
  }

  void addBus(Line line, int number, int type, Bus bus) throws CaseException {
    if (buses.put(number, bus) != null) {
      throw line.error("bus " + number + " is listed twice");
    }
    types.put(bus, type);
    model.getBuses().add(bus);
  }

  /** The bus in a field; a minus sign only marks a branch's metered end. */
  Bus bus(Line line, int field) throws CaseException {
    int number = Math.abs(line.whole(field, "the bus number"));
    Bus bus = buses.get(number);
    if (bus == null) {
      throw line.error("bus " + number + " is not in the bus data");
    }
    return bus;
  }

  boolean isLoadBus(Bus bus) {
    return types.getOrDefault(bus, 1) == 1;
  }

  /** Sets an id such as G101, or G101_2 for any identifier but the default, 1. */
  void identify(Element element, String stem, String identifier) {
    element.setId(
        ids.suffixed(
            identifier.isEmpty() || identifier.equals("1") ? stem : stem + "_" + identifier));
  }

  void connect(Injection injection, String prefix, Bus bus, String identifier) {
    injection.setBus(bus);
    identify(injection, prefix + bus.getId(), identifier);
  }

  static void name(Element element, String name) {
    if (!name.isEmpty()) {
      element.setName(name);
    }
  }

  /** Reads three ratings in a row, of which 0 means none. */
  void rate(Branch branch, Line line, int first) throws CaseException {
    double normal = line.number(first, "the first rating", 0);
    double shortTerm = line.number(first + 1, "the second rating", 0);
    double emergency = line.number(first + 2, "the third rating", 0);
    branch.setRatingMva(normal == 0 ? Double.POSITIVE_INFINITY : normal);
    branch.setShortTermRatingMva(shortTerm == 0 ? null : shortTerm);
    branch.setEmergencyRatingMva(emergency == 0 ? null : emergency);
    if (normal != 0
        && raw.header().number(branch.isTransformer() ? 3 : 4, "the rating unit", 0) > 0) {
      remarks.add(
          "Ratings that the header marks as currents were taken as MVA at nominal voltage",
          branch.isTransformer() ? "transformers" : "lines");
    }
    for (int field = first + 3; field < first + 3 + shift(34, 9); field++) {
      if (line.number(field, "a rating", 0) != 0) {
        remarks.add(Remarks.UNUSED, "ratings 4 to 12");
      }
    }
  }

  /** Has compensators hold their own set points, where the stored voltages mean nothing. */
  void forgetStoredVoltages(StoredState state) {
    // One whose bus balances with it at a limit cannot reach its set point, and is left there.
    ownSetpoints
        .keySet()
        .removeIf(
            unit ->
                unit.getBus().getAngleDeg() != 0
                    && (state.balancesWith(unit.getBus(), unit.getMaxMvar())
                        || state.balancesWith(unit.getBus(), unit.getMinMvar())));
    ownSetpoints.forEach((unit, setpoint) -> unit.setVoltageSetpoint(setpoint > 0 ? setpoint : 1));
    // A bus has one voltage, so the first generator there decides.
    ownSetpoints
        .keySet()
        .forEach(unit -> unit.setVoltageSetpoint(Exports.expectedVoltage(model, unit.getBus())));
  }

  /** Adds a generator of 0 MW that stands for a converter's control of its bus voltage. */
  void addCompensator(Bus bus, String name, double minMvar, double maxMvar, double setpoint) {
    Generator generator = eINSTANCE.createGenerator();
    connect(generator, "Q", bus, "");
    name(generator, name);
    generator.setBid(eINSTANCE.createQuadraticBid());
    generator.setVoltageSetpoint(bus.getVoltage() > 0 ? bus.getVoltage() : 1);
    generator.setMinMvar(minMvar);
    generator.setMaxMvar(maxMvar);
    model.getGenerators().add(generator);
    ownSetpoints.put(generator, setpoint);
    remarks.add(
        "Converters and FACTS devices that control a voltage became 0 MW generators that hold the stored one, or their set point if the stored state is no solution",
        generator.getId());
  }
}

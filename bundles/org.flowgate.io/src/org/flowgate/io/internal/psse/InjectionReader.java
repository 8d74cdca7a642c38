package org.flowgate.io.internal.psse;

import static org.flowgate.model.FlowgateFactory.eINSTANCE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flowgate.model.Bus;
import org.flowgate.model.Generator;
import org.flowgate.model.Load;
import org.flowgate.model.Shunt;
import org.flowgate.model.file.CaseException;

/** Reads the equipment that stands at one bus. */
final class InjectionReader {
  /** The wind control mode in which reactive power is fixed. */
  private static final int FIXED_POWER_FACTOR = 3;

  /** Differences that the rounding of a file's numbers cannot explain, in p.u. and MVAr. */
  private static final double VOLTAGE_DIGITS = 2e-5;

  private static final double MVAR_DIGITS = 0.01;

  private final RawCase target;
  private final RawFile raw;

  InjectionReader(RawCase target) {
    this.target = target;
    raw = target.raw();
  }

  void read() throws CaseException {
    for (Line line : raw.lines(Section.LOAD)) {
      load(line);
    }
    for (Line line : raw.lines(Section.INDUCTION_MACHINE)) {
      Load load = newLoad(line, "M");
      load.setFixedMw(line.number(13, "PSET"));
      target
          .remarks()
          .add(
              "Induction machines became loads of their scheduled MW, without losses or reactive power",
              load.getId());
    }
    for (Line line : raw.lines(Section.FIXED_SHUNT)) {
      Shunt shunt = newShunt(line, "S", line.text(1));
      shunt.setInService(line.isOn(2));
      shunt.setConductanceMw(line.number(3, "GL", 0));
      shunt.setSusceptanceMvar(line.number(4, "BL", 0));
    }
    for (Line line : raw.lines(Section.SWITCHED_SHUNT)) {
      switchedShunt(line);
    }
    for (Line line : raw.lines(Section.GENERATOR)) {
      generator(line);
    }
    holdStoredVoltagesAtLimits();
    for (Line line : raw.lines(Section.FACTS)) {
      facts(line);
    }
  }

  private Load newLoad(Line line, String prefix) throws CaseException {
    Load load = eINSTANCE.createLoad();
    target.connect(load, prefix, target.bus(line, 0), line.text(1));
    load.setInService(line.isOn(2));
    target.model().getLoads().add(load);
    return load;
  }

  private void load(Line line) throws CaseException {
    Load load = newLoad(line, "D");
    double v = load.getBus().getVoltage();
    double mw = line.number(7, "IP", 0) * v + line.number(9, "YP", 0) * v * v;
    // YQ is an admittance, so it is negative for an inductive load.
    double mvar = line.number(8, "IQ", 0) * v - line.number(10, "YQ", 0) * v * v;
    if (mw != 0 || mvar != 0) {
      target
          .remarks()
          .add(
              "Loads of constant current or admittance became constant power at the stored voltage",
              load.getId());
    }
    if (raw.version() >= 34
        && line.whole(16, "DGENM", 0) == 1
        && (line.number(14, "DGENP", 0) != 0 || line.number(15, "DGENQ", 0) != 0)) {
      mw -= line.number(14, "DGENP", 0);
      mvar -= line.number(15, "DGENQ", 0);
      target.remarks().add("Distributed generation was subtracted from its load", load.getId());
    }
    load.setFixedMw(line.number(5, "PL", 0) + mw);
    load.setFixedMvar(line.number(6, "QL", 0) + mvar);
  }

  private Shunt newShunt(Line line, String prefix, String identifier) throws CaseException {
    Shunt shunt = eINSTANCE.createShunt();
    target.connect(shunt, prefix, target.bus(line, 0), identifier);
    target.model().getShunts().add(shunt);
    return shunt;
  }

  /** Version 32 added ADJM and STAT, and version 35 added ID and NREG. */
  private void switchedShunt(Line line) throws CaseException {
    Shunt shunt = newShunt(line, "SW", raw.version() >= 35 ? line.text(1) : "");
    shunt.setInService(raw.version() < 32 || line.isOn(3 + target.shift(35, 1)));
    shunt.setSusceptanceMvar(
        line.number(7 + target.shift(32, 2) + target.shift(35, 2), "BINIT", 0));
    target.remarks().add("Switched shunts are fixed at their stored susceptance", shunt.getId());
  }

  private void generator(Line line) throws CaseException {
    Generator generator = eINSTANCE.createGenerator();
    Bus bus = target.bus(line, 0);
    int nreg = target.shift(35, 1);
    target.connect(generator, "G", bus, line.text(1));
    generator.setScheduledMw(line.number(2, "PG", 0));
    generator.setScheduledMvar(line.number(3, "QG", 0));
    generator.setMaxMvar(line.number(4, "QT", 9999));
    generator.setMinMvar(line.number(5, "QB", -9999));
    generator.setInService(line.isOn(14 + nreg));
    generator.setMaxMw(line.number(16 + nreg, "PT", 9999));
    generator.setMinMw(line.number(17 + nreg, "PB", -9999));
    if (generator.isInService() && target.isLoadBus(bus)) {
      generator.setInService(false);
      target
          .remarks()
          .add(
              "Generators whose status is on but whose bus is a load bus (type 1) were put out of service, as in PSS/E",
              generator.getId());
    }
    boolean fixed =
        generator.getMaxMvar() == generator.getMinMvar()
            || (raw.version() >= 31 && line.whole(26 + 2 * nreg, "WMOD", 0) == FIXED_POWER_FACTOR);
    generator.setControlsVoltage(bus.isReference() || !fixed);
    generator.setVoltageSetpoint(setpoint(line, generator));
    target.model().getGenerators().add(generator);
  }

  private double setpoint(Line line, Generator generator) throws CaseException {
    Bus bus = generator.getBus();
    double scheduled = line.number(6, "VS", 1);
    double stored = bus.getVoltage() > 0 ? bus.getVoltage() : 1;
    int regulated = line.whole(7, "IREG", 0);
    if (regulated != 0 && !Integer.toString(regulated).equals(bus.getId())) {
      if (generator.isInService()) {
        target
            .remarks()
            .add(
                "Generators that regulate a remote bus hold their own at its stored voltage instead",
                generator.getId());
      }
      return stored;
    }
    return scheduled > 0 ? scheduled : stored;
  }

  /**
   * PSS/E solves with reactive limits, so a plant at its limit stores a voltage short of its
   * schedule. With that voltage as its set point, the stored state is the solution whether or not a
   * power flow enforces the limits.
   */
  private void holdStoredVoltagesAtLimits() {
    Map<Bus, List<Generator>> plants = new LinkedHashMap<>();
    for (Generator unit : target.model().getGenerators()) {
      if (unit.isInService() && unit.isControlsVoltage() && !unit.getBus().isReference()) {
        plants.computeIfAbsent(unit.getBus(), bus -> new ArrayList<>()).add(unit);
      }
    }
    List<List<Generator>> offSchedule =
        plants.values().stream()
            .filter(plant -> Math.abs(shortfall(plant.get(0))) > VOLTAGE_DIGITS)
            .toList();
    List<List<Generator>> atLimit =
        offSchedule.stream()
            .filter(plant -> plant.stream().allMatch(InjectionReader::isStoredAtLimit))
            .toList();
    // Where limits do not explain most such voltages, the stored state is no solution.
    if (2 * atLimit.size() > offSchedule.size()) {
      for (Generator unit : atLimit.stream().flatMap(List::stream).toList()) {
        unit.setVoltageSetpoint(unit.getBus().getVoltage());
        target
            .remarks()
            .add(
                "Generators stored at a reactive limit, short of their scheduled voltage, have the stored voltage as their set point",
                unit.getId());
      }
    }
  }

  private static double shortfall(Generator unit) {
    return unit.getVoltageSetpoint() - unit.getBus().getVoltage();
  }

  private static boolean isStoredAtLimit(Generator unit) {
    double limit = shortfall(unit) > 0 ? unit.getMaxMvar() : unit.getMinMvar();
    return unit.getBus().getVoltage() > 0
        && Math.abs(unit.getScheduledMvar() - limit) < MVAR_DIGITS;
  }

  private void facts(Line line) throws CaseException {
    if (line.whole(3, "MODE", 1) == 0) {
      target.remarks().add("FACTS devices that are out of service were dropped", line.text(0));
      return;
    }
    double mvar = line.number(7, "SHMX", 9999);
    if (mvar > 0) {
      target.addCompensator(target.bus(line, 1), line.text(0), -mvar, mvar);
    }
    if (line.whole(2, "J", 0) != 0) {
      target
          .remarks()
          .add("The series parts of FACTS devices were dropped, which changes flows", line.text(0));
    }
  }
}

package org.flowgate.io.internal.psse;

import static org.flowgate.model.FlowgateFactory.eINSTANCE;

import java.util.LinkedHashMap;
import java.util.Map;
import org.flowgate.model.Load;
import org.flowgate.model.Shunt;
import org.flowgate.model.file.CaseException;

/** Reads the equipment that stands at one bus, but for generators. */
final class InjectionReader {
  private final RawCase target;
  private final RawFile raw;
  private final Map<Load, Line> voltageDependent = new LinkedHashMap<>();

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
  }

  /** Reads FACTS devices, which become generators after those of the file. */
  void readFacts() throws CaseException {
    for (Line line : raw.lines(Section.FACTS)) {
      facts(line);
    }
  }

  /** Takes loads that depend on the voltage at 1 p.u., where the stored one means nothing. */
  void forgetStoredVoltages() throws CaseException {
    for (Map.Entry<Load, Line> load : voltageDependent.entrySet()) {
      setPower(load.getKey(), load.getValue(), 1);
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
    setPower(load, line, load.getBus().getVoltage());
  }

  private void setPower(Load load, Line line, double v) throws CaseException {
    double mw = line.number(7, "IP", 0) * v + line.number(9, "YP", 0) * v * v;
    // YQ is an admittance, so it is negative for an inductive load.
    double mvar = line.number(8, "IQ", 0) * v - line.number(10, "YQ", 0) * v * v;
    if (mw != 0 || mvar != 0 || v <= 0) {
      voltageDependent.put(load, line);
    }
    if (mw != 0 || mvar != 0) {
      target
          .remarks()
          .add(
              "Loads of constant current or admittance became constant power at the stored voltage, or at 1 p.u. if the stored state is no solution",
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

  private void facts(Line line) throws CaseException {
    if (line.whole(3, "MODE", 1) == 0) {
      target.remarks().add("FACTS devices that are out of service were dropped", line.text(0));
      return;
    }
    double mvar = line.number(7, "SHMX", 9999);
    if (mvar > 0) {
      target.addCompensator(
          target.bus(line, 1), line.text(0), -mvar, mvar, line.number(6, "VSET", 1));
    }
    if (line.whole(2, "J", 0) != 0) {
      target
          .remarks()
          .add("The series parts of FACTS devices were dropped, which changes flows", line.text(0));
    }
  }
}

package org.flowgate.io.internal.matpower;

import static org.flowgate.model.FlowgateFactory.eINSTANCE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.flowgate.io.internal.Remarks;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.Generator;
import org.flowgate.model.Load;
import org.flowgate.model.Participant;
import org.flowgate.model.file.CaseException;

/** Reads the gen table, whose rows are generators or, if they can only consume, loads. */
final class UnitReader {
  private static final int BUS = 1;
  private static final int PG = 2;
  private static final int QG = 3;
  private static final int QMAX = 4;
  private static final int QMIN = 5;
  private static final int VG = 6;
  private static final int STATUS = 8;
  private static final int PMAX = 9;
  private static final int PMIN = 10;
  private static final int PC1 = 11;
  private static final int QC2MAX = 16;
  private static final int RAMP_30 = 19;
  private static final int APF = 21;

  /** How far, in MVAr, a stored state may be from the constant power factor and still fit it. */
  private static final double FIT_MVAR = 1e-3;

  private final Fields fields;
  private final Case model;
  private final Buses buses;
  private final Remarks remarks;
  private final Data data;
  private final List<Participant> units = new ArrayList<>();
  private final Data costs;

  UnitReader(Fields fields, Case model, Buses buses, Remarks remarks) throws CaseException {
    this.fields = fields;
    this.model = model;
    this.buses = buses;
    this.remarks = remarks;
    data = fields.required("gen", PMIN);
    costs = costsIn(fields, remarks);
  }

  /** A power flow needs no costs, so a table that cannot be read counts as none. */
  private static Data costsIn(Fields fields, Remarks remarks) throws CaseException {
    try {
      return fields.optional("gencost", Costs.COUNT);
    } catch (CaseException e) {
      remarks.add("The costs cannot be read, and were dropped", String.valueOf(e.getMessage()));
      return fields.optional("gencost", Costs.COUNT);
    }
  }

  void read(Consumer<String> notes) throws CaseException {
    List<String> names = fields.names("gen_name", data.rows());
    Set<Bus> controlled = new HashSet<>();
    for (int row = 0; row < data.rows(); row++) {
      Bus bus = buses.at(data, row, BUS);
      boolean consumes = data.limit(row, PMIN) < 0 && data.limit(row, PMAX) <= 0;
      Participant unit = consumes ? load(row, bus) : generator(row, bus);
      unit.setInService(data.number(row, STATUS) > 0);
      Naming.apply(names, row, unit);
      units.add(unit);
      if (!consumes && unit.isInService()) {
        controlled.add(bus);
      }
    }
    Naming.makeUnique(model.getLoads());
    for (int row = 0; row < data.rows(); row++) {
      if (units.get(row) instanceof Load load) {
        reactivePower(
            row,
            load,
            load.isInService()
                && buses.isRegulated(load.getBus())
                && controlled.add(load.getBus()));
      }
    }
    Naming.makeUnique(model.getGenerators());
    new Costs(costs, remarks).apply(units, notes);
    Plants.readTechnologies(fields, units);
    if (!fields.isVersion1() && data.uses(PC1, QC2MAX)) {
      notes.accept(
          "The generators' PQ capability curves were dropped: only their MW and MVAr ranges apply.");
    }
    if (!fields.isVersion1() && data.uses(QC2MAX + 1, RAMP_30)) {
      remarks.add(Remarks.ON_REQUEST, "ramp rates");
    }
    if (!fields.isVersion1() && data.uses(RAMP_30 + 1, APF)) {
      remarks.add(Remarks.UNUSED, "reactive ramp rates and participation factors");
    }
  }

  void readRampsAndStarts(Consumer<String> notes) throws CaseException {
    if (!fields.isVersion1()) {
      Plants.readRamps(data, units, notes);
    }
    Plants.readStartCosts(costs, units);
  }

  private Generator generator(int row, Bus bus) throws CaseException {
    Generator generator = voltageSource(row, bus, "G");
    generator.setMinMw(data.limit(row, PMIN));
    generator.setMaxMw(data.limit(row, PMAX));
    generator.setScheduledMw(data.number(row, PG));
    return generator;
  }

  private Generator voltageSource(int row, Bus bus, String prefix) throws CaseException {
    Generator generator = eINSTANCE.createGenerator();
    Naming.connect(generator, prefix, bus);
    generator.setControlsVoltage(buses.isRegulated(bus));
    double setpoint = data.number(row, VG);
    // A set point that nothing reads is often left at 0.
    if (setpoint > 0 || (generator.isControlsVoltage() && data.number(row, STATUS) > 0)) {
      generator.setVoltageSetpoint(setpoint);
    }
    generator.setScheduledMvar(data.number(row, QG));
    generator.setMinMvar(data.limit(row, QMIN));
    generator.setMaxMvar(data.limit(row, QMAX));
    model.getGenerators().add(generator);
    return generator;
  }

  private Load load(int row, Bus bus) throws CaseException {
    Load load = eINSTANCE.createLoad();
    Naming.connect(load, "DL", bus);
    load.setMinMw(0 - data.limit(row, PMAX));
    load.setMaxMw(0 - data.limit(row, PMIN));
    load.setScheduledMw(0 - data.number(row, PG));
    model.getLoads().add(load);
    return load;
  }

  /**
   * MATPOWER ties a dispatchable load's reactive power to its active power when one reactive limit
   * is 0. A load cannot hold a voltage, so where this one must, a 0 MW generator does it instead.
   */
  private void reactivePower(int row, Load load, boolean holdsVoltage) throws CaseException {
    double min = data.limit(row, QMIN);
    double max = data.limit(row, QMAX);
    double stored = data.number(row, QG);
    double ratio = (min + max) / data.limit(row, PMIN);
    boolean tied =
        load.getMinMw() == 0
            && (min == 0 || max == 0)
            && Math.abs(stored - ratio * data.number(row, PG)) <= FIT_MVAR;
    load.setMvarPerMw(tied ? ratio + 0.0 : 0.0);
    if (holdsVoltage) {
      Generator condenser = voltageSource(row, load.getBus(), "Q");
      condenser.setBid(eINSTANCE.createQuadraticBid());
      if (tied) {
        condenser.setScheduledMvar(0);
        condenser.setMinMvar(0);
        condenser.setMaxMvar(0);
      }
      remarks.add(
          "Units that only consume became loads, each with a 0 MW generator (id Q and the bus) that holds its voltage",
          load.getId());
    } else if (!tied) {
      load.setFixedMvar(0 - stored);
      load.setMinMvar(stored - max);
      load.setMaxMvar(stored - min);
      remarks.add(
          "Units that only consume became loads with a free reactive range, since their data fits no constant power factor",
          load.getId());
    }
  }
}

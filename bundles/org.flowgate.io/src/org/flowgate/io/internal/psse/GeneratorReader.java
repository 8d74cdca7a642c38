package org.flowgate.io.internal.psse;

import static org.flowgate.model.FlowgateFactory.eINSTANCE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.flowgate.model.Bus;
import org.flowgate.model.Generator;
import org.flowgate.model.file.CaseException;

/** Reads generators as they are stored, and then sets their controls as PSS/E would. */
final class GeneratorReader {
  /** The wind control modes in which a power factor gives the reactive range, or its one value. */
  private static final int RANGE_FROM_FACTOR = 2;

  private static final int FIXED_FACTOR = 3;
  private static final int INFEED = 4;

  /** Differences that the rounding of a file's numbers cannot explain, in p.u. and MVAr. */
  private static final double VOLTAGE_DIGITS = 2e-5;

  private static final double MVAR_DIGITS = 0.01;

  private final RawCase target;
  private final Map<Generator, Line> lines = new LinkedHashMap<>();
  private final Set<Generator> atLoadBuses = new LinkedHashSet<>();

  GeneratorReader(RawCase target) {
    this.target = target;
  }

  void read() throws CaseException {
    int nreg = target.shift(35, 1);
    for (Line line : target.raw().lines(Section.GENERATOR)) {
      Generator unit = eINSTANCE.createGenerator();
      target.connect(unit, "G", target.bus(line, 0), line.text(1));
      unit.setScheduledMw(line.number(2, "PG", 0));
      unit.setScheduledMvar(line.number(3, "QG", 0));
      unit.setMaxMvar(line.number(4, "QT", 9999));
      unit.setMinMvar(line.number(5, "QB", -9999));
      unit.setInService(line.isOn(14 + nreg));
      unit.setMaxMw(line.number(16 + nreg, "PT", 9999));
      unit.setMinMw(line.number(17 + nreg, "PB", -9999));
      if (unit.isInService() && target.isLoadBus(unit.getBus())) {
        unit.setInService(false);
        atLoadBuses.add(unit);
      }
      lines.put(unit, line);
      target.model().getGenerators().add(unit);
    }
  }

  /** The generators that are switched on at a bus whose type says that none runs there. */
  Set<Generator> atLoadBuses() {
    return atLoadBuses;
  }

  /** Sets the controls, by the stored state as far as that is a solution. */
  void control(StoredState state) throws CaseException {
    for (Map.Entry<Generator, Line> entry : lines.entrySet()) {
      Generator unit = entry.getKey();
      boolean fixed = applyWindMode(unit, entry.getValue(), state);
      if (unit.getMaxMvar() == unit.getMinMvar() && !state.isSolution()) {
        unit.setScheduledMvar(unit.getMaxMvar());
      }
      fixed |= unit.getMaxMvar() == unit.getMinMvar();
      if (atLoadBuses.contains(unit)) {
        unit.setInService(state.needsGeneratorsAt(unit.getBus()));
        fixed |= unit.isInService();
        remark(
            unit.isInService()
                ? "Generators at a load bus (type 1) give their stored MW and MVAr, since the stored solution shows them running"
                : "Generators whose status is on but whose bus is a load bus (type 1) were put out of service, as in PSS/E",
            unit);
      }
      unit.setControlsVoltage(unit.getBus().isReference() || !fixed);
      unit.setVoltageSetpoint(setpoint(entry.getValue(), unit, state));
    }
    holdStoredVoltagesAtLimits(state);
  }

  /** Returns whether the mode fixes the reactive power. */
  private boolean applyWindMode(Generator unit, Line line, StoredState state) throws CaseException {
    int field = 26 + target.shift(35, 2);
    int mode = target.raw().version() >= 31 ? line.whole(field, "WMOD", 0) : 0;
    if (mode != RANGE_FROM_FACTOR && mode != FIXED_FACTOR) {
      return mode == INFEED;
    }
    double factor = line.number(field + 1, "WPF", 1);
    if (factor == 0 || Math.abs(factor) > 1) {
      remark("Wind machines whose WPF is no power factor keep their stored reactive data", unit);
      return mode == FIXED_FACTOR;
    }
    // A negative factor gives reactive power the sign opposite to that of the active power.
    double mvar = unit.getScheduledMw() * Math.sqrt(1 - factor * factor) / factor + 0.0;
    if (mode == FIXED_FACTOR && !state.holdsAt(unit.getBus())) {
      unit.setScheduledMvar(mvar);
    }
    unit.setMaxMvar(mode == FIXED_FACTOR ? unit.getScheduledMvar() : Math.abs(mvar));
    unit.setMinMvar(mode == FIXED_FACTOR ? unit.getScheduledMvar() : 0 - Math.abs(mvar));
    remark(
        "Wind machines have the reactive power, or range, of their power factor at the stored output",
        unit);
    return mode == FIXED_FACTOR;
  }

  private double setpoint(Line line, Generator unit, StoredState state) throws CaseException {
    Bus bus = unit.getBus();
    double scheduled = line.number(6, "VS", 1);
    double stored = bus.getVoltage() > 0 ? bus.getVoltage() : 1;
    int regulated = line.whole(7, "IREG", 0);
    boolean remote = regulated != 0 && !Integer.toString(regulated).equals(bus.getId());
    if (remote && unit.isInService()) {
      remark(
          state.isSolution()
              ? "Generators that regulate a remote bus hold their own at its stored voltage instead"
              : "Generators that regulate a remote bus hold their own at that set point instead, since the stored state is no solution",
          unit);
    }
    return remote && state.isSolution() || scheduled <= 0 ? stored : scheduled;
  }

  /**
   * PSS/E solves with reactive limits, so a plant at its limit stores a voltage short of its
   * schedule. With that voltage as its set point, the stored state is the solution whether or not a
   * power flow enforces the limits.
   */
  private void holdStoredVoltagesAtLimits(StoredState state) {
    Map<Bus, List<Generator>> plants = new LinkedHashMap<>();
    for (Generator unit : lines.keySet()) {
      if (unit.isInService() && unit.isControlsVoltage() && !unit.getBus().isReference()) {
        plants.computeIfAbsent(unit.getBus(), bus -> new ArrayList<>()).add(unit);
      }
    }
    plants.forEach(
        (bus, plant) -> {
          if (Math.abs(shortfall(plant.get(0))) > VOLTAGE_DIGITS
              && state.holdsAt(bus)
              && plant.stream().allMatch(GeneratorReader::isStoredAtLimit)) {
            for (Generator unit : plant) {
              unit.setVoltageSetpoint(bus.getVoltage());
              remark(
                  "Generators stored at a reactive limit, short of their scheduled voltage, have the stored voltage as their set point",
                  unit);
            }
          }
        });
  }

  private static double shortfall(Generator unit) {
    return unit.getVoltageSetpoint() - unit.getBus().getVoltage();
  }

  private static boolean isStoredAtLimit(Generator unit) {
    double limit = shortfall(unit) > 0 ? unit.getMaxMvar() : unit.getMinMvar();
    return Math.abs(unit.getScheduledMvar() - limit) < MVAR_DIGITS;
  }

  private void remark(String text, Generator unit) {
    target.remarks().add(text, unit.getId());
  }
}

package org.flowgate.io.internal.matpower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flowgate.io.internal.BusTypes;
import org.flowgate.io.internal.Exports;
import org.flowgate.io.internal.Numbering;
import org.flowgate.io.internal.Remarks;
import org.flowgate.model.Block;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.Generator;
import org.flowgate.model.Load;
import org.flowgate.model.Participant;
import org.flowgate.model.QuadraticBid;
import org.flowgate.model.StepBid;

/**
 * The gen and gencost tables of an export. A row's output is P = offset + sign p, where p is the
 * participant's bid part, and its cost is sign times the bid.
 */
final class UnitRows {
  private static final int COLUMNS = 21;

  private final Case model;
  private final Numbering numbers;
  private final BusRows buses;
  private final Remarks remarks;
  private final List<Participant> units = new ArrayList<>();
  private final List<double[]> rows = new ArrayList<>();
  private final List<double[]> costs = new ArrayList<>();
  private final Map<Bus, Double> setpoints = new HashMap<>();
  private boolean priced = true;

  UnitRows(Case model, Numbering numbers, BusRows buses, Remarks remarks) {
    this.model = model;
    this.numbers = numbers;
    this.buses = buses;
    this.remarks = remarks;
    model.getGenerators().forEach(this::addGenerator);
    model.getLoads().forEach(this::addLoad);
  }

  List<Participant> units() {
    return units;
  }

  List<double[]> rows() {
    return rows;
  }

  /** Empty unless every unit that a market could move has a bid. */
  List<double[]> costs() {
    return priced ? costs : List.of();
  }

  private void addGenerator(Generator unit) {
    double fixed = unit.getFixedMw();
    add(
        unit,
        1,
        fixed,
        numbers.of(unit.getBus()),
        fixed + unit.getScheduledMw(),
        unit.getScheduledMvar(),
        unit.getMaxMvar(),
        unit.getMinMvar(),
        unit.getVoltageSetpoint(),
        model.getBaseMva(),
        unit.isInService() ? 1 : 0,
        fixed + unit.getMaxMw(),
        fixed + unit.getMinMw());
    if (unit.isInService() && unit.isControlsVoltage()) {
      setpoints.put(unit.getBus(), unit.getVoltageSetpoint());
    } else if (unit.isInService() && buses.type(unit.getBus()) == BusTypes.PV) {
      remarks.add(
          "Generators that share a bus with one that controls its voltage now control it too",
          unit.getId());
    }
  }

  private void addLoad(Load load) {
    double ratio = Exports.mvarPerMw(load);
    // MATPOWER keeps a power factor only in a range that starts at 0, so the minimum is made fixed.
    double least = ratio == 0 ? 0 : Math.max(0, load.getMinMw());
    if (load.isInService()) {
      buses.addLoad(load.getBus(), load.getFixedMw() + least, load.getFixedMvar() + ratio * least);
    } else if (load.getFixedMw() != 0 || load.getFixedMvar() != 0) {
      remarks.add(MatpowerWriter.SWITCHED_OFF, load.getId());
    }
    boolean free = load.getMinMvar() != 0 || load.getMaxMvar() != 0;
    if (load.getMinMw() == 0 && load.getMaxMw() == 0 && load.getScheduledMw() == 0 && !free) {
      return;
    }
    double lowest = least - load.getMaxMw();
    double scheduled = least - load.getScheduledMw();
    double maxMvar = ratio == 0 ? -load.getMinMvar() : Math.max(0, ratio * lowest);
    double minMvar = ratio == 0 ? -load.getMaxMvar() : Math.min(0, ratio * lowest);
    if (free && ratio != 0) {
      remarks.add("Loads with a power factor lost their further reactive range", load.getId());
    }
    // MATPOWER takes a bus's set point from its last unit, which may be this load.
    double setpoint = setpoints.getOrDefault(load.getBus(), 1.0);
    add(
        load,
        -1,
        least,
        numbers.of(load.getBus()),
        scheduled,
        ratio * scheduled,
        maxMvar,
        minMvar,
        setpoint,
        model.getBaseMva(),
        load.isInService() ? 1 : 0,
        least - load.getMinMw(),
        lowest);
  }

  private void add(Participant unit, int sign, double offset, double... row) {
    units.add(unit);
    rows.add(Arrays.copyOf(row, COLUMNS));
    if (unit.getBid() instanceof StepBid bid) {
      costs.add(curve(bid, sign, offset));
    } else if (unit.getBid() instanceof QuadraticBid bid) {
      double quadratic = sign * bid.getQuadratic();
      double constant =
          sign * bid.getConstant() - bid.getLinear() * offset + quadratic * offset * offset;
      costs.add(
          new double[] {
            Costs.POLYNOMIAL, 0, 0, 3, quadratic, bid.getLinear() - 2 * quadratic * offset, constant
          });
    } else {
      costs.add(new double[] {Costs.POLYNOMIAL, 0, 0, 3, 0, 0, 0});
      if (unit.getMaxMw() > unit.getMinMw()) {
        priced = false;
        remarks.add("No costs were written, since these have a bid range but no bid", unit.getId());
      }
    }
  }

  private static double[] curve(StepBid bid, int sign, double offset) {
    int points = bid.getBlocks().size() + 1;
    double[] row =
        Arrays.copyOf(new double[] {Costs.PIECEWISE, 0, 0, points}, Costs.COUNT + 2 * points);
    double mw = bid.getStartMw();
    double money = bid.getConstant();
    for (int i = 0; i < points; i++) {
      if (i > 0) {
        Block block = bid.getBlocks().get(i - 1);
        mw += block.getMw();
        money += block.getMw() * block.getPrice();
      }
      int column = Costs.COUNT + 2 * (sign > 0 ? i : points - 1 - i);
      row[column] = offset + sign * mw;
      row[column + 1] = sign * money;
    }
    return row;
  }
}

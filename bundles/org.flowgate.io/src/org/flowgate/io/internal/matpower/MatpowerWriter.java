package org.flowgate.io.internal.matpower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.flowgate.io.internal.Exports;
import org.flowgate.io.internal.Numbering;
import org.flowgate.io.internal.Remarks;
import org.flowgate.model.Branch;
import org.flowgate.model.Case;
import org.flowgate.model.DcLink;
import org.flowgate.model.Element;
import org.flowgate.model.Generator;
import org.flowgate.model.Interface;
import org.flowgate.model.InterfaceMember;
import org.flowgate.model.Participant;
import org.flowgate.model.Shunt;
import org.flowgate.model.internal.Numbers;

/** Writes a case, all of whose references are set, as a MATPOWER version 2 function. */
final class MatpowerWriter {
  static final String SWITCHED_OFF =
      "Fixed loads and shunts that are out of service were left out, since a bus has only one of each";

  private final Case model;
  private final Remarks remarks = new Remarks();
  private final Numbering numbers = new Numbering(remarks);
  private final ScriptText text = new ScriptText();

  MatpowerWriter(Case model) {
    this.model = model;
    numbers.number("Buses", model.getBuses(), Integer.MAX_VALUE);
    numbers.number("Zones", model.getZones(), Integer.MAX_VALUE);
    numbers.number("Interfaces", model.getInterfaces(), Integer.MAX_VALUE);
  }

  String write(String fileStem, Consumer<String> notes) {
    BusRows buses = new BusRows(model, numbers, remarks);
    UnitRows units = new UnitRows(model, numbers, buses, remarks);
    addShunts(buses);
    String function = fileStem.replaceAll("[^A-Za-z0-9_]", "_");
    text.line("function mpc = " + (function.matches("[A-Za-z].*") ? function : "case_" + function));
    text.comment(
        Objects.requireNonNullElse(
            model.getDescription(), Objects.requireNonNullElse(model.getName(), "")));
    text.line("\n%% MATPOWER Case Format : Version 2\nmpc.version = '2';");
    text.line("mpc.baseMVA = " + Numbers.format(model.getBaseMva()) + ";");
    text.matrix("bus", "bus_i type Pd Qd Gs Bs area Vm Va baseKV zone Vmax Vmin", buses.rows());
    text.matrix(
        "gen",
        "bus Pg Qg Qmax Qmin Vg mBase status Pmax Pmin Pc1 Pc2 Qc1min Qc1max Qc2min Qc2max ramp_agc ramp_10 ramp_30 ramp_q apf",
        units.rows());
    text.matrix(
        "branch",
        "fbus tbus r x b rateA rateB rateC ratio angle status angmin angmax",
        model.getBranches().stream().map(this::branch).toList());
    if (!units.costs().isEmpty()) {
      text.matrix("gencost", "model startup shutdown n points_or_coefficients", units.costs());
    }
    if (!model.getDcLinks().isEmpty()) {
      text.matrix(
          "dcline",
          "fbus tbus status Pf Pt Qf Qt Vf Vt Pmin Pmax QminF QmaxF QminT QmaxT loss0 loss1",
          model.getDcLinks().stream().map(this::dcLine).toList());
    }
    writeInterfaces();
    if (model.getBuses().stream()
        .anyMatch(
            bus -> bus.getName() != null || !String.valueOf(numbers.of(bus)).equals(bus.getId()))) {
      text.names(
          "bus_name",
          model.getBuses().stream()
              .map(bus -> Objects.requireNonNullElse(bus.getName(), String.valueOf(bus.getId())))
              .toList());
    }
    writeIds("gen_name", units.units());
    writeFuels(units.units());
    writeIds("branch_name", model.getBranches());
    Exports.listDropped(model, remarks);
    remarks.report(notes);
    return text.toString();
  }

  private void addShunts(BusRows buses) {
    for (Shunt shunt : model.getShunts()) {
      if (shunt.isInService()) {
        buses.addShunt(shunt.getBus(), shunt.getConductanceMw(), shunt.getSusceptanceMvar());
      } else {
        remarks.add(SWITCHED_OFF, shunt.getId());
      }
    }
    double base = model.getBaseMva();
    for (Branch branch : model.getBranches()) {
      boolean any =
          branch.getFromConductance() != 0
              || branch.getFromSusceptance() != 0
              || branch.getToConductance() != 0
              || branch.getToSusceptance() != 0;
      if (any && Exports.isLive(branch)) {
        buses.addShunt(
            branch.getFrom(),
            base * branch.getFromConductance(),
            base * branch.getFromSusceptance());
        buses.addShunt(
            branch.getTo(), base * branch.getToConductance(), base * branch.getToSusceptance());
        remarks.add("Shunts at the ends of branches were moved to their buses", branch.getId());
      }
    }
  }

  private double[] branch(Branch branch) {
    double[] ratings = Exports.ratings(branch, remarks);
    boolean locked = branch.getMinAngleDeg() == 0 && branch.getMaxAngleDeg() == 0;
    return new double[] {
      numbers.of(branch.getFrom()),
      numbers.of(branch.getTo()),
      branch.getResistance(),
      Exports.reactance(branch, remarks),
      branch.getSusceptance(),
      ratings[0],
      ratings[1],
      ratings[2],
      branch.isTransformer() || branch.getTap() != 1 ? branch.getTap() : 0,
      branch.getShiftDeg(),
      branch.isInService() ? 1 : 0,
      Math.max(-360, branch.getMinAngleDeg()),
      locked ? Exports.NEARLY_ZERO : Math.min(360, branch.getMaxAngleDeg())
    };
  }

  private double[] dcLine(DcLink link) {
    remarks.add("MATPOWER uses DC lines only after toggle_dcline", link.getId());
    if (link.getLossFactor() > 0 && link.getMinMw() < 0) {
      remarks.add(
          "MATPOWER's loss formula creates energy when these DC lines are reversed", link.getId());
    }

    double from = link.getFromMvar();
    double to = link.getToMvar();
    return new double[] {
      numbers.of(link.getFrom()),
      numbers.of(link.getTo()),
      link.isInService() ? 1 : 0,
      link.getScheduledMw(),
      Exports.deliveredMw(link),
      from,
      to,
      Exports.expectedVoltage(model, link.getFrom()),
      Exports.expectedVoltage(model, link.getTo()),
      link.getMinMw(),
      link.getMaxMw(),
      Objects.requireNonNullElse(link.getFromMinMvar(), from),
      Objects.requireNonNullElse(link.getFromMaxMvar(), from),
      Objects.requireNonNullElse(link.getToMinMvar(), to),
      Objects.requireNonNullElse(link.getToMaxMvar(), to),
      link.getFixedLossMw(),
      link.getLossFactor()
    };
  }

  private void writeInterfaces() {
    Map<Branch, Integer> rows = new HashMap<>();
    model.getBranches().forEach(branch -> rows.put(branch, rows.size() + 1));
    List<double[]> map = new ArrayList<>();
    List<double[]> limits = new ArrayList<>();
    for (Interface group : model.getInterfaces()) {
      for (InterfaceMember member : group.getMembers()) {
        map.add(
            new double[] {
              numbers.of(group),
              (member.isReversed() ? -1 : 1) * rows.getOrDefault(member.getBranch(), 0)
            });
      }
      if (!group.getMembers().isEmpty()) {
        limits.add(new double[] {numbers.of(group), group.getMinMw(), group.getMaxMw()});
        remarks.add("MATPOWER enforces interface limits only after toggle_iflims", group.getId());
      }
    }
    if (!map.isEmpty()) {
      text.matrix("if.map", "ifnum branchidx", map);
      text.matrix("if.lims", "ifnum lower upper", limits);
    }
  }

  private void writeFuels(List<Participant> units) {
    List<String> fuels =
        units.stream()
            .map(
                unit ->
                    unit instanceof Generator plant
                        ? Objects.toString(plant.getTechnology(), "")
                        : "")
            .toList();
    if (fuels.stream().anyMatch(fuel -> !fuel.isEmpty())) {
      text.names("genfuel", fuels.stream().map(fuel -> fuel.isEmpty() ? "unknown" : fuel).toList());
    }
  }

  /** Ids go into a name table, from which an import takes them again. */
  private void writeIds(String field, List<? extends Element> elements) {
    List<String> ids =
        elements.stream().map(element -> Objects.requireNonNullElse(element.getId(), "")).toList();
    if (!ids.isEmpty()) {
      text.names(field, ids);
    }
  }
}

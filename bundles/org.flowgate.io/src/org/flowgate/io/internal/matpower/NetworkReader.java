package org.flowgate.io.internal.matpower;

import static org.flowgate.model.FlowgateFactory.eINSTANCE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.flowgate.io.internal.Remarks;
import org.flowgate.io.internal.SelfLoops;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.DcLink;
import org.flowgate.model.Interface;
import org.flowgate.model.InterfaceMember;
import org.flowgate.model.file.CaseException;

/** Fills a case from the tables of a MATPOWER struct. */
final class NetworkReader {
  private static final int FROM = 1;
  private static final int TO = 2;
  private static final int R = 3;
  private static final int X = 4;
  private static final int B = 5;
  private static final int RATE_A = 6;
  private static final int RATE_B = 7;
  private static final int RATE_C = 8;
  private static final int TAP = 9;
  private static final int SHIFT = 10;
  private static final int STATUS = 11;
  private static final int ANGMIN = 12;
  private static final int ANGMAX = 13;

  private static final int DC_STATUS = 3;
  private static final int DC_PF = 4;
  private static final int DC_QF = 6;
  private static final int DC_QT = 7;
  private static final int DC_VF = 8;
  private static final int DC_VT = 9;
  private static final int DC_PMIN = 10;
  private static final int DC_PMAX = 11;
  private static final int DC_QMINF = 12;
  private static final int DC_QMINT = 14;
  private static final int DC_LOSS0 = 16;
  private static final int DC_LOSS1 = 17;

  private static final List<String> DESCRIPTIVE = List.of("areas");

  private static final List<String> USER_TERMS =
      List.of("A", "l", "u", "N", "fparm", "H", "Cw", "z0", "zl", "zu");

  private final Fields fields;
  private final Case model;
  private final Consumer<String> notes;
  private final Buses buses;
  private final Remarks remarks = new Remarks();

  NetworkReader(Fields fields, Case model, Consumer<String> notes) {
    this.fields = fields;
    this.model = model;
    this.notes = notes;
    buses = new Buses(model);
  }

  /** Returns the reader of the units, which can go on to read their ramps and start costs. */
  UnitReader read() throws CaseException {
    Data base = fields.required("baseMVA", 1);
    if (base.matrix().size() != 1 || base.number(0, 1) <= 0) {
      throw new CaseException(
          base.file(), "line " + base.matrix().line(0), "baseMVA must be one number above 0");
    }
    model.setBaseMva(base.number(0, 1));
    readBuses();
    UnitReader units = new UnitReader(fields, model, buses, remarks);
    units.read(notes);
    Data branches = fields.required("branch", STATUS);
    List<String> names = fields.names("branch_name", branches.rows());
    for (int row = 0; row < branches.rows(); row++) {
      Branch branch = branch(branches, row);
      Naming.apply(names, row, branch);
      model.getBranches().add(branch);
    }
    Naming.makeUnique(model.getBranches());
    SelfLoops.open(model, remarks);
    readDcLines();
    readInterfaces();
    for (String field : fields.left()) {
      if (USER_TERMS.contains(field)) {
        remarks.add(
            "Constraints and costs that the user added to MATPOWER's optimal power flow were dropped, so markets may clear differently",
            field);
        continue;
      }
      remarks.add(
          DESCRIPTIVE.contains(field)
              ? Remarks.UNUSED
              : "Fields that Flowgate does not read, or name tables of the wrong length, were dropped",
          field);
    }
    remarks.report(notes);
    return units;
  }

  private void readBuses() throws CaseException {
    Data data = fields.required("bus", Buses.VMIN);
    buses.read(data, fields.names("bus_name", data.rows()));
  }

  private Branch branch(Data data, int row) throws CaseException {
    Branch branch = eINSTANCE.createBranch();
    double tap = data.number(row, TAP);
    branch.setTap(tap == 0 ? 1 : tap);
    branch.setShiftDeg(data.number(row, SHIFT));
    branch.setTransformer(tap != 0 || branch.getShiftDeg() != 0);
    Naming.connect(
        branch,
        branch.isTransformer() ? "T" : "L",
        buses.at(data, row, FROM),
        buses.at(data, row, TO));
    branch.setResistance(data.number(row, R));
    branch.setReactance(data.number(row, X));
    branch.setSusceptance(data.number(row, B));
    branch.setInService(data.number(row, STATUS) > 0);
    double normal = data.limit(row, RATE_A);
    double shortTerm = data.limit(row, RATE_B);
    double emergency = data.limit(row, RATE_C);
    if (normal != 0) {
      branch.setRatingMva(normal);
    }
    if (shortTerm != 0) {
      branch.setShortTermRatingMva(shortTerm);
    }
    if (emergency != 0) {
      branch.setEmergencyRatingMva(emergency);
    }
    if (!fields.isVersion1()) {
      angleLimits(branch, data.limit(row, ANGMIN), data.limit(row, ANGMAX));
    }
    return branch;
  }

  /** Two zeros mean no limit, and so does a full turn on either side. */
  private static void angleLimits(Branch branch, double min, double max) {
    if (min == 0 && max == 0) {
      return;
    }
    if (min > -360) {
      branch.setMinAngleDeg(min);
    }
    if (max < 360) {
      branch.setMaxAngleDeg(max);
    }
  }

  private void readDcLines() throws CaseException {
    Data data = fields.optional("dcline", DC_LOSS1);
    for (int row = 0; row < data.rows(); row++) {
      DcLink link = eINSTANCE.createDcLink();
      Naming.connect(link, "DC", buses.at(data, row, FROM), buses.at(data, row, TO));
      link.setInService(data.number(row, DC_STATUS) > 0);
      link.setScheduledMw(data.number(row, DC_PF));
      link.setFromMvar(data.number(row, DC_QF));
      link.setToMvar(data.number(row, DC_QT));
      if (data.limit(row, DC_QMINF) < data.limit(row, DC_QMINF + 1)) {
        link.setFromMinMvar(data.limit(row, DC_QMINF));
        link.setFromMaxMvar(data.limit(row, DC_QMINF + 1));
        holdVoltage(link, link.getFrom(), data.number(row, DC_VF));
      }
      if (data.limit(row, DC_QMINT) < data.limit(row, DC_QMINT + 1)) {
        link.setToMinMvar(data.limit(row, DC_QMINT));
        link.setToMaxMvar(data.limit(row, DC_QMINT + 1));
        holdVoltage(link, link.getTo(), data.number(row, DC_VT));
      }
      link.setMinMw(data.limit(row, DC_PMIN));
      link.setMaxMw(data.limit(row, DC_PMAX));
      link.setFixedLossMw(data.number(row, DC_LOSS0));
      link.setLossFactor(data.number(row, DC_LOSS1));
      model.getDcLinks().add(link);
    }
    Naming.makeUnique(model.getDcLinks());
    for (DcLink link : model.getDcLinks()) {
      checkLosses(link);
    }
    if (fields.optional("dclinecost", Costs.COUNT).uses(Costs.COUNT + 1, Integer.MAX_VALUE)) {
      notes.accept(
          "The costs of DC lines (dclinecost) were dropped: markets use the lines free of charge.");
    }
  }

  /** A converter holds the voltage that its bus stores, unless a generator holds it. */
  private void holdVoltage(DcLink link, Bus bus, double setpoint) {
    boolean held =
        model.getGenerators().stream()
            .anyMatch(
                unit -> unit.getBus() == bus && unit.isInService() && unit.isControlsVoltage());
    if (link.isInService() && setpoint > 0 && !held) {
      bus.setVoltage(setpoint);
    }
  }

  private void checkLosses(DcLink link) {
    if (link.isInService()) {
      remarks.add("DC lines are in service, which in MATPOWER needs toggle_dcline", link.getId());
    }
    if (link.getFixedLossMw() < 0 || link.getLossFactor() < 0) {
      link.setFixedLossMw(Math.max(0, link.getFixedLossMw()));
      link.setLossFactor(Math.max(0, link.getLossFactor()));
      remarks.add(
          "Negative loss terms of DC lines would create energy, and were set to 0", link.getId());
    }
    if (link.getLossFactor() > 0 && Math.min(link.getMinMw(), link.getScheduledMw()) < 0) {
      remarks.add(
          "MATPOWER's loss formula would create energy when these DC lines are reversed; here they lose power in both directions",
          link.getId());
    }
  }

  /** Each row of the map is an interface and a branch's row, negated for the reverse direction. */
  private void readInterfaces() throws CaseException {
    Map<Long, Interface> interfaces = new LinkedHashMap<>();
    Data map = fields.optional("if.map", 2);
    for (int row = 0; row < map.rows(); row++) {
      long signed = map.whole(row, 2);
      if (signed == 0 || Math.abs((double) signed) > model.getBranches().size()) {
        throw map.error(row, "there is no branch row " + signed);
      }
      InterfaceMember member = eINSTANCE.createInterfaceMember();
      member.setBranch(model.getBranches().get((int) Math.abs(signed) - 1));
      member.setReversed(signed < 0);
      interfaces.computeIfAbsent(map.whole(row, 1), this::newInterface).getMembers().add(member);
    }
    Data limits = fields.optional("if.lims", 3);
    for (int row = 0; row < limits.rows(); row++) {
      Interface group = interfaces.get(limits.whole(row, 1));
      if (group == null) {
        throw limits.error(row, "interface " + limits.whole(row, 1) + " has no branches in if.map");
      }
      group.setMinMw(Math.max(group.getMinMw(), limits.limit(row, 2)));
      group.setMaxMw(Math.min(group.getMaxMw(), limits.limit(row, 3)));
      remarks.add(
          "Interface limits are enforced, which in MATPOWER needs toggle_iflims", group.getId());
    }
  }

  private Interface newInterface(Long number) {
    Interface group = eINSTANCE.createInterface();
    group.setId(number.toString());
    model.getInterfaces().add(group);
    return group;
  }
}

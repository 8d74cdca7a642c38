package org.flowgate.io.internal.psse;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.flowgate.io.internal.BusTypes;
import org.flowgate.io.internal.Exports;
import org.flowgate.io.internal.Numbering;
import org.flowgate.io.internal.Remarks;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.DcLink;
import org.flowgate.model.Element;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.Generator;
import org.flowgate.model.Load;
import org.flowgate.model.Shunt;
import org.flowgate.model.Zone;

/** Writes the network and the schedule of a case, all of whose references are set. */
final class RawWriter {
  private static final int HIGHEST_BUS = 999_997;
  private static final int HIGHEST_AREA = 9999;
  private static final int NAME_CHARACTERS = 12;
  private static final double LEAST_RANGE_MVAR = 1e-6;

  private final Case model;
  private final Remarks remarks = new Remarks();
  private final Numbering numbers = new Numbering(remarks);
  private final RawText out = new RawText();
  private final int noZone;

  RawWriter(Case model) {
    this.model = model;
    numbers.number("Buses", model.getBuses(), HIGHEST_BUS);
    numbers.number("Zones", model.getZones(), HIGHEST_AREA);
    noZone = numbers.unused(model.getZones());
  }

  String write(Consumer<String> notes) {
    buses();
    model.getLoads().forEach(this::load);
    for (Shunt shunt : model.getShunts()) {
      shunt(
          shunt.getBus(),
          shunt.isInService(),
          shunt.getConductanceMw(),
          shunt.getSusceptanceMvar());
    }
    model.getGenerators().forEach(this::generator);
    for (Branch branch : model.getBranches()) {
      if (branch.isTransformer() || branch.getTap() != 1 || branch.getShiftDeg() != 0) {
        transformer(branch);
      } else {
        line(branch);
      }
    }
    model.getDcLinks().forEach(this::dcLink);
    for (Zone zone : model.getZones()) {
      out.add(Section.AREA, "?,0,0,10,?", numbers.of(zone), name(zone));
    }
    remarks.add(Remarks.NO_PLACE, "the ids of equipment");
    Exports.listDropped(
        model,
        remarks,
        Literals.GENERATOR__TECHNOLOGY,
        Literals.DC_LINK__FROM_MIN_MVAR,
        Literals.DC_LINK__TO_MIN_MVAR,
        Literals.PARTICIPANT__BID,
        Literals.BRANCH__MIN_ANGLE_DEG,
        Literals.BRANCH__MAX_ANGLE_DEG,
        Literals.CASE__INTERFACES);
    remarks.report(notes);
    return out.text(model.getBaseMva(), Objects.requireNonNullElse(model.getName(), ""));
  }

  private void buses() {
    BusTypes types = new BusTypes(model, remarks);
    // PSS/E ignores a generator at a load bus, even one of fixed reactive power.
    Set<Bus> plants = new HashSet<>();
    model.getGenerators().stream()
        .filter(Generator::isInService)
        .forEach(generator -> plants.add(generator.getBus()));
    for (Bus bus : model.getBuses()) {
      out.add(
          Section.BUS,
          "?,?,?,?,?,?,1,?,?,?,?,?,?",
          numbers.of(bus),
          name(bus),
          Objects.requireNonNullElse(bus.getNominalKv(), 0.0),
          Math.max(types.of(bus), plants.contains(bus) ? BusTypes.PV : BusTypes.PQ),
          area(bus),
          Numbering.region(bus),
          bus.getVoltage(),
          bus.getAngleDeg(),
          bus.getMaxVoltage(),
          bus.getMinVoltage(),
          bus.getMaxVoltage(),
          bus.getMinVoltage());
    }
  }

  private void load(Load load) {
    double bidPart = load.getScheduledMw();
    load(
        load.getBus(),
        load.isInService(),
        load.getFixedMw() + bidPart,
        load.getFixedMvar() + Exports.mvarPerMw(load) * bidPart);
    if (load.getMaxMw() > load.getMinMw()) {
      remarks.add("Loads with a bid range were fixed at their schedule", load.getId());
    }
  }

  private void load(Bus bus, boolean inService, double mw, double mvar) {
    String id = out.nextIdentifier(Section.LOAD, bus);
    out.add(
        Section.LOAD,
        "?,?,?,?,?,?,?,0,0,0,0,1,1,0",
        numbers.of(bus),
        id,
        status(inService),
        area(bus),
        Numbering.region(bus),
        mw,
        mvar);
  }

  private void shunt(Bus bus, boolean inService, double mw, double mvar) {
    String id = out.nextIdentifier(Section.FIXED_SHUNT, bus);
    out.add(Section.FIXED_SHUNT, "?,?,?,?,?", numbers.of(bus), id, status(inService), mw, mvar);
  }

  /** Equal reactive limits are how the format says that a unit holds no voltage. */
  private void generator(Generator unit) {
    double fixed = unit.getFixedMw();
    double mvar = unit.getScheduledMvar();
    boolean controls = unit.isControlsVoltage();
    double least = unit.getMinMvar();
    double most = unit.getMaxMvar() == least ? least + LEAST_RANGE_MVAR : unit.getMaxMvar();
    out.add(
        Section.GENERATOR,
        "?,?,?,?,?,?,?,0,?,0,1,0,0,1,?,100,?,?,1,1",
        numbers.of(unit.getBus()),
        out.nextIdentifier(Section.GENERATOR, unit.getBus()),
        fixed + unit.getScheduledMw(),
        mvar,
        controls ? most : mvar,
        controls ? least : mvar,
        unit.getVoltageSetpoint(),
        model.getBaseMva(),
        status(unit.isInService()),
        fixed + unit.getMaxMw(),
        fixed + unit.getMinMw());
  }

  private void line(Branch line) {
    double[] ratings = Exports.ratings(line, remarks);
    out.add(
        Section.BRANCH,
        "?,?,?,?,?,?,?,?,?,?,?,?,?,?,1,0,1,1",
        numbers.of(line.getFrom()),
        numbers.of(line.getTo()),
        circuit(line),
        line.getResistance(),
        Exports.reactance(line, remarks),
        line.getSusceptance(),
        ratings[0],
        ratings[1],
        ratings[2],
        line.getFromConductance(),
        line.getFromSusceptance(),
        line.getToConductance(),
        line.getToSusceptance(),
        status(line.isInService()));
  }

  /** A transformer has an admittance at its first bus only, and no charging. */
  private void transformer(Branch branch) {
    double tap = branch.getTap();
    double half = branch.getSusceptance() / 2;
    double base = model.getBaseMva();
    double[] ratings = Exports.ratings(branch, remarks);
    out.add(
        Section.TRANSFORMER,
        "?,?,0,?,1,1,1,?,?,2,'',?,1,1,0,1,0,1,0,1,''",
        numbers.of(branch.getFrom()),
        numbers.of(branch.getTo()),
        circuit(branch),
        branch.getFromConductance(),
        branch.getFromSusceptance() + half / (tap * tap),
        status(branch.isInService()));
    out.add(
        Section.TRANSFORMER,
        "?,?,?",
        branch.getResistance(),
        Exports.reactance(branch, remarks),
        base);
    out.add(
        Section.TRANSFORMER,
        "?,0,?,?,?,?,0,0,1.1,0.9,1.1,0.9,33,0,0,0,0",
        tap,
        branch.getShiftDeg(),
        ratings[0],
        ratings[1],
        ratings[2]);
    out.add(Section.TRANSFORMER, "1,0");
    double toB = branch.getToSusceptance() + half;
    if (toB != 0 || branch.getToConductance() != 0) {
      shunt(branch.getTo(), Exports.isLive(branch), base * branch.getToConductance(), base * toB);
      remarks.add("Admittances at the second end of transformers became shunts", branch.getId());
    }
  }

  private void dcLink(DcLink link) {
    double sent = link.getScheduledMw();
    boolean live = Exports.isLive(link);
    load(link.getFrom(), live, sent, 0 - link.getFromMvar());
    load(link.getTo(), live, 0 - Exports.deliveredMw(link), 0 - link.getToMvar());
    remarks.add("DC links became a load at each end, fixed at their schedule", link.getId());
  }

  /** Circuits are counted between two buses, whichever is named first. */
  private String circuit(Branch branch) {
    int from = numbers.of(branch.getFrom());
    int to = numbers.of(branch.getTo());
    return out.nextIdentifier(Section.BRANCH, Math.min(from, to), Math.max(from, to));
  }

  private int area(Bus bus) {
    Zone zone = bus.getZone();
    return zone == null ? noZone : numbers.of(zone);
  }

  private String name(Element element) {
    String whole = Objects.requireNonNullElse(element.getName(), String.valueOf(element.getId()));
    String name = RawText.cut(whole, NAME_CHARACTERS);
    if (name.length() < whole.length()) {
      remarks.add("Names were cut to " + NAME_CHARACTERS + " characters", name.strip());
    }
    return name;
  }

  private static int status(boolean inService) {
    return inService ? 1 : 0;
  }
}

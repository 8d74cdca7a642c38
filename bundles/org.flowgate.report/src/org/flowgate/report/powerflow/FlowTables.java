package org.flowgate.report.powerflow;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.GridLink;
import org.flowgate.grid.Unit;
import org.flowgate.market.ElementRef;
import org.flowgate.report.content.LinkedTable;
import org.flowgate.report.powerflow.FlowValues.BranchValues;
import org.flowgate.report.table.Column;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.Tone;
import org.flowgate.report.table.UnitFormat;

/** The tables of a power flow. Those of the DC model have no reactive columns. */
final class FlowTables {
  static final UnitFormat VOLTAGE = UnitFormat.of("p.u.", 4);
  static final UnitFormat ACTIVE = UnitFormat.of("MW", 2);
  private static final UnitFormat REACTIVE = UnitFormat.of("MVAr", 2);
  private static final UnitFormat ANGLE = UnitFormat.of("deg", 3);

  private final FlowValues values;

  FlowTables(FlowValues values) {
    this.values = values;
  }

  List<LinkedTable> all() {
    List<LinkedTable> tables = new ArrayList<>(List.of(buses(), branches(), generators(), loads()));
    if (!values.network.links().isEmpty()) {
      tables.add(links());
    }
    return List.copyOf(tables);
  }

  private LinkedTable buses() {
    List<GridBus> buses = values.network.buses();
    List<Column> columns = new ArrayList<>(List.of(Column.text("Bus", values::busId)));
    if (buses.stream().anyMatch(bus -> !bus.name().isEmpty())) {
      columns.add(Column.text("Name", i -> buses.get(i).name()));
    }
    if (values.isAc) {
      columns.add(
          Column.number("Voltage", VOLTAGE, i -> values.magnitudes[i])
              .toned(i -> alarm(values.voltageExcess(buses.get(i)) > 0)));
    }
    columns.add(Column.number("Angle", ANGLE, i -> values.anglesDeg[i]));
    addPower(columns, "Generation", values.grid.generators());
    addPower(columns, "Load", values.grid.loads());
    columns.add(Column.text("State", this::state));
    return new LinkedTable(
        new Table("Buses", "", buses.size(), columns), i -> List.of(ElementRef.of(buses.get(i))));
  }

  private void addPower(List<Column> columns, String title, List<Unit> units) {
    columns.add(Column.number(title, ACTIVE, byBus(units, values.unitMw)));
    if (values.isAc) {
      columns.add(Column.number(title, REACTIVE, byBus(units, values.unitMvar)));
    }
  }

  private IntToDoubleFunction byBus(List<Unit> units, double[] byUnit) {
    double[] sum = new double[values.magnitudes.length];
    units.forEach(unit -> sum[unit.bus()] += byUnit[unit.index()]);
    return bus -> sum[bus];
  }

  private String state(int bus) {
    if (!values.energised.test(bus)) {
      return "no supply";
    }
    List<String> words = new ArrayList<>();
    if (values.isReference(bus)) {
      words.add("reference");
    }
    words.add(
        switch (values.controls.apply(bus)) {
          case NONE -> "";
          case HOLDING -> "holds voltage";
          case AT_MAX -> "at upper MVAr limit";
          case AT_MIN -> "at lower MVAr limit";
        });
    GridBus data = values.network.buses().get(bus);
    if (values.voltageExcess(data) > 0) {
      words.add(values.magnitudes[bus] < data.minVoltage() ? "too low" : "too high");
    }
    words.remove("");
    return String.join(", ", words);
  }

  private LinkedTable branches() {
    List<GridBranch> branches = values.network.branches();
    List<BranchValues> flows = values.branches;
    List<Column> columns = new ArrayList<>();
    columns.add(Column.text("Branch", i -> branches.get(i).id()));
    columns.add(Column.text("From", i -> values.busId(branches.get(i).from())));
    columns.add(Column.text("To", i -> values.busId(branches.get(i).to())));
    columns.add(
        Column.number(values.isAc ? "From end" : "Flow", ACTIVE, i -> flows.get(i).fromMw()));
    if (values.isAc) {
      columns.add(Column.number("From end", REACTIVE, i -> flows.get(i).fromMvar()));
      columns.add(Column.number("To end", ACTIVE, i -> flows.get(i).toMw()));
      columns.add(Column.number("To end", REACTIVE, i -> flows.get(i).toMvar()));
      columns.add(Column.number("Loss", UnitFormat.of("MW", 3), i -> flows.get(i).lossMw()));
    }
    columns.add(
        Column.number("Loading", UnitFormat.PERCENT, i -> 100 * flows.get(i).loading())
            .toned(i -> alarm(flows.get(i).isOverloaded())));
    String note =
        values.isAc
            ? "Power counts into the branch at each end. Loading is that of the fuller end."
            : "A positive flow leaves the from bus.";
    return new LinkedTable(
        new Table("Branches", note, branches.size(), columns),
        i -> List.of(ElementRef.of(branches.get(i))));
  }

  private LinkedTable generators() {
    List<Unit> units = values.grid.generators();
    List<Column> columns = names("Generator", units);
    columns.add(Column.number("Scheduled", ACTIVE, i -> units.get(i).scheduledMw()));
    columns.add(
        output(units, ACTIVE, values.unitMw, i -> values.isOutsideActiveRange(units.get(i))));
    columns.add(limit("Min", ACTIVE, i -> units.get(i).minMw()));
    columns.add(limit("Max", ACTIVE, i -> units.get(i).maxMw()));
    if (values.isAc) {
      columns.add(
          output(
              units, REACTIVE, values.unitMvar, i -> values.isOutsideReactiveRange(units.get(i))));
      columns.add(limit("Min", REACTIVE, i -> units.get(i).reactive().minMvar()));
      columns.add(limit("Max", REACTIVE, i -> units.get(i).reactive().maxMvar()));
    }
    return unitTable("Generators", units, columns);
  }

  private static Column output(
      List<Unit> units, UnitFormat quantity, double[] byUnit, IntPredicate outside) {
    return Column.number("Output", quantity, i -> byUnit[units.get(i).index()])
        .toned(i -> alarm(outside.test(i)));
  }

  private static Column limit(String title, UnitFormat quantity, IntToDoubleFunction bounds) {
    return Column.number(
        title,
        quantity,
        i -> Double.isFinite(bounds.applyAsDouble(i)) ? bounds.applyAsDouble(i) : Double.NaN);
  }

  private LinkedTable loads() {
    List<Unit> units = values.grid.loads();
    List<Column> columns = names("Load", units);
    columns.add(
        Column.number("Served", ACTIVE, i -> values.unitMw[units.get(i).index()])
            .toned(i -> alarm(!values.energised.test(units.get(i).bus()))));
    if (values.isAc) {
      columns.add(Column.number("Served", REACTIVE, i -> values.unitMvar[units.get(i).index()]));
    }
    return unitTable("Loads", units, columns);
  }

  private List<Column> names(String title, List<Unit> units) {
    return new ArrayList<>(
        List.of(
            Column.text(title, i -> units.get(i).id()),
            Column.text("Bus", i -> values.busId(units.get(i).bus()))));
  }

  private static LinkedTable unitTable(String title, List<Unit> units, List<Column> columns) {
    return new LinkedTable(
        new Table(title, "", units.size(), columns), i -> List.of(ElementRef.of(units.get(i))));
  }

  private LinkedTable links() {
    List<GridLink> links = values.network.links();
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.text("Link", i -> links.get(i).id()),
                Column.text("From", i -> values.busId(links.get(i).from())),
                Column.text("To", i -> values.busId(links.get(i).to())),
                Column.number("Flow", ACTIVE, i -> values.linkMw[i]),
                Column.number("Loss", ACTIVE, i -> links.get(i).lossMw(values.linkMw[i]))));
    if (values.isAc) {
      columns.add(Column.number("Injected at from", REACTIVE, i -> values.converterMvar[2 * i]));
      columns.add(Column.number("Injected at to", REACTIVE, i -> values.converterMvar[2 * i + 1]));
    }
    return new LinkedTable(
        new Table("DC links", "", links.size(), columns),
        i -> List.of(new ElementRef(ElementRef.Kind.DC_LINK, links.get(i).id())));
  }

  private static Tone alarm(boolean raised) {
    return raised ? Tone.BAD : Tone.PLAIN;
  }
}

package org.flowgate.report.operation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.drawing.overlay.OperationOverlays;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Network;
import org.flowgate.grid.Outage;
import org.flowgate.grid.Unit;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.grid.dc.DcState;
import org.flowgate.market.ElementRef;
import org.flowgate.report.content.LinkedTable;
import org.flowgate.report.json.JsonWriter;
import org.flowgate.report.operation.Reliefs.Relief;
import org.flowgate.report.table.Column;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.Tone;
import org.flowgate.report.table.UnitFormat;

/** Which units, phase shifters and DC links relieve one branch, by how much and at what price. */
final class ReliefReport extends OperationReport {
  private static final UnitFormat FACTOR = UnitFormat.of("MW/MW", 4);

  private final DcState state;
  private final GridBranch watched;
  private final Optional<Outage> lost;
  private final double flowMw;
  private final double[] byBus;
  private final Reliefs reliefs;
  private final List<Relief> ways;
  private final UnitFormat price;

  ReliefReport(OperatingPoint point, DcState state, GridBranch watched, Optional<Outage> lost) {
    super(point, "sensitivities");
    this.state = state;
    this.watched = watched;
    this.lost = lost;
    int index = watched.index();
    flowMw = lost.map(outage -> state.flowsAfter(outage)[index]).orElseGet(() -> state.flow(index));
    double[] forwards =
        lost.map(outage -> state.sensitivitiesAfter(outage, index))
            .orElseGet(() -> DcNetwork.of(state.grid().network()).sensitivities(index));
    int way = flowMw < 0 ? -1 : 1;
    byBus =
        Arrays.stream(forwards).map(value -> Math.abs(value) < 1e-12 ? 0 : way * value).toArray();
    reliefs = new Reliefs(state, watched, lost, byBus, flowMw);
    ways = reliefs.all();
    price = UnitFormat.of(grid.currency() + "/MWh", 2);
  }

  @Override
  public String title() {
    return "Branch sensitivities";
  }

  private String busId(int bus) {
    return grid.network().buses().get(bus).id();
  }

  private int start() {
    return flowMw < 0 ? watched.to() : watched.from();
  }

  private int end() {
    return flowMw < 0 ? watched.from() : watched.to();
  }

  @Override
  public List<Remark> remarks() {
    double percent =
        ShiftReport.percent(
            flowMw, (lost.isPresent() ? watched.emergency() : watched.normal()).dcLimitMw());
    String loading =
        Double.isNaN(percent)
            ? ", and has no rating"
            : ", which is "
                + UnitFormat.PERCENT.withUnit(percent)
                + " of its "
                + (lost.isPresent() ? "emergency rating" : "rating");
    List<Remark> remarks = new ArrayList<>();
    remarks.add(
        new Remark(
            "On "
                + point.name()
                + lost.map(outage -> ", after losing " + outage.label(grid)).orElse("")
                + ", branch "
                + watched.id()
                + " carries "
                + UnitFormat.POWER.withUnit(Math.abs(flowMw))
                + " from bus "
                + busId(start())
                + " to bus "
                + busId(end())
                + loading
                + ".",
            ShiftReport.isOverload(percent) ? Tone.BAD : Tone.PLAIN));
    remarks.add(advice());
    remarks.addAll(point.cautions());
    return remarks;
  }

  private Remark advice() {
    if (ways.isEmpty()) {
      return new Remark("No unit, phase shifter or DC link has room to relieve it.", Tone.NOTICE);
    }
    Relief first = ways.get(0);
    if (first.isBlocked()) {
      return new Remark(
          "Every single move that relieves it loads another branch that is full, so it takes several moves together.",
          Tone.NOTICE);
    }
    String cost =
        Double.isNaN(first.price())
            ? ", at a price that is unknown without bids"
            : price.roundsToZero(first.price())
                ? ", at no cost"
                : first.price() < 0
                    ? ", and even saves " + price.withUnit(-first.price()) + " of relief"
                    : ", at " + price.withUnit(first.price()) + " of relief";
    return new Remark(
        "First choice: "
            + first.action().substring(0, 1).toLowerCase(Locale.ROOT)
            + first.action().substring(1)
            + ". That takes up to "
            + UnitFormat.POWER.withUnit(reliefs.safeMw(first))
            + " off it"
            + cost
            + ".",
        Tone.PLAIN);
  }

  @Override
  public List<LinkedTable> tables() {
    return List.of(ways(), units(), shifters(), buses());
  }

  @Override
  protected List<Table> textTables() {
    return Stream.of(ways(), units(), shifters())
        .map(LinkedTable::table)
        .filter(table -> table.rowCount() > 0)
        .map(Table::head)
        .toList();
  }

  private LinkedTable ways() {
    Table table =
        Table.of(
            "Reliefs",
            ways.size(),
            Column.text("Action", row -> ways.get(row).action()),
            Column.number("Price", price, row -> ways.get(row).price()),
            Column.number("Relief", UnitFormat.POWER, row -> reliefs.safeMw(ways.get(row))),
            Column.text("Limited by", row -> limitOf(ways.get(row))),
            Column.number(
                "Relief in range", UnitFormat.POWER, row -> reliefs.mostMw(ways.get(row))),
            Column.number("Relief per step", UnitFormat.of("MW", 3), row -> ways.get(row).rate()),
            Column.text("Step", row -> ways.get(row).inDegrees() ? "1 degree" : "1 MW"));
    return new LinkedTable(
        table.withNote(
            "Each row stands alone. Relief ends where another branch is full; relief in range ignores that. The price is that of the first MW taken off the branch; a negative one is a saving."),
        row -> ways.get(row).elements());
  }

  private String limitOf(Relief way) {
    if (reliefs.safeMw(way) < reliefs.mostMw(way)) {
      return way.reach().branch().map(branch -> "branch " + branch.id()).orElse("");
    }
    return reliefs.mostMw(way) < Math.abs(flowMw) ? "its range" : "the flow itself";
  }

  private String meaning() {
    Network network = grid.network();
    int reference = network.islands().get(network.islandOf(watched.from())).reference();
    return "A sensitivity is the MW added to the flow from bus "
        + busId(start())
        + " to bus "
        + busId(end())
        + " by one MW injected there and taken out at the reference bus "
        + busId(reference)
        + ".";
  }

  private LinkedTable units() {
    double[] unitMw = state.unitMw();
    List<Unit> rows =
        grid.units().stream()
            .filter(unit -> unit.isFlexible() || unit.isGenerator() && unit.maxMw() > 0)
            .sorted(Comparator.comparingDouble(unit -> -Math.abs(byBus[unit.bus()])))
            .toList();
    Table table =
        Table.of(
            "Units",
            rows.size(),
            Column.text("Unit", row -> rows.get(row).id()),
            Column.text(
                "Kind",
                row ->
                    rows.get(row).isStorage()
                        ? "storage"
                        : rows.get(row).isGenerator() ? "generator" : "load"),
            Column.text("Bus", row -> busId(rows.get(row).bus())),
            Column.number("Sensitivity", FACTOR.difference(), row -> byBus[rows.get(row).bus()]),
            Column.number("Quantity", UnitFormat.POWER, row -> unitMw[rows.get(row).index()]),
            Column.number("Least", UnitFormat.POWER, row -> rows.get(row).minMw()),
            Column.number(
                "Most",
                UnitFormat.POWER,
                row -> Double.isFinite(rows.get(row).maxMw()) ? rows.get(row).maxMw() : Double.NaN),
            Column.number(
                "Bid",
                price,
                row ->
                    rows.get(row).hasBid()
                        ? rows.get(row).bid().priceBelow(unitMw[rows.get(row).index()])
                        : Double.NaN));
    return new LinkedTable(table.withNote(meaning()), row -> List.of(ElementRef.of(rows.get(row))));
  }

  /** A transformer with a stored shift is listed even if the case gives it no range. */
  private LinkedTable shifters() {
    List<GridBranch> rows =
        grid.network().branches().stream()
            .filter(
                branch ->
                    !branch.isOpen() && (branch.control().mayShift() || branch.shiftDeg() != 0))
            .sorted(Comparator.comparingDouble(branch -> -Math.abs(reliefs.perDegree(branch))))
            .toList();
    UnitFormat degrees = UnitFormat.of("degrees", 2);
    Table table =
        Table.of(
            "Phase shifters",
            rows.size(),
            Column.text("Branch", row -> rows.get(row).id()),
            Column.number(
                "Sensitivity",
                UnitFormat.of("MW/degree", 3).difference(),
                row -> reliefs.perDegree(rows.get(row))),
            Column.number("Shift", degrees, row -> rows.get(row).shiftDeg()),
            Column.number("Least", degrees, row -> rows.get(row).control().minShiftDeg()),
            Column.number("Most", degrees, row -> rows.get(row).control().maxShiftDeg()));
    return new LinkedTable(table, row -> List.of(ElementRef.of(rows.get(row))));
  }

  private LinkedTable buses() {
    List<GridBus> rows = grid.network().buses();
    Table table =
        Table.of(
            "Buses",
            rows.size(),
            Column.text("Bus", row -> rows.get(row).id()),
            Column.text("Zone", row -> grid.network().zones().get(rows.get(row).zone()).id()),
            Column.number("Sensitivity", FACTOR.difference(), row -> byBus[row]));
    return new LinkedTable(table.withNote(meaning()), row -> List.of(ElementRef.of(rows.get(row))));
  }

  @Override
  public Overlay overlay() {
    return OperationOverlays.ofBuses(grid, watched, flowMw, byBus, lost);
  }

  @Override
  void writeQuestion(JsonWriter json) throws IOException {
    super.writeQuestion(json);
    json.field("question", "relief")
        .field("branch", watched.id())
        .field("from", busId(start()))
        .field("to", busId(end()))
        .field("outage", lost.isPresent() ? lost.get().label(grid) : null)
        .field("mw", Math.abs(flowMw));
  }
}

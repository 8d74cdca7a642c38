package org.flowgate.report.operation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.drawing.overlay.OperationOverlays;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Outage;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.grid.dc.DcState;
import org.flowgate.market.ElementRef;
import org.flowgate.market.Wording;
import org.flowgate.report.content.LinkedTable;
import org.flowgate.report.json.JsonWriter;
import org.flowgate.report.table.Column;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.Tone;
import org.flowgate.report.table.UnitFormat;

/** Where a trade flows, or what an outage shifts: the share of some MW that each branch takes. */
final class ShiftReport extends OperationReport {
  private static final UnitFormat SHARE = UnitFormat.of("%", 1).difference();

  /** A share below this is rounding. */
  private static final double NEGLIGIBLE = 1e-9;

  /** A branch that takes less of a trade is not named as what limits it. */
  private static final double SIGNIFICANT = 0.01;

  private final DcState state;
  private final Optional<Outage> lost;
  private final String opening;
  private final double mw;
  private final double[] shares;
  private final List<GridBranch> rows;

  private ShiftReport(
      OperatingPoint point,
      DcState state,
      Optional<Outage> lost,
      String opening,
      double mw,
      double[] shares) {
    super(point, "sensitivities");
    this.state = state;
    this.lost = lost;
    this.opening = opening;
    this.mw = mw;
    this.shares =
        Arrays.stream(shares).map(share -> Math.abs(share) < NEGLIGIBLE ? 0 : share).toArray();
    rows =
        grid.network().branches().stream()
            .filter(branch -> !lost.equals(Optional.of(Outage.ofBranch(branch.index()))))
            .sorted(Comparator.comparingDouble(branch -> -Math.abs(share(branch))))
            .toList();
  }

  static ShiftReport ofTrade(
      OperatingPoint point, DcState state, String from, String to, double mw, double[] shares) {
    return new ShiftReport(
        point,
        state,
        Optional.empty(),
        "A trade of " + UnitFormat.POWER.withUnit(mw) + " from " + from + " to " + to,
        mw,
        shares);
  }

  static ShiftReport ofOutage(OperatingPoint point, DcState state, Outage lost) {
    Grid grid = point.grid();
    double lostMw =
        switch (lost.kind()) {
          case BRANCH -> state.flow(lost.index());
          case GENERATOR -> state.unitMw()[lost.index()];
          case DC_LINK -> state.linkMw()[lost.index()];
        };
    String opening =
        "The loss of "
            + lost.label(grid)
            + " with its "
            + UnitFormat.POWER.withUnit(Math.abs(lostMw));
    // Shares are of the flow as it runs, so that a share and its change have one sign.
    double sign = lostMw < 0 ? -1 : 1;
    double[] shares =
        Arrays.stream(sharesOf(state, lost, lostMw)).map(share -> sign * share).toArray();
    return new ShiftReport(point, state, Optional.of(lost), opening, Math.abs(lostMw), shares);
  }

  /** An idle generator or link is tried at 1 MW. */
  private static double[] sharesOf(DcState state, Outage lost, double lostMw) {
    Grid grid = state.grid();
    if (lost.isBranch()) {
      return DcNetwork.of(grid.network()).outageFactors(lost.index());
    }
    double triedMw = lostMw == 0 ? 1 : lostMw;
    double[] unitMw = state.unitMw();
    double[] linkMw = state.linkMw();
    (lost.kind() == Outage.Kind.GENERATOR ? unitMw : linkMw)[lost.index()] = triedMw;
    double[] changes =
        DcState.of(grid, unitMw, linkMw, new double[grid.network().branches().size()])
            .flowsAfter(lost);
    return Arrays.stream(changes).map(change -> change / triedMw).toArray();
  }

  private double share(GridBranch branch) {
    return shares[branch.index()];
  }

  private double after(GridBranch branch) {
    return state.flow(branch.index()) + mw * share(branch);
  }

  private double ratingAfter(GridBranch branch) {
    return (lost.isPresent() ? branch.emergency() : branch.normal()).dcLimitMw();
  }

  private double loadingAfter(GridBranch branch) {
    return percent(after(branch), ratingAfter(branch));
  }

  static double percent(double flowMw, double ratingMw) {
    return Double.isFinite(ratingMw) ? 100 * Math.abs(flowMw) / ratingMw : Double.NaN;
  }

  static boolean isOverload(double percent) {
    return percent > 100 + 1e-4;
  }

  /** The trade that fills a branch; 0 if it is full already, and NaN if none does. */
  private double fillsAt(GridBranch branch) {
    double room = branch.limitMw() - Math.signum(share(branch)) * state.flow(branch.index());
    return share(branch) == 0 || Double.isInfinite(room)
        ? Double.NaN
        : Math.max(0, room) / Math.abs(share(branch));
  }

  @Override
  public String title() {
    return lost.isPresent() ? "Outage sensitivities" : "Trade sensitivities";
  }

  @Override
  public List<Remark> remarks() {
    List<Remark> remarks = new ArrayList<>();
    List<String> most =
        rows.stream()
            .limit(3)
            .filter(branch -> share(branch) != 0)
            .map(
                branch ->
                    branch.id()
                        + " ("
                        + UnitFormat.PERCENT.withUnit(100 * Math.abs(share(branch)))
                        + ")")
            .toList();
    remarks.add(
        new Remark(
            opening
                + (most.isEmpty()
                    ? " changes no flow."
                    : (lost.isPresent() ? " falls most on " : " flows most over ")
                        + Wording.list(most)
                        + "."),
            Tone.PLAIN));
    List<String> overloaded =
        rows.stream()
            .filter(
                branch ->
                    isOverload(loadingAfter(branch))
                        && Math.abs(after(branch)) > Math.abs(state.flow(branch.index())) + 1e-6)
            .sorted(Comparator.comparingDouble(branch -> -loadingAfter(branch)))
            .map(
                branch ->
                    branch.id() + " (" + UnitFormat.PERCENT.withUnit(loadingAfter(branch)) + ")")
            .toList();
    remarks.add(
        overloaded.isEmpty()
            ? new Remark("On " + point.name() + ", it overloads no branch.", Tone.GOOD)
            : new Remark(
                "On "
                    + point.name()
                    + ", it overloads or further overloads "
                    + Wording.count(overloaded.size(), "branch")
                    + ": "
                    + Wording.list(overloaded)
                    + ".",
                Tone.BAD));
    firstFull().ifPresent(remarks::add);
    remarks.addAll(point.cautions());
    return remarks;
  }

  private Optional<Remark> firstFull() {
    return rows.stream()
        .filter(
            branch ->
                lost.isEmpty()
                    && Math.abs(share(branch)) >= SIGNIFICANT
                    && !Double.isNaN(fillsAt(branch)))
        .min(Comparator.comparingDouble(this::fillsAt))
        .map(
            first ->
                new Remark(
                    "Of the branches that take at least 1% of it, "
                        + first.id()
                        + (UnitFormat.POWER.roundsToZero(fillsAt(first))
                            ? " is full already."
                            : " is full first, at a trade of "
                                + UnitFormat.POWER.withUnit(fillsAt(first))
                                + "."),
                    Tone.PLAIN));
  }

  @Override
  public List<LinkedTable> tables() {
    List<GridBus> buses = grid.network().buses();
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.text("Branch", row -> rows.get(row).id()),
                Column.text("From", row -> buses.get(rows.get(row).from()).id()),
                Column.text("To", row -> buses.get(rows.get(row).to()).id()),
                Column.number("Share", SHARE, row -> 100 * share(rows.get(row))),
                Column.number(
                    "Flow before", UnitFormat.POWER, row -> state.flow(rows.get(row).index())),
                Column.number("Flow after", UnitFormat.POWER, row -> after(rows.get(row))),
                Column.number(
                    "Loading before",
                    UnitFormat.PERCENT,
                    row -> percent(state.flow(rows.get(row).index()), rows.get(row).limitMw())),
                Column.number(
                        "Loading after", UnitFormat.PERCENT, row -> loadingAfter(rows.get(row)))
                    .toned(
                        row -> isOverload(loadingAfter(rows.get(row))) ? Tone.BAD : Tone.PLAIN)));
    if (lost.isEmpty()) {
      columns.add(
          Column.number("Full at a trade of", UnitFormat.POWER, row -> fillsAt(rows.get(row))));
    }
    String note =
        "Shares and flows count from a branch's from bus."
            + (lost.isPresent() ? " Loading after is of the emergency rating." : "");
    return List.of(
        new LinkedTable(
            new Table("Branches", note, rows.size(), columns),
            row -> List.of(ElementRef.of(rows.get(row)))));
  }

  @Override
  protected List<Table> textTables() {
    return List.of(tables().get(0).table().head());
  }

  @Override
  public Overlay overlay() {
    return OperationOverlays.ofShares(state, shares, lost);
  }

  @Override
  void writeQuestion(JsonWriter json) throws IOException {
    super.writeQuestion(json);
    json.field("question", lost.isPresent() ? "outage" : "trade")
        .field("outage", lost.isPresent() ? lost.get().label(grid) : null)
        .field("mw", mw);
  }
}

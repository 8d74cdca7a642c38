package org.flowgate.report.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Network;
import org.flowgate.market.ElementRef;
import org.flowgate.market.result.BranchResult;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.report.answers.Reckoning;
import org.flowgate.report.table.Cell;
import org.flowgate.report.table.Column;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.Tone;
import org.flowgate.report.table.UnitFormat;

/** Prices, voltages and flows, with a column for each scheme. */
public final class NetworkTables {
  private static final UnitFormat VOLTAGE = UnitFormat.of("p.u.", 4);

  private NetworkTables() {}

  /** The price at every bus. */
  public static LinkedTable prices(Comparison comparison, StageChoice stage, Baseline baseline) {
    UnitFormat unit = Reckoning.of(comparison.grid()).price();
    List<GridBus> buses = comparison.grid().network().buses();
    List<Column> columns = busColumns(comparison.grid().network());
    columns.addAll(
        Headings.columns(
            comparison,
            unit.unit(),
            result -> {
              IntToDoubleFunction price = bus -> stage.value(result, s -> s.traded().price(bus));
              if (!baseline.isSet()) {
                return bus -> Cell.of(price.applyAsDouble(bus), unit);
              }
              Map<String, Double> before = new HashMap<>();
              baseline
                  .stage(result, stage)
                  .ifPresent(
                      s ->
                          baseline
                              .grid()
                              .network()
                              .buses()
                              .forEach(bus -> before.put(bus.id(), s.traded().price(bus.index()))));
              return bus ->
                  Baseline.difference(
                      price.applyAsDouble(bus)
                          - before.getOrDefault(buses.get(bus).id(), Double.NaN),
                      unit,
                      0);
            }));
    Table table =
        new Table(
            stage == StageChoice.MARGINAL ? "Marginal costs" : stage.title("Prices"),
            baseline.note()
                + (stage == StageChoice.MARGINAL
                    ? "What one more MW at each bus would cost in the outcome. After a redispatch, nobody pays these."
                    : "The prices that are paid. A redispatch leaves them as the market set them."),
            buses.size(),
            columns);
    return new LinkedTable(table, row -> List.of(ElementRef.of(buses.get(row))));
  }

  /** The voltage of every bus under the schemes that have one; empty if none has. */
  public static Optional<LinkedTable> voltages(Comparison comparison, StageChoice stage) {
    List<GridBus> buses = comparison.grid().network().buses();
    List<Column> columns = busColumns(comparison.grid().network());
    int names = columns.size();
    for (SchemeResult result : comparison.results()) {
      double[] voltages = stage.of(result).map(s -> s.stage().voltages()).orElse(new double[0]);
      if (voltages.length > 0) {
        columns.add(Column.number(result.label(), VOLTAGE, bus -> voltages[bus]));
      }
    }
    Table table = new Table(stage.title("Voltages"), "", buses.size(), columns);
    return columns.size() == names
        ? Optional.empty()
        : Optional.of(new LinkedTable(table, row -> List.of(ElementRef.of(buses.get(row)))));
  }

  /** The flow on every branch of the full network, the most loaded first. */
  public static LinkedTable flows(Comparison comparison, StageChoice stage) {
    Network network = comparison.grid().network();
    List<GridBranch> branches = network.branches();
    double[] loading = new double[branches.size()];
    Arrays.fill(loading, Double.NaN);
    for (SchemeResult result : comparison.results()) {
      for (BranchResult flow : stage.of(result).map(StageResult::branches).orElse(List.of())) {
        int i = flow.branch().index();
        loading[i] =
            Double.isNaN(loading[i]) ? flow.loading() : Math.max(loading[i], flow.loading());
      }
    }
    List<Column> columns = new ArrayList<>();
    columns.add(Column.number("Highest loading", UnitFormat.PERCENT, row -> 100 * loading[row]));
    int[] order = new Table("", "", branches.size(), columns).order(0, false);
    columns.addAll(
        0,
        List.of(
            Column.text("Branch", row -> branches.get(row).id()),
            Column.text("From", row -> network.buses().get(branches.get(row).from()).id()),
            Column.text("To", row -> network.buses().get(branches.get(row).to()).id()),
            new Column("Limit", "MW", true, row -> limit(branches.get(row)))));
    columns.addAll(
        Headings.columns(comparison, "MW", result -> row -> flow(stage.of(result), row)));
    String note =
        "Positive from the first bus to the second. Binding flows are amber, overloads red.";
    Table table = new Table(stage.title("Flows"), note, branches.size(), columns).select(order);
    return new LinkedTable(table, row -> List.of(ElementRef.of(branches.get(order[row]))));
  }

  private static Cell limit(GridBranch branch) {
    return Double.isFinite(branch.limitMw())
        ? Cell.of(branch.limitMw(), UnitFormat.POWER)
        : Cell.of("none");
  }

  private static Cell flow(Optional<StageResult> stage, int branch) {
    if (stage.isEmpty()) {
      return Cell.of(Double.NaN, UnitFormat.POWER);
    }
    BranchResult flow = stage.get().branches().get(branch);
    Tone tone = flow.isOverloaded() ? Tone.BAD : flow.isBinding() ? Tone.NOTICE : Tone.PLAIN;
    return Cell.of(flow.mw(), UnitFormat.POWER).toned(tone);
  }

  private static List<Column> busColumns(Network network) {
    List<GridBus> buses = network.buses();
    List<Column> columns = new ArrayList<>();
    columns.add(Column.text("Bus", row -> buses.get(row).id()));
    if (buses.stream().anyMatch(bus -> !bus.name().isEmpty())) {
      columns.add(Column.text("Name", row -> buses.get(row).name()));
    }
    if (network.zones().size() > 1) {
      columns.add(Column.text("Zone", row -> network.zones().get(network.zoneOf(row)).id()));
    }
    return columns;
  }
}

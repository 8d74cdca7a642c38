package org.flowgate.report.operation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.contingency.ContingencyAnalysis;
import org.flowgate.grid.contingency.OutageResult;
import org.flowgate.grid.contingency.OutageResult.Status;
import org.flowgate.grid.contingency.Violation;
import org.flowgate.market.ElementRef;
import org.flowgate.model.internal.Numbers;
import org.flowgate.report.content.LinkedTable;
import org.flowgate.report.table.Column;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.Tone;
import org.flowgate.report.table.UnitFormat;

/**
 * The tables of a contingency analysis: each broken limit, the worst for each element, and each
 * outage.
 */
final class ContingencyTables {
  static final UnitFormat VOLTAGE = UnitFormat.of("p.u.", 3);

  private static final String RATINGS =
      "Loading before is of the normal rating, and loading after of the emergency rating.";

  private final Grid grid;
  private final boolean isAc;
  private final List<Broken> violations = new ArrayList<>();
  private final List<Broken> worst;
  private final Map<ElementRef, Integer> outageCounts = new HashMap<>();
  private final List<OutageResult> outages;

  /** A limit, and the outage that breaks it unless it is broken in the intact network. */
  private record Broken(Optional<OutageResult> after, Violation violation) {}

  ContingencyTables(Grid grid, boolean isAc, List<Violation> intact, List<OutageResult> results) {
    this.grid = grid;
    this.isAc = isAc;
    intact.forEach(found -> violations.add(new Broken(Optional.empty(), found)));
    results.forEach(
        result ->
            result
                .violations()
                .forEach(found -> violations.add(new Broken(Optional.of(result), found))));
    violations.sort(
        Comparator.comparing((Broken each) -> !each.violation().isOverload())
            .thenComparingDouble(each -> -each.violation().excess()));
    Map<ElementRef, Broken> byElement = new LinkedHashMap<>();
    for (Broken each : violations) {
      byElement.putIfAbsent(element(each), each);
      outageCounts.merge(element(each), each.after().isPresent() ? 1 : 0, Integer::sum);
    }
    worst = List.copyOf(byElement.values());
    outages =
        results.stream()
            .sorted(
                Comparator.comparingInt(ContingencyTables::urgency)
                    .thenComparingDouble(
                        result ->
                            result.status() == Status.SPLITS
                                ? -result.cutOffLoadMw()
                                : -result.highestLoading()))
            .toList();
  }

  private static int urgency(OutageResult result) {
    return switch (result.status()) {
      case NOT_CONVERGED -> 0;
      case SOLVED -> result.violations().isEmpty() ? 2 : 1;
      case SPLITS, NO_GENERATOR -> 3;
    };
  }

  List<LinkedTable> all() {
    return List.of(
        linked(
            violations,
            broken("Violations", violations, false)
                .withNote(
                    RATINGS
                        + " What is beyond its limit before any outage is listed again only for an outage that adds "
                        + Numbers.fixed(100 * ContingencyAnalysis.WORSE_LOADING, 0)
                        + "% of its rating"
                        + (isAc
                            ? " or " + VOLTAGE.withUnit(ContingencyAnalysis.WORSE_VOLTAGE)
                            : "."))),
        linked(worst, broken("Worst by element", worst, true).withNote(RATINGS)),
        new LinkedTable(
            outages(outages), row -> List.of(ElementRef.of(grid, outages.get(row).outage()))));
  }

  /**
   * For a terminal: the worst outage of each branch and of each bus, or else the fullest outages.
   */
  List<Table> brief() {
    List<Broken> overloads = worst.stream().filter(each -> each.violation().isOverload()).toList();
    List<Broken> voltages = worst.stream().filter(each -> !each.violation().isOverload()).toList();
    Stream<Table> tables =
        worst.isEmpty()
            ? Stream.of(outages(outages))
            : Stream.of(
                broken("The worst outage of each overloaded branch", overloads, true)
                    .withNote(RATINGS),
                broken("The worst outage of each bus out of range", voltages, true));
    return tables.filter(table -> table.rowCount() > 0).toList();
  }

  /** Empty for a row about the intact network. */
  Optional<OutageResult> outageOf(int table, int row) {
    return table == 2
        ? Optional.of(outages.get(row))
        : (table == 0 ? violations : worst).get(row).after();
  }

  private ElementRef element(Broken broken) {
    int index = broken.violation().element();
    return broken.violation().isOverload()
        ? ElementRef.of(grid.network().branches().get(index))
        : ElementRef.of(grid.network().buses().get(index));
  }

  private LinkedTable linked(List<Broken> rows, Table table) {
    return new LinkedTable(table, row -> List.of(element(rows.get(row))));
  }

  private Table broken(String title, List<Broken> rows, boolean counted) {
    UnitFormat flow = UnitFormat.of(isAc ? "MVA" : "MW", 1);
    List<Column> columns = new ArrayList<>();
    columns.add(
        Column.text(
            "Outage",
            row ->
                rows.get(row).after().map(result -> result.outage().label(grid)).orElse("(none)")));
    columns.add(
        Column.text(
            "Element",
            row ->
                (rows.get(row).violation().isOverload() ? "" : "bus ")
                    + element(rows.get(row)).id()));
    columns.add(
        figure(
            "Loading before",
            UnitFormat.PERCENT,
            rows,
            true,
            found -> 100 * found.loadingBefore()));
    columns.add(
        figure("Loading after", UnitFormat.PERCENT, rows, true, found -> 100 * found.loadingAfter())
            .toned(row -> rows.get(row).violation().isOverload() ? Tone.BAD : Tone.PLAIN));
    if (isAc) {
      columns.add(figure("Voltage before", VOLTAGE, rows, false, Violation::before));
      columns.add(
          figure("Voltage after", VOLTAGE, rows, false, Violation::after)
              .toned(row -> rows.get(row).violation().isOverload() ? Tone.PLAIN : Tone.BAD));
      columns.add(figure("Voltage limit", VOLTAGE, rows, false, Violation::limit));
    }
    columns.add(figure("Flow before", flow, rows, true, Violation::before));
    columns.add(figure("Flow after", flow, rows, true, Violation::after));
    columns.add(figure("Rating", flow, rows, true, Violation::limit));
    if (counted) {
      columns.add(
          Column.number(
              "Outages",
              UnitFormat.COUNT,
              row -> outageCounts.getOrDefault(element(rows.get(row)), 0)));
    }
    return new Table(title, "", rows.size(), columns);
  }

  /** A column that only overloads fill, or only voltages. */
  private static Column figure(
      String title,
      UnitFormat quantity,
      List<Broken> rows,
      boolean ofOverloads,
      ToDoubleFunction<Violation> value) {
    return Column.number(
        title,
        quantity,
        row ->
            rows.get(row).violation().isOverload() == ofOverloads
                ? value.applyAsDouble(rows.get(row).violation())
                : Double.NaN);
  }

  private Table outages(List<OutageResult> rows) {
    List<Column> columns = new ArrayList<>();
    columns.add(Column.text("Outage", row -> rows.get(row).outage().label(grid)));
    columns.add(
        Column.text("Result", row -> verdict(rows.get(row)))
            .toned(
                row ->
                    List.of(Tone.BAD, Tone.BAD, Tone.PLAIN, Tone.NOTICE)
                        .get(urgency(rows.get(row)))));
    columns.add(
        Column.number(
            "Violations",
            UnitFormat.COUNT,
            row ->
                rows.get(row).status() == Status.SOLVED
                    ? rows.get(row).violations().size()
                    : Double.NaN));
    columns.add(
        Column.text(
            "Fullest branch",
            row ->
                rows.get(row).fullestBranch() < 0
                    ? ""
                    : grid.network().branches().get(rows.get(row).fullestBranch()).id()));
    columns.add(
        Column.number("Loading", UnitFormat.PERCENT, row -> 100 * rows.get(row).highestLoading()));
    if (isAc) {
      columns.add(Column.number("Lowest voltage", VOLTAGE, row -> rows.get(row).lowestVoltage()));
      columns.add(Column.number("Highest voltage", VOLTAGE, row -> rows.get(row).highestVoltage()));
    }
    columns.add(
        Column.number("Load cut off", UnitFormat.POWER, row -> rows.get(row).cutOffLoadMw()));
    columns.add(
        Column.number(
            "Generation cut off", UnitFormat.POWER, row -> rows.get(row).cutOffGenerationMw()));
    return new Table("Outages", "Loading is of the emergency rating.", rows.size(), columns);
  }

  /** What an outage does, to follow its name. */
  static String verdict(OutageResult result) {
    return switch (result.status()) {
      case SOLVED -> result.violations().isEmpty() ? "breaks no limit" : "breaks limits";
      case SPLITS -> "splits the network";
      case NO_GENERATOR -> "leaves no generator";
      case NOT_CONVERGED -> "has no AC solution";
    };
  }
}

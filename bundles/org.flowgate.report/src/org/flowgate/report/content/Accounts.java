package org.flowgate.report.content;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;
import org.flowgate.market.ElementRef;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.market.result.UnitResult;
import org.flowgate.report.answers.Bills;
import org.flowgate.report.answers.Reckoning;
import org.flowgate.report.table.Cell;
import org.flowgate.report.table.Column;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.UnitFormat;

/** Winners and losers: what each participant, zone or coordinator gets under each scheme. */
public final class Accounts {
  private static final int MOST_IN_CASE_ORDER = 30;

  /** What is added up. */
  public enum Measure {
    /** Receipts less cost, or benefit less payment. */
    SURPLUS("Surplus", "$/h"),
    /** Received by generators, paid by loads. */
    PAYMENT("Payment", "$/h"),
    /** Produced or consumed. */
    DISPATCH("Dispatch", "MW"),
    /** The change in that since the market stage. */
    REDISPATCH("Redispatch", "MW");

    private final String label;
    private final String unit;

    Measure(String label, String unit) {
      this.label = label;
      this.unit = unit;
    }

    /** Its name for users. */
    public String label() {
      return label;
    }

    double of(UnitResult unit) {
      return switch (this) {
        case SURPLUS -> unit.surplus();
        case PAYMENT -> unit.payment();
        case DISPATCH -> unit.mw();
        case REDISPATCH -> unit.changeMw();
      };
    }
  }

  /** Who shares a row. Generators and loads never do. */
  public enum Grouping {
    /** Nobody. */
    PARTICIPANT("Participant"),
    /** Those at the buses of one zone. */
    ZONE("Zone"),
    /** Those of one scheduling coordinator. */
    COORDINATOR("Coordinator");

    private final String label;

    Grouping(String label) {
      this.label = label;
    }

    /** Its name for users. */
    public String label() {
      return label;
    }

    private Holder holder(Grid grid, Unit unit) {
      Network network = grid.network();
      ElementRef element =
          switch (this) {
            case PARTICIPANT -> ElementRef.of(unit);
            case ZONE ->
                new ElementRef(
                    ElementRef.Kind.ZONE, network.zones().get(network.zoneOf(unit.bus())).id());
            case COORDINATOR ->
                new ElementRef(
                    ElementRef.Kind.COORDINATOR, grid.coordinators().get(unit.coordinator()).id());
          };
      return new Holder(element, unit.isGenerator(), 0);
    }
  }

  /**
   * Names a row by ids, so that it can be matched in a pinned result of an edited case.
   *
   * @param direction 1 or -1 for a row of only the moves up or down; otherwise 0
   */
  private record Holder(ElementRef element, boolean generators, int direction) {
    Holder moving(int way) {
      return new Holder(element, generators, way);
    }
  }

  private final Grid grid;
  private final Grouping grouping;
  private final Measure measure;
  private final UnitFormat quantity;
  private final Map<Holder, Unit> firstMembers = new LinkedHashMap<>();
  private final List<Holder> holders;

  private Accounts(Grid grid, Grouping grouping, Measure measure) {
    this.grid = grid;
    this.grouping = grouping;
    this.measure = measure;
    grid.units().forEach(unit -> firstMembers.putIfAbsent(grouping.holder(grid, unit), unit));
    quantity = Reckoning.of(grid).quantity(measure.unit);
    holders =
        firstMembers.keySet().stream()
            .flatMap(
                holder ->
                    splitsMoves()
                        ? Stream.of(holder.moving(1), holder.moving(-1))
                        : Stream.of(holder))
            .toList();
  }

  /** Moves up and down within a group must not cancel. */
  private boolean splitsMoves() {
    return measure == Measure.REDISPATCH && grouping != Grouping.PARTICIPANT;
  }

  /** A row for each holder and a column for each scheme. */
  public static LinkedTable table(
      Comparison comparison,
      Grouping grouping,
      Measure measure,
      StageChoice stage,
      Baseline baseline) {
    Accounts accounts = new Accounts(comparison.grid(), grouping, measure);
    List<Column> columns = accounts.nameColumns();
    columns.addAll(
        Headings.columns(
            comparison,
            accounts.quantity.unit(),
            result -> accounts.cells(result, stage, baseline)));
    String subject = measure.label + (baseline.isSet() ? " change by " : " by ");
    String title = stage.title(subject + grouping.label.toLowerCase(Locale.ROOT));
    Table table =
        new Table(
            title,
            (baseline.note() + accounts.note(baseline.isSet())).strip(),
            accounts.holders.size(),
            columns);
    int[] order = order(table, comparison.results(), baseline);
    return new LinkedTable(
        table.select(order), row -> List.of(accounts.holders.get(order[row]).element()));
  }

  /** A long table of differences starts with the largest, which would otherwise be out of sight. */
  private static int[] order(Table table, List<SchemeResult> results, Baseline baseline) {
    double[] largest = new double[table.rowCount()];
    int names = table.columns().size() - results.size();
    for (int i = 0; i < results.size() && largest.length > MOST_IN_CASE_ORDER; i++) {
      boolean differences = baseline.appliesTo(results.get(i));
      for (int row = 0; differences && row < largest.length; row++) {
        Cell cell = table.cell(row, names + i);
        largest[row] = Math.max(largest[row], cell.isNumber() ? Math.abs(cell.value()) : 0);
      }
    }
    return Table.of("", largest.length, Column.number("", UnitFormat.COUNT, row -> largest[row]))
        .order(0, false);
  }

  /** What a row of such a table stands for. Zones and coordinators have two rows each. */
  static String name(Table accounts, int row) {
    boolean single = accounts.columns().get(0).title().equals(Grouping.PARTICIPANT.label);
    return accounts.cell(row, 0).text() + (single ? "" : " " + accounts.cell(row, 1).text());
  }

  /** What all generators or all loads are left with, net of the operator's balance. */
  static double balance(StageResult stage, boolean generators) {
    Bills bills = new Bills(stage);
    return stage.units().stream()
        .filter(unit -> unit.unit().isGenerator() == generators)
        .mapToDouble(bills::balance)
        .sum();
  }

  private String note(boolean differences) {
    if (differences && measure == Measure.SURPLUS) {
      return "The operator's rent or deficit is passed on to loads by their consumption.";
    }
    return switch (measure) {
      case SURPLUS ->
          grid.loads().stream()
                  .anyMatch(load -> load.fixedMw() != 0 && Double.isNaN(load.fixedValue()))
              ? "Fixed load has no stated value: its surplus is unknown, but not how it changes."
              : "Receipts less cost for generators, benefit less payment for loads.";
      case PAYMENT -> "Generators receive these amounts and loads pay them.";
      case DISPATCH -> "What generators produce and loads consume.";
      case REDISPATCH ->
          splitsMoves()
              ? "Up is more generation or less load."
              : "The change in production or consumption since the market stage.";
    };
  }

  private List<Column> nameColumns() {
    List<Column> columns = new ArrayList<>();
    columns.add(Column.text(grouping.label, row -> holders.get(row).element().id()));
    String plural = grouping == Grouping.PARTICIPANT ? "" : "s";
    columns.add(
        Column.text(
            "Kind",
            row ->
                (holders.get(row).generators() ? "generator" : "load")
                    + plural
                    + List.of(" down", "", " up").get(holders.get(row).direction() + 1)));
    if (grouping == Grouping.PARTICIPANT) {
      List<Unit> units = List.copyOf(firstMembers.values());
      if (units.stream().anyMatch(unit -> !unit.name().isEmpty())) {
        columns.add(Column.text("Name", row -> units.get(row).name()));
      }
      columns.add(Column.text("Bus", row -> grid.network().buses().get(units.get(row).bus()).id()));
    }
    return columns;
  }

  private IntFunction<Cell> cells(SchemeResult result, StageChoice choice, Baseline baseline) {
    Optional<StageResult> stage = choice.of(result);
    Function<StageResult, ToDoubleFunction<UnitResult>> figure =
        s -> baseline.isSet() && measure == Measure.SURPLUS ? new Bills(s)::balance : measure::of;
    double[] values = totals(grid, stage, figure);
    if (!baseline.isSet()) {
      return row -> Cell.of(values[row], quantity);
    }
    double[] before = totals(baseline.grid(), baseline.stage(result, choice), figure);
    return row -> Baseline.difference(values[row] - before[row], quantity, better(row));
  }

  private int better(int row) {
    return switch (measure) {
      case SURPLUS -> 1;
      case PAYMENT -> holders.get(row).generators() ? 1 : -1;
      case DISPATCH, REDISPATCH -> 0;
    };
  }

  private double[] totals(
      Grid ofStage,
      Optional<StageResult> stage,
      Function<StageResult, ToDoubleFunction<UnitResult>> figure) {
    Map<Holder, Double> sums = new HashMap<>();
    if (stage.isPresent()) {
      ToDoubleFunction<UnitResult> amount = figure.apply(stage.get());
      for (UnitResult unit : stage.get().units()) {
        Holder holder = grouping.holder(ofStage, unit.unit());
        if (splitsMoves()) {
          double up = unit.unit().sign() * unit.changeMw();
          sums.merge(holder.moving(1), Math.max(0, up), Double::sum);
          sums.merge(holder.moving(-1), Math.max(0, -up), Double::sum);
        } else {
          sums.merge(holder, amount.applyAsDouble(unit), Double::sum);
        }
      }
    }
    return holders.stream().mapToDouble(holder -> sums.getOrDefault(holder, Double.NaN)).toArray();
  }
}

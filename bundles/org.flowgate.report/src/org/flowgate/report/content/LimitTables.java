package org.flowgate.report.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Network;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.ElementRef;
import org.flowgate.market.Stage;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.PriceExplanation;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.report.answers.Reckoning;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.chart.Series;
import org.flowgate.report.table.Cell;
import org.flowgate.report.table.Column;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.Tone;
import org.flowgate.report.table.UnitFormat;

/** The limits that bind, what they earn, and what they do to a price. */
public final class LimitTables {
  /** The largest rent first, and limits that earn none last. */
  static final Comparator<BindingLimit> BY_RENT =
      Comparator.comparingDouble(limit -> Double.isNaN(limit.rent()) ? 1 : -limit.rent());

  private static final UnitFormat SENSITIVITY = UnitFormat.of("", 4);

  private static final int MOST_PARTS = 11;

  private LimitTables() {}

  /** Every limit that binds in some outcome, with its shadow price under each scheme. */
  public static LinkedTable shadowPrices(Comparison comparison) {
    Reckoning units = Reckoning.of(comparison.grid());
    Map<String, BindingLimit> byLabel = new LinkedHashMap<>();
    comparison.results().stream()
        .flatMap(result -> limitsOf(result).stream())
        .sorted(BY_RENT)
        .forEach(limit -> byLabel.putIfAbsent(limit.label(), limit));
    List<BindingLimit> rows = List.copyOf(byLabel.values());
    List<Column> columns = new ArrayList<>();
    columns.add(Column.text("Limit", row -> rows.get(row).label()));
    columns.add(
        new Column(
            "At", "MW", true, row -> amount(rows.get(row), Math.abs(rows.get(row).limit()))));
    columns.addAll(
        Headings.columns(
            comparison,
            "",
            result -> {
              Map<String, Double> prices = new HashMap<>();
              limitsOf(result).forEach(l -> prices.merge(l.label(), l.shadowPrice(), Double::sum));
              return row ->
                  Cell.of(prices.getOrDefault(rows.get(row).label(), Double.NaN), units.price());
            }));
    String note =
        "Shadow prices in "
            + units.price().unit()
            + ": the saving from one more MW of limit."
            + otherUnits(rows.stream());
    Table table = new Table("Congested lines", note, rows.size(), columns);
    return new LinkedTable(table, row -> elements(comparison.grid(), rows.get(row)));
  }

  /** Every limit that binds in any stage of any scheme, with its congestion rent. */
  public static LinkedTable rents(Comparison comparison) {
    Reckoning units = Reckoning.of(comparison.grid());
    record Row(SchemeResult result, StageResult stage, BindingLimit limit) {}
    List<Row> rows = new ArrayList<>();
    for (SchemeResult result : comparison.results()) {
      for (StageResult stage : result.stages()) {
        stage.stage().limits().stream()
            .sorted(BY_RENT)
            .forEach(limit -> rows.add(new Row(result, stage, limit)));
      }
    }
    IntFunction<BindingLimit> limit = row -> rows.get(row).limit();
    Table table =
        Table.of(
                "Congestion rent",
                rows.size(),
                Column.text("Scheme", row -> Headings.of(rows.get(row).result())),
                Column.text("Stage", row -> rows.get(row).stage().id()),
                Column.text("Limit", row -> limit.apply(row).label()),
                new Column(
                    "Flow",
                    "MW",
                    true,
                    row -> amount(limit.apply(row), Math.abs(limit.apply(row).flow()))),
                Column.number("Shadow price", units.price(), row -> limit.apply(row).shadowPrice()),
                Column.number("Rent", units.money(), row -> limit.apply(row).rent()))
            .withNote(
                "Rent is shadow price times flow. The operator collects it only where the stage is settled at its own prices."
                    + otherUnits(rows.stream().map(Row::limit)));
    return new LinkedTable(table, row -> elements(comparison.grid(), limit.apply(row)));
  }

  /** The parts of one price, adding up to the last row. */
  public static LinkedTable explanation(Grid grid, String title, PriceExplanation price) {
    Reckoning units = Reckoning.of(grid);
    record Row(String name, Optional<PriceExplanation.Part> part, double amount) {}
    List<Row> rows = new ArrayList<>();
    rows.add(new Row("Energy", Optional.empty(), price.energy()));
    if (price.losses() != 0) {
      rows.add(new Row("Losses", Optional.empty(), price.losses()));
    }
    price
        .parts()
        .forEach(
            part ->
                rows.add(
                    new Row("Limit " + part.limit().label(), Optional.of(part), part.amount())));
    if (Math.abs(price.rest()) >= 0.005) {
      rows.add(new Row("Other", Optional.empty(), price.rest()));
    }
    rows.add(new Row("Price", Optional.empty(), price.price()));
    int last = rows.size() - 1;
    Table table =
        Table.of(
                title,
                rows.size(),
                Column.text("Part", row -> rows.get(row).name())
                    .toned(row -> row == last ? Tone.HEADING : Tone.PLAIN),
                new Column(
                    "Shadow price",
                    units.price().unit(),
                    true,
                    row ->
                        rows.get(row)
                            .part()
                            .map(p -> Cell.of(p.limit().shadowPrice(), units.price()))
                            .orElse(Cell.EMPTY)),
                new Column(
                    "Sensitivity",
                    "",
                    true,
                    row ->
                        rows.get(row)
                            .part()
                            .map(p -> Cell.of(-p.sensitivity(), SENSITIVITY))
                            .orElse(Cell.EMPTY)),
                Column.number("Amount", units.price(), row -> rows.get(row).amount()))
            .withNote(
                "Each limit adds its shadow price times its sensitivity: the MW by which one more MW of load at this bus pushes against it.");
    return new LinkedTable(
        table, row -> rows.get(row).part().map(p -> elements(grid, p.limit())).orElse(List.of()));
  }

  /** The largest parts in a table made by {@link #explanation}, and the price that they make. */
  public static Chart partsChart(Table explanation) {
    int last = explanation.rowCount() - 1;
    int[] rows = IntStream.rangeClosed(0, last).filter(r -> r < MOST_PARTS || r == last).toArray();
    int amount = explanation.columns().size() - 1;
    List<Series> series = new ArrayList<>();
    for (boolean total : new boolean[] {false, true}) {
      double[] values =
          Arrays.stream(rows)
              .mapToDouble(
                  r -> r == last == total ? explanation.cell(r, amount).value() : Double.NaN)
              .toArray();
      series.add(Series.of(total ? "Price" : "Part", Series.Mark.BARS, values));
    }
    return new Chart(
        rows.length > last ? "Parts of the price" : "Largest parts of the price",
        "",
        explanation.columns().get(amount).unit(),
        Arrays.stream(rows).mapToObj(row -> explanation.cell(row, 0).text()).toList(),
        series);
  }

  /** The element that a limit is on, then the branch whose outage makes it bind. */
  private static List<ElementRef> elements(Grid grid, BindingLimit limit) {
    Network network = grid.network();
    List<ElementRef> elements = new ArrayList<>();
    element(network, limit).ifPresent(elements::add);
    outage(grid, limit).ifPresent(elements::add);
    return elements;
  }

  /** The element after whose loss a limit binds; empty in the intact network. */
  public static Optional<ElementRef> outage(Grid grid, BindingLimit limit) {
    return limit
        .lost()
        .filter(lost -> !lost.isBranch())
        .map(lost -> ElementRef.of(grid, lost))
        .or(() -> at(grid.network().branches(), limit.outage()).map(ElementRef::of));
  }

  /** The bus with the highest price, which is the one that users ask about first. */
  public static Optional<GridBus> dearestBus(Grid grid, Stage stage) {
    return grid.network().buses().stream()
        .filter(bus -> !Double.isNaN(stage.price(bus.index())))
        .max(Comparator.comparingDouble(bus -> stage.price(bus.index())));
  }

  /** The element that a limit is on, if it is on one. */
  public static Optional<ElementRef> element(Network network, BindingLimit limit) {
    int index = limit.element();
    return switch (limit.kind()) {
      case BRANCH, ANGLE -> at(network.branches(), index).map(ElementRef::of);
      case VOLTAGE -> at(network.buses(), index).map(ElementRef::of);
      case INTERFACE ->
          at(network.interfaces(), index)
              .map(i -> new ElementRef(ElementRef.Kind.INTERFACE, i.id()));
      case DC_LINK ->
          at(network.links(), index)
              .map(link -> new ElementRef(ElementRef.Kind.DC_LINK, link.id()));
      case TRANSFER, OTHER -> Optional.empty();
    };
  }

  private static <T> Optional<T> at(List<T> list, int index) {
    return index >= 0 && index < list.size() ? Optional.of(list.get(index)) : Optional.empty();
  }

  static List<BindingLimit> limitsOf(SchemeResult result) {
    return result.outcome().map(outcome -> outcome.stage().limits()).orElse(List.of());
  }

  private static String otherUnits(Stream<BindingLimit> limits) {
    return limits.anyMatch(limit -> Double.isNaN(limit.rent()))
        ? " A limit that is not on power has its shadow price per hour and per unit of its own, such as p.u. of voltage."
        : "";
  }

  /** A limit that is not on power must not pass for MW. */
  private static Cell amount(BindingLimit limit, double value) {
    return switch (limit.kind()) {
      case VOLTAGE -> Cell.of(UnitFormat.of("p.u.", 3).withUnit(value));
      case OTHER -> Cell.of(Double.NaN, UnitFormat.POWER);
      default -> Cell.of(value, UnitFormat.POWER);
    };
  }
}

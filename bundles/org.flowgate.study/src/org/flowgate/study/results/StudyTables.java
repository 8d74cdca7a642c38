package org.flowgate.study.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.flowgate.market.Wording;
import org.flowgate.market.result.Metric;
import org.flowgate.report.table.Cell;
import org.flowgate.report.table.Column;
import org.flowgate.report.table.Quantity;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.Tone;
import org.flowgate.study.results.SchemeTotals.LineTotals;
import org.flowgate.study.results.SchemeTotals.UnitName;
import org.flowgate.study.results.SchemeTotals.UnitTotals;

/** The sums of a study as tables with a column for each scheme. */
public final class StudyTables {
  private static final Quantity MONEY = Quantity.of("$", 0);
  private static final Quantity ENERGY = Quantity.of("MWh", 0);
  private static final Quantity HOURS = Quantity.general("h");

  private static final List<Metric> ORDER =
      List.of(
          Metric.PRODUCTION_COST,
          Metric.CONGESTION_COST,
          Metric.CONSUMER_PAYMENT,
          Metric.PRODUCER_REVENUE,
          Metric.CONSUMER_SURPLUS,
          Metric.PRODUCER_SURPLUS,
          Metric.MERCHANDISE_SURPLUS,
          Metric.SOCIAL_SURPLUS);
  private static final Set<Metric> HIDDEN_AT_ZERO =
      Set.of(Metric.SHED, Metric.SHED_COST, Metric.DEMAND_BENEFIT);
  private static final Set<Metric> FAULTS = Set.of(Metric.OVERLOAD, Metric.SHED);

  private record Line(
      String title, Quantity quantity, ToDoubleFunction<SchemeTotals> value, boolean isFault) {
    Cell cell(SchemeTotals scheme) {
      double number = value.applyAsDouble(scheme);
      return Cell.of(number, quantity).toned(isFault && number > 0 ? Tone.BAD : Tone.PLAIN);
    }
  }

  private StudyTables() {}

  /** Costs, payments and surpluses. */
  public static Table totals(StudyResults results) {
    List<Line> lines = new ArrayList<>();
    lines.add(new Line("Solved periods", Quantity.COUNT, SchemeTotals::solvedPeriods, false));
    lines.add(new Line("Failed periods", Quantity.COUNT, SchemeTotals::failedPeriods, true));
    lines.add(new Line("Congested", HOURS, SchemeTotals::congestedHours, false));
    Stream.concat(ORDER.stream(), Arrays.stream(Metric.values()))
        .distinct()
        .filter(metric -> metric.isAdditive() && isWorthShowing(results, metric))
        .forEach(
            metric ->
                lines.add(
                    new Line(
                        metric.label(),
                        metric.unit().equals("MW") ? ENERGY : MONEY,
                        scheme -> scheme.total(metric),
                        FAULTS.contains(metric))));
    lines.add(
        new Line(
            "Average consumer price",
            Quantity.PRICE,
            scheme -> scheme.total(Metric.CONSUMER_PAYMENT) / scheme.total(Metric.CONSUMPTION),
            false));
    List<Column> columns = new ArrayList<>();
    columns.add(Column.text("Metric", row -> lines.get(row).title()));
    columns.add(Column.text("Unit", row -> lines.get(row).quantity().unit()));
    for (SchemeTotals scheme : results.schemes()) {
      columns.add(new Column(scheme.label(), "", true, row -> lines.get(row).cell(scheme)));
    }
    String note =
        "Summed over the "
            + Wording.count(results.comparedPeriods(), "period")
            + " that every scheme solved. Congestion cost is the welfare lost against one market with no network."
            + " Merchandise surplus is what the operator keeps.";
    return new Table("Totals", note, lines.size(), columns);
  }

  /** Hours of congestion and rent by line, the most congested first. */
  public static List<Table> lines(StudyResults results) {
    return List.of(
        byLine(results, "Hours of congestion", HOURS, LineTotals::hours)
            .withNote(
                "Hours in which the limit binds in some stage, or is exceeded in the outcome. Without shadow prices, those in which the market exceeds it."),
        byLine(results, "Rent in the market", MONEY, LineTotals::marketRent)
            .withNote(
                "Shadow price times flow in the first stage. A market that ignores a line earns nothing on it."),
        byLine(results, "Rent at final shadow prices", MONEY, LineTotals::outcomeRent)
            .withNote(
                "Shadow price times flow in the last stage. A redispatch collects it only if it charges those prices."),
        byLine(results, "Hours of overload", HOURS, LineTotals::overloadedHours)
            .withNote("Hours in which the outcome leaves the line above its limit."));
  }

  /** Redispatch by unit, the most moved first. */
  public static List<Table> units(StudyResults results) {
    return List.of(
        byUnit(results, "Redispatch up", ENERGY, UnitTotals::upMwh)
            .withNote("More generation, or less load, than the market scheduled."),
        byUnit(results, "Redispatch down", ENERGY, UnitTotals::downMwh)
            .withNote("Less generation, or more load, than the market scheduled."),
        byUnit(results, "Paid for redispatch", MONEY, UnitTotals::paid)
            .withNote("By the operator; negative where the unit pays back."));
  }

  /** One row for each scheme and limit, for scripts. */
  static Table lineRecords(StudyResults results) {
    record Entry(SchemeTotals scheme, String name, LineTotals sums) {}
    List<Entry> rows = new ArrayList<>();
    for (SchemeTotals scheme : results.compared()) {
      new TreeMap<>(scheme.lines).forEach((name, sums) -> rows.add(new Entry(scheme, name, sums)));
    }
    return Table.of(
        "Congestion",
        rows.size(),
        Column.text("scheme", row -> rows.get(row).scheme().setup().schemeId()),
        Column.text("label", row -> rows.get(row).scheme().label()),
        Column.text("limit", row -> rows.get(row).name()),
        plain("hours", row -> rows.get(row).sums().hours()),
        plain("overloadedHours", row -> rows.get(row).sums().overloadedHours()),
        plain("marketRent", row -> rows.get(row).sums().marketRent()),
        plain("outcomeRent", row -> rows.get(row).sums().outcomeRent()));
  }

  /** One row for each scheme and unit, for scripts. */
  static Table unitRecords(StudyResults results) {
    record Entry(SchemeTotals scheme, UnitName name, UnitTotals sums) {}
    List<Entry> rows = new ArrayList<>();
    List<UnitName> names = unitNames(results);
    for (SchemeTotals scheme : results.compared()) {
      names.stream()
          .filter(scheme.units::containsKey)
          .forEach(name -> rows.add(new Entry(scheme, name, unit(scheme, name))));
    }
    return Table.of(
        "Redispatch",
        rows.size(),
        Column.text("scheme", row -> rows.get(row).scheme().setup().schemeId()),
        Column.text("label", row -> rows.get(row).scheme().label()),
        Column.text("unit", row -> rows.get(row).name().id()),
        Column.text("kind", row -> kind(rows.get(row).name())),
        plain("hours", row -> rows.get(row).sums().hours()),
        plain("upMwh", row -> rows.get(row).sums().upMwh()),
        plain("downMwh", row -> rows.get(row).sums().downMwh()),
        plain("paid", row -> rows.get(row).sums().paid()));
  }

  static List<String> lineNames(StudyResults results) {
    Map<String, Double> hours = new HashMap<>();
    results
        .compared()
        .forEach(
            scheme ->
                scheme.lines.forEach((name, sums) -> hours.merge(name, sums.hours(), Double::sum)));
    return largestFirst(hours, Comparator.naturalOrder());
  }

  static List<UnitName> unitNames(StudyResults results) {
    Map<UnitName, Double> moved = new HashMap<>();
    results
        .compared()
        .forEach(
            scheme ->
                scheme.units.forEach(
                    (name, sums) -> moved.merge(name, sums.upMwh() + sums.downMwh(), Double::sum)));
    return largestFirst(
        moved, Comparator.comparing(UnitName::id).thenComparing(UnitName::isGenerator));
  }

  static LineTotals line(SchemeTotals scheme, String name) {
    return scheme.lines.getOrDefault(name, LineTotals.NONE);
  }

  static UnitTotals unit(SchemeTotals scheme, UnitName name) {
    return scheme.units.getOrDefault(name, UnitTotals.NONE);
  }

  private static <K> List<K> largestFirst(Map<K, Double> weights, Comparator<K> ties) {
    Comparator<K> falling = Comparator.comparingDouble(key -> -weights.getOrDefault(key, 0.0));
    return weights.keySet().stream().sorted(falling.thenComparing(ties)).toList();
  }

  private static Table byLine(
      StudyResults results, String title, Quantity quantity, ToDoubleFunction<LineTotals> part) {
    List<String> names =
        lineNames(results).stream()
            .filter(
                name ->
                    results.compared().stream()
                        .anyMatch(scheme -> part.applyAsDouble(line(scheme, name)) != 0))
            .toList();
    List<Column> columns = new ArrayList<>(List.of(Column.text("Line or limit", names::get)));
    for (SchemeTotals scheme : results.compared()) {
      columns.add(
          Column.number(
              scheme.label(), quantity, row -> part.applyAsDouble(line(scheme, names.get(row)))));
    }
    return new Table(title, "", names.size(), columns);
  }

  private static Table byUnit(
      StudyResults results, String title, Quantity quantity, ToDoubleFunction<UnitTotals> part) {
    Map<UnitName, Double> sizes = new HashMap<>();
    results
        .compared()
        .forEach(
            scheme ->
                scheme.units.forEach(
                    (name, sums) ->
                        sizes.merge(name, Math.abs(part.applyAsDouble(sums)), Double::sum)));
    sizes.values().removeIf(size -> size == 0);
    List<UnitName> names =
        largestFirst(
            sizes, Comparator.comparing(UnitName::id).thenComparing(UnitName::isGenerator));
    List<Column> columns = new ArrayList<>();
    columns.add(Column.text("Unit", row -> names.get(row).id()));
    columns.add(Column.text("Kind", row -> kind(names.get(row))));
    for (SchemeTotals scheme : results.compared()) {
      columns.add(
          Column.number(
              scheme.label(), quantity, row -> part.applyAsDouble(unit(scheme, names.get(row)))));
    }
    return new Table(title, "", names.size(), columns);
  }

  private static boolean isWorthShowing(StudyResults results, Metric metric) {
    return results.schemes().stream()
        .mapToDouble(scheme -> scheme.total(metric))
        .anyMatch(
            total -> !Double.isNaN(total) && !(total == 0 && HIDDEN_AT_ZERO.contains(metric)));
  }

  private static Column plain(String title, IntToDoubleFunction values) {
    return Column.number(title, Quantity.general(""), values);
  }

  private static String kind(UnitName name) {
    return name.isGenerator() ? "generator" : "load";
  }
}

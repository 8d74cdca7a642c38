package org.flowgate.study.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.flowgate.market.Wording;
import org.flowgate.market.result.Metric;
import org.flowgate.report.answers.Breakdown;
import org.flowgate.report.answers.Sum;
import org.flowgate.report.content.Summary;
import org.flowgate.report.table.Cell;
import org.flowgate.report.table.Column;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.Tone;
import org.flowgate.report.table.UnitFormat;
import org.flowgate.study.results.SchemeTotals.UnitName;
import org.flowgate.study.results.SchemeTotals.UnitTotals;

/** The sums of a study as tables with a column for each scheme. */
public final class StudyTables {

  private static final UnitFormat ENERGY = UnitFormat.of("MWh", 0);
  private static final UnitFormat HOURS = UnitFormat.general("h");

  private static final List<Metric> ORDER =
      List.of(
          Metric.PRODUCTION_COST,
          Metric.CONGESTION_COST,
          Metric.NET_CONSUMER_PAYMENT,
          Metric.CONSUMER_PAYMENT,
          Metric.PRODUCER_REVENUE,
          Metric.CONSUMER_SURPLUS,
          Metric.PRODUCER_SURPLUS,
          Metric.MERCHANDISE_SURPLUS,
          Metric.SOCIAL_SURPLUS,
          Metric.REDISPATCH,
          Metric.REDISPATCH_COST);

  private record Line(
      String title, UnitFormat quantity, ToDoubleFunction<SchemeTotals> value, boolean isFault) {
    Cell cell(SchemeTotals scheme) {
      double number = value.applyAsDouble(scheme);
      return Cell.of(number, quantity).toned(isFault && number > 0 ? Tone.BAD : Tone.PLAIN);
    }
  }

  private StudyTables() {}

  /** Costs, payments and surpluses. */
  public static Table totals(StudyResults results) {
    List<Line> lines = new ArrayList<>();
    lines.add(new Line("Solved periods", UnitFormat.COUNT, SchemeTotals::solvedPeriods, false));
    lines.add(new Line("Failed periods", UnitFormat.COUNT, SchemeTotals::failedPeriods, true));
    lines.add(new Line("Congested", HOURS, SchemeTotals::congestedHours, false));
    if (results.schemes().stream().anyMatch(scheme -> scheme.hours(Sum.INSECURE_HOURS) > 0)) {
      lines.add(new Line("Not secure", HOURS, scheme -> scheme.hours(Sum.INSECURE_HOURS), true));
    }
    Stream.concat(ORDER.stream(), Arrays.stream(Metric.values()))
        .distinct()
        .filter(metric -> metric.isAdditive() && isWorthShowing(results, metric))
        .forEach(
            metric ->
                lines.add(
                    new Line(
                        metric.label(),
                        results.units().quantity(metric.unit()),
                        scheme -> scheme.total(metric),
                        Summary.isFault(metric))));
    lines.add(
        new Line(
            "Average consumer price",
            results.units().price(),
            scheme -> scheme.total(Metric.CONSUMER_PAYMENT) / scheme.total(Metric.CONSUMPTION),
            false));
    lines.add(
        new Line(
            "Average consumer price, net",
            results.units().price(),
            scheme -> scheme.total(Metric.NET_CONSUMER_PAYMENT) / scheme.total(Metric.CONSUMPTION),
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
            + " that every scheme solved. "
            + Summary.GLOSSARY;
    return new Table("Totals", note, lines.size(), columns);
  }

  /** Hours of congestion and rent by line, the most congested first. */
  public static List<Table> lines(StudyResults results) {
    return List.of(
        byLine(results, "Hours of congestion", HOURS, Sum.CONGESTED_HOURS)
            .withNote(
                "Hours in which the limit binds in some stage, or is exceeded in the outcome. Without shadow prices, those in which the market exceeds it."),
        byLine(results, "Rent in the market", results.units().money(), Sum.MARKET_RENT)
            .withNote(
                "Shadow price times flow in the first stage. A market that ignores a line earns nothing on it."),
        byLine(results, "Rent at final shadow prices", results.units().money(), Sum.OUTCOME_RENT)
            .withNote(
                "Shadow price times flow in the last stage. A redispatch collects it only if it charges those prices."),
        byLine(results, "Worth of one more MW", results.units().money(), Sum.SHADOW_PRICE)
            .withNote(
                "The shadow prices of the last stage, summed over the hours: what the first MW of a reinforcement saves."),
        byLine(results, "Hours not secure", HOURS, Sum.INSECURE_HOURS)
            .withNote("Hours in which an outage would take the line above its emergency rating."),
        byLine(results, "Hours of overload", HOURS, Sum.OVERLOADED_HOURS)
            .withNote("Hours in which the outcome leaves the line above its limit."));
  }

  /** Redispatch by unit, the most moved first. */
  public static List<Table> units(StudyResults results) {
    return List.of(
        byUnit(results, "Redispatch up", ENERGY, UnitTotals::upMwh)
            .withNote("More generation, or less load, than the market scheduled."),
        byUnit(results, "Redispatch down", ENERGY, UnitTotals::downMwh)
            .withNote("Less generation, or more load, than the market scheduled."),
        byUnit(results, "Paid for redispatch", results.units().money(), UnitTotals::paid)
            .withNote("By the operator; negative where the unit pays back."));
  }

  /** One row for each scheme and limit, for scripts. */
  static Table lineRecords(StudyResults results) {
    record Entry(SchemeTotals scheme, String name) {
      double get(Sum sum) {
        return line(scheme, name, sum);
      }
    }
    List<Entry> rows = new ArrayList<>();
    for (SchemeTotals scheme : results.compared()) {
      new TreeSet<>(scheme.tally().names(Breakdown.LIMIT))
          .forEach(name -> rows.add(new Entry(scheme, name)));
    }
    return Table.of(
        "Congestion",
        rows.size(),
        Column.text("scheme", row -> rows.get(row).scheme().setup().schemeId()),
        Column.text("label", row -> rows.get(row).scheme().label()),
        Column.text("limit", row -> rows.get(row).name()),
        plain("hours", row -> rows.get(row).get(Sum.CONGESTED_HOURS)),
        plain("overloadedHours", row -> rows.get(row).get(Sum.OVERLOADED_HOURS)),
        plain("marketRent", row -> rows.get(row).get(Sum.MARKET_RENT)),
        plain("outcomeRent", row -> rows.get(row).get(Sum.OUTCOME_RENT)),
        plain("insecureHours", row -> rows.get(row).get(Sum.INSECURE_HOURS)),
        plain("shadowPriceSum", row -> rows.get(row).get(Sum.SHADOW_PRICE)));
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

  /** The lines and limits that have some of a sum under any scheme, those with most first. */
  static List<String> lineNames(StudyResults results, Sum sum) {
    Map<String, Double> sizes = new HashMap<>();
    for (SchemeTotals scheme : results.compared()) {
      scheme
          .tally()
          .largest(Breakdown.LIMIT, sum)
          .forEach(name -> sizes.merge(name, line(scheme, name, sum), Math::max));
    }
    return largestFirst(sizes, Comparator.naturalOrder());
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

  static double line(SchemeTotals scheme, String name, Sum sum) {
    return scheme.tally().get(Breakdown.LIMIT, name, sum);
  }

  static UnitTotals unit(SchemeTotals scheme, UnitName name) {
    return scheme.units.getOrDefault(name, UnitTotals.NONE);
  }

  private static <K> List<K> largestFirst(Map<K, Double> weights, Comparator<K> ties) {
    Comparator<K> falling = Comparator.comparingDouble(key -> -weights.getOrDefault(key, 0.0));
    return weights.keySet().stream().sorted(falling.thenComparing(ties)).toList();
  }

  private static Table byLine(StudyResults results, String title, UnitFormat quantity, Sum part) {
    List<String> names = lineNames(results, part);
    List<Column> columns = new ArrayList<>(List.of(Column.text("Line or limit", names::get)));
    for (SchemeTotals scheme : results.compared()) {
      columns.add(
          Column.number(scheme.label(), quantity, row -> line(scheme, names.get(row), part)));
    }
    return new Table(title, "", names.size(), columns);
  }

  private static Table byUnit(
      StudyResults results, String title, UnitFormat quantity, ToDoubleFunction<UnitTotals> part) {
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
        .anyMatch(total -> Summary.isWorthShowing(metric, total));
  }

  private static Column plain(String title, IntToDoubleFunction values) {
    return Column.number(title, UnitFormat.general(""), values);
  }

  private static String kind(UnitName name) {
    return name.isGenerator() ? "generator" : "load";
  }
}

package org.flowgate.report.answers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.flowgate.market.result.Metric;
import org.flowgate.report.content.Baseline;
import org.flowgate.report.content.Summary;
import org.flowgate.report.table.Cell;
import org.flowgate.report.table.Column;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.Tone;
import org.flowgate.report.table.UnitFormat;

/** The answers as tables. Each holds either levels or differences, never both. */
public final class AnswerTables {
  private static final int MOST_BRIEF_ROWS = 30;

  private static final List<Metric> KEY =
      List.of(
          Metric.PRODUCTION_COST,
          Metric.START_COST,
          Metric.COST_GAP,
          Metric.DEMAND_BENEFIT,
          Metric.CONGESTION_COST,
          Metric.NET_CONSUMER_PAYMENT,
          Metric.CONSUMER_PAYMENT,
          Metric.MERCHANDISE_SURPLUS,
          Metric.PRODUCER_SURPLUS,
          Metric.REDISPATCH,
          Metric.REDISPATCH_COST,
          Metric.CURTAILED,
          Metric.NETWORK_CURTAILED,
          Metric.EMISSIONS,
          Metric.LOSSES,
          Metric.OVERLOAD,
          Metric.SECURITY_EXCESS,
          Metric.OUTAGE_OVERLOAD,
          Metric.SHED);

  private static final List<Metric> CHANGES =
      List.of(
          Metric.REDISPATCH,
          Metric.REDISPATCH_COST,
          Metric.CURTAILED,
          Metric.EMISSIONS,
          Metric.OVERLOAD,
          Metric.SHED);

  /** A row, whose cells are by column index. A heading has no unit and empty cells. */
  private record Line(Cell title, String unit, IntFunction<Cell> cells) {
    static Line heading(String title) {
      return new Line(Cell.of(title).toned(Tone.HEADING), "", column -> Cell.EMPTY);
    }
  }

  private final Answers answers;
  private final Reckoning units;
  private final List<Contender> solved;

  public AnswerTables(Answers answers) {
    this.answers = answers;
    units = answers.units();
    solved = answers.solved();
  }

  /** All that have rows, for a workbook or a folder. */
  public List<Table> all() {
    List<Table> tables = new ArrayList<>(gains());
    Breakdown.SHOWN.forEach(by -> of(by).ifPresent(tables::add));
    return tables;
  }

  /** Those for a terminal: zones and technologies, in a few indicators, if they fit a screen. */
  public List<Table> brief() {
    return Stream.of(
            of(
                Breakdown.ZONE,
                List.of(
                    Indicator.PRICE,
                    Indicator.TRADED_POSITION,
                    Indicator.NET_PAYMENT,
                    Indicator.PRODUCER_SURPLUS)),
            of(Breakdown.TECHNOLOGY, List.of(Indicator.GENERATION, Indicator.CURTAILED)))
        .flatMap(Optional::stream)
        .filter(table -> table.rowCount() <= MOST_BRIEF_ROWS)
        .toList();
  }

  /** The few figures that decide, with a column for each set-up that solved. */
  public Table key() {
    List<Line> lines = new ArrayList<>();
    for (Metric metric : KEY) {
      if (solved.stream()
          .anyMatch(
              one ->
                  Summary.isWorthShowing(metric, one.metric(metric))
                      && (one.metric(metric) != 0 || !Summary.isFault(metric)))) {
        UnitFormat quantity = units.quantity(metric.unit());
        lines.add(
            new Line(
                Cell.of(metric.label()),
                quantity.unit(),
                column -> keyCell(solved.get(column), metric, quantity)));
      }
    }
    return table("Key figures", Summary.GLOSSARY, "Figure", lines, solved);
  }

  private Cell keyCell(Contender one, Metric metric, UnitFormat quantity) {
    Cell cell = Cell.of(one.metric(metric), quantity);
    if (Summary.isFault(metric) && one.metric(metric) > 0) {
      return cell.toned(Tone.BAD);
    }
    return metric == Metric.CONGESTION_COST
            && answers.isCheapest(one)
            && answers.rankingOf(one).leastCost().size() < answers.rankingOf(one).members().size()
        ? cell.toned(Tone.GOOD)
        : cell;
  }

  /** What the variants gain against the base case, then the schemes against the first. */
  public List<Table> gains() {
    List<Table> tables = new ArrayList<>();
    List<Gain> variants = answers.variantGains();
    if (!variants.isEmpty()) {
      tables.add(gains("Gains against the base case", variants));
    }
    List<Gain> schemes = answers.schemeGains();
    if (!schemes.isEmpty()) {
      tables.add(gains("Gains against " + schemes.get(0).before().name(), schemes));
    }
    return tables;
  }

  /** Those that change nothing are named in the note, unless none changes anything. */
  private Table gains(String title, List<Gain> all) {
    List<Gain> gains =
        all.stream().anyMatch(Gain::changesAnything)
            ? all.stream().filter(Gain::changesAnything).toList()
            : all;
    List<Contender> idle =
        all.stream().filter(gain -> !gains.contains(gain)).map(Gain::after).toList();
    List<Line> lines = new ArrayList<>();
    lines.add(gain("Saving in all", gains, Gain::saving));
    lines.add(gain("Consumers, net", gains, Gain::consumers));
    lines.add(gain("Producers", gains, Gain::producers));
    addGains(
        lines, "Consumers by zone, net", true, gains, gain -> gain.byZone(Sum.CONSUMER_BALANCE));
    addGains(lines, "Producers by zone", true, gains, gain -> gain.byZone(Sum.PRODUCER_SURPLUS));
    addGains(
        lines,
        "Producers by technology",
        false,
        gains,
        gain -> gain.by(Breakdown.TECHNOLOGY, Sum.PRODUCER_SURPLUS));
    addGains(
        lines,
        "Producers by owner",
        false,
        gains,
        gain -> gain.by(Breakdown.OWNER, Sum.PRODUCER_SURPLUS));
    List<Line> changes = new ArrayList<>();
    for (Metric metric : CHANGES) {
      UnitFormat quantity = units.quantity(metric.unit());
      if (gains.stream()
          .mapToDouble(gain -> gain.change(metric))
          .anyMatch(change -> !Double.isNaN(change) && !quantity.roundsToZero(change))) {
        changes.add(
            new Line(
                Cell.of(metric.label()),
                quantity.unit(),
                column -> Baseline.difference(gains.get(column).change(metric), quantity, 0)));
      }
    }
    addSection(lines, "Change in", changes);
    String note =
        "All figures are differences. The operator's rent or deficit is passed on to loads by their consumption,"
            + " so the gains of consumers and producers add up to the saving."
            + (idle.isEmpty() ? "" : " Nothing changes for " + Contender.names(idle) + ".");
    return table(title, note, "Who", lines, gains.stream().map(Gain::after).toList());
  }

  private Line gain(String title, List<Gain> gains, ToDoubleFunction<Gain> amount) {
    return new Line(
        Cell.of(title),
        units.money().unit(),
        column -> Baseline.difference(amount.applyAsDouble(gains.get(column)), units.money(), 1));
  }

  private void addGains(
      List<Line> lines,
      String heading,
      boolean byZone,
      List<Gain> gains,
      Function<Gain, Map<String, Double>> amounts) {
    List<Map<String, Double>> columns = gains.stream().map(amounts).toList();
    Map<String, Double> sizes = new LinkedHashMap<>();
    columns.forEach(
        column -> column.forEach((name, amount) -> sizes.merge(name, Math.abs(amount), Math::max)));
    List<Line> rows =
        sizes.keySet().stream()
            .filter(name -> sizes.size() > 1 && (byZone || sizes.getOrDefault(name, 0.0) >= 0.5))
            .sorted(Comparator.comparingDouble(name -> byZone ? 0 : -sizes.getOrDefault(name, 0.0)))
            .map(
                name ->
                    new Line(
                        Cell.of(name),
                        units.money().unit(),
                        column ->
                            Baseline.difference(
                                columns.get(column).getOrDefault(name, Double.NaN),
                                units.money(),
                                1)))
            .toList();
    addSection(lines, heading, rows);
  }

  /**
   * Every indicator of a breakdown that has something to show; empty if the case has no such rows.
   */
  public Optional<Table> of(Breakdown by) {
    return of(by, Indicator.of(by));
  }

  /** Some indicators of a breakdown, each under a heading. */
  public Optional<Table> of(Breakdown by, List<Indicator> indicators) {
    List<String> names = names(answers, by);
    List<Line> lines = new ArrayList<>();
    for (Indicator indicator : indicators) {
      UnitFormat quantity = indicator.quantity(units);
      boolean redispatched = solved.stream().anyMatch(one -> one.metric(Metric.REDISPATCH) > 0);
      List<Line> rows = new ArrayList<>();
      boolean telling = false;
      for (String name :
          indicator == Indicator.TRADED_POSITION
                  && !redispatched
                  && indicators.contains(Indicator.NET_POSITION)
              ? List.<String>of()
              : names) {
        double[] values =
            solved.stream().mapToDouble(one -> indicator.value(one.tally(), by, name)).toArray();
        boolean tells =
            Arrays.stream(values)
                .anyMatch(
                    value ->
                        !Double.isNaN(value)
                            && (indicator.tellsAtZero() || !quantity.roundsToZero(value)));
        telling |= tells;
        if (tells || by == Breakdown.ZONE && Arrays.stream(values).anyMatch(Double::isFinite)) {
          rows.add(
              new Line(
                  Cell.of(name), quantity.unit(), column -> Cell.of(values[column], quantity)));
        }
      }
      addSection(lines, indicator.label(), telling ? rows : List.of());
    }
    return lines.isEmpty() || by == Breakdown.ZONE && names.size() < 2
        ? Optional.empty()
        : Optional.of(
            table(
                "By " + by.label().toLowerCase(Locale.ROOT), note(by), by.label(), lines, solved));
  }

  /** One row for each set-up and each zone, border, technology or owner, for scripts. */
  public Table records(Breakdown by, Function<Contender, String> schemeId) {
    record Entry(Contender one, String name) {}
    List<Entry> rows =
        solved.stream()
            .flatMap(one -> one.tally().names(by).stream().map(name -> new Entry(one, name)))
            .toList();
    List<Column> columns = new ArrayList<>();
    columns.add(Column.text("scheme", row -> schemeId.apply(rows.get(row).one())));
    columns.add(Column.text("label", row -> rows.get(row).one().label()));
    columns.add(Column.text(by.label().toLowerCase(Locale.ROOT), row -> rows.get(row).name()));
    for (Indicator indicator : Indicator.of(by)) {
      columns.add(
          Column.number(
              indicator.id(),
              UnitFormat.general(""),
              row -> indicator.value(rows.get(row).one().tally(), by, rows.get(row).name())));
    }
    return new Table(by.plural(), "", rows.size(), columns);
  }

  static List<String> names(Answers answers, Breakdown by) {
    List<String> names =
        answers.solved().stream()
            .flatMap(one -> one.tally().names(by).stream())
            .distinct()
            .toList();
    return by == Breakdown.TECHNOLOGY ? AnswerCharts.stackOrder(names) : names;
  }

  private static String note(Breakdown by) {
    return switch (by) {
      case ZONE ->
          "The price paid is what the zone's loads pay for a MWh before any redispatch. A net position is generation"
              + " less consumption. The net payment includes the zone's share, by consumption, of the operator's rent or deficit.";
      case BORDER ->
          "The flow is physical, and positive in the direction named. Rent is the market's flow times the difference"
              + " of the prices paid at the two ends, so it is negative where power flows to the cheaper side.";
      default ->
          "Curtailment is what wind, sun and run-of-river had available and did not produce. Storage counts net of charging.";
    };
  }

  private static void addSection(List<Line> lines, String heading, List<Line> rows) {
    if (!rows.isEmpty()) {
      lines.add(Line.heading(heading));
      lines.addAll(rows);
    }
  }

  private static Table table(
      String title, String note, String first, List<Line> lines, List<Contender> shown) {
    List<Column> columns = new ArrayList<>();
    columns.add(new Column(first, "", false, row -> lines.get(row).title()));
    columns.add(Column.text("Unit", row -> lines.get(row).unit()));
    for (int i = 0; i < shown.size(); i++) {
      int column = i;
      columns.add(
          new Column(shown.get(i).name(), "", true, row -> lines.get(row).cells().apply(column)));
    }
    return new Table(title, note, lines.size(), columns);
  }
}

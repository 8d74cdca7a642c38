package org.flowgate.report.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.market.result.UnitResult;
import org.flowgate.report.answers.Answers;
import org.flowgate.report.answers.Reckoning;
import org.flowgate.report.table.Cell;
import org.flowgate.report.table.Column;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.Tone;
import org.flowgate.report.table.UnitFormat;

/** The table of metrics with a column for each scheme. */
public final class Summary {
  /** Explains the rows whose names do not. */
  public static final String GLOSSARY =
      "Congestion cost is the welfare lost against one market with no network. Merchandise surplus is what"
          + " the operator keeps; the net payment returns it to consumers, or charges them a deficit.";

  /** What the schemes cost, then who pays, then prices and volumes. */
  private static final List<Metric> LEADING =
      List.of(
          Metric.CONGESTION_COST,
          Metric.OVERLOAD,
          Metric.SECURITY_EXCESS,
          Metric.OUTAGE_OVERLOAD,
          Metric.SHED,
          Metric.SHED_COST,
          Metric.REDISPATCH,
          Metric.REDISPATCH_COST,
          Metric.LOSSES,
          Metric.NET_CONSUMER_PAYMENT,
          Metric.CONSUMER_PAYMENT,
          Metric.MERCHANDISE_SURPLUS,
          Metric.CONSUMER_SURPLUS,
          Metric.PRODUCER_SURPLUS,
          Metric.SOCIAL_SURPLUS,
          Metric.CURTAILED,
          Metric.NETWORK_CURTAILED,
          Metric.EMISSIONS,
          Metric.MIN_PRICE_PAID,
          Metric.MAX_PRICE_PAID);

  /** What the market stage has in the summary, below the outcome. */
  private static final List<Metric> OF_MARKET =
      List.of(
          Metric.CONGESTION_COST,
          Metric.OVERLOAD,
          Metric.SHED,
          Metric.LOSSES,
          Metric.CONSUMER_PAYMENT,
          Metric.MERCHANDISE_SURPLUS,
          Metric.CONSUMER_SURPLUS,
          Metric.PRODUCER_SURPLUS,
          Metric.CURTAILED,
          Metric.EMISSIONS,
          Metric.CONSUMPTION,
          Metric.PRODUCTION_COST);

  private static final Set<Metric> HIDDEN_AT_ZERO =
      EnumSet.of(
          Metric.SHED,
          Metric.SHED_COST,
          Metric.DEMAND_BENEFIT,
          Metric.SECURITY_EXCESS,
          Metric.REDISPATCH_COST,
          Metric.START_COST,
          Metric.MAKE_WHOLE,
          Metric.RESERVE_PAYMENT,
          Metric.COST_GAP,
          Metric.CURTAILED,
          Metric.NETWORK_CURTAILED);
  private static final Set<Metric> FAULTS =
      EnumSet.of(Metric.OVERLOAD, Metric.SECURITY_EXCESS, Metric.OUTAGE_OVERLOAD, Metric.SHED);

  private record Line(Cell title, String unit, Function<SchemeResult, Cell> cells) {}

  private final Comparison comparison;
  private final Baseline baseline;
  private final Answers answers;

  private final List<Line> lines = new ArrayList<>();

  private Summary(Comparison comparison, Baseline baseline) {
    this.comparison = comparison;
    this.baseline = baseline;
    answers = Answers.of(comparison);
  }

  /** The outcome and, if some scheme has more than one stage, the market stage below it. */
  public static Table table(Comparison comparison, Baseline baseline) {
    Summary summary = new Summary(comparison, baseline);
    summary.lines.add(new Line(Cell.of("Status"), "", Summary::status));
    if (comparison.results().stream().anyMatch(SchemeResult::isAc)) {
      summary.lines.add(
          new Line(Cell.of("Network model"), "", r -> Cell.of(r.isAc() ? "AC" : "DC")));
    }
    summary.addStage(StageChoice.OUTCOME);
    if (hasMarketStage(comparison)) {
      summary.addMovePrices();
      summary.addStage(StageChoice.MARKET);
    }
    return summary.build();
  }

  /** The few metrics of one stage that decide a comparison, without status and headings. */
  public static Table brief(Comparison comparison, StageChoice stage, Baseline baseline) {
    Summary summary = new Summary(comparison, baseline);
    summary.addMetrics(stage, summary.worthShowing(stage, LEADING.stream()));
    return summary.build().withNote(baseline.note().strip());
  }

  /** The same metrics with a row for each scheme, for when there are too many for columns. */
  public static Table briefByScheme(Comparison comparison, StageChoice stage, Baseline baseline) {
    Summary summary = new Summary(comparison, baseline);
    List<SchemeResult> results = comparison.results();
    List<Column> columns = new ArrayList<>();
    columns.add(Column.text("Scheme", row -> Headings.of(results.get(row))));
    if (!comparison.allSolved()) {
      columns.add(new Column("Status", "", false, row -> status(results.get(row))));
    }
    for (Metric metric : summary.worthShowing(stage, LEADING.stream())) {
      columns.add(
          new Column(
              metric.label(),
              summary.quantity(metric).unit(),
              true,
              row -> summary.cell(results.get(row), stage, metric)));
    }
    return new Table("Summary", baseline.note().strip(), results.size(), columns);
  }

  /** Whether the market stage of some scheme differs from its outcome. */
  public static boolean hasMarketStage(Comparison comparison) {
    return comparison.results().stream().anyMatch(Summary::hasMarketStage);
  }

  private static boolean hasMarketStage(SchemeResult result) {
    Reckoning units = new Reckoning("", false);
    return result.market().isPresent()
        && Stream.concat(OF_MARKET.stream(), Stream.of(Metric.REDISPATCH))
            .anyMatch(
                metric -> {
                  UnitFormat shown = units.quantity(metric.unit());
                  return !shown
                      .format(StageChoice.MARKET.metric(result, metric))
                      .equals(shown.format(StageChoice.OUTCOME.metric(result, metric)));
                });
  }

  /** One row for each stage of each scheme, under the names that the JSON uses: for scripts. */
  public static Table byStage(Comparison comparison) {
    record Row(String variant, SchemeResult result, Optional<StageResult> stage, boolean outcome) {}
    List<Row> rows = new ArrayList<>();
    Map<String, Comparison> parts = new LinkedHashMap<>(Map.of("", comparison));
    comparison.variants().forEach(one -> parts.put(one.variant().name(), one.comparison()));
    parts.forEach(
        (variant, part) -> {
          for (SchemeResult result : part.results()) {
            int count = result.stages().size();
            for (int i = 0; i < count; i++) {
              rows.add(
                  new Row(
                      variant,
                      result,
                      Optional.of(result.stages().get(i)),
                      result.isSolved() && i == count - 1));
            }
            if (count == 0) {
              rows.add(new Row(variant, result, Optional.empty(), false));
            }
          }
        });
    List<Column> columns = new ArrayList<>();
    columns.add(Column.text("scheme", row -> rows.get(row).result().schemeId()));
    columns.add(Column.text("label", row -> rows.get(row).result().label()));
    if (parts.size() > 1) {
      columns.add(Column.text("variant", row -> rows.get(row).variant()));
    }
    columns.add(Column.text("status", row -> rows.get(row).result().status().id()));
    columns.add(Column.text("stage", row -> rows.get(row).stage().map(StageResult::id).orElse("")));
    columns.add(Column.text("outcome", row -> String.valueOf(rows.get(row).outcome())));
    for (Metric metric : Metric.values()) {
      IntToDoubleFunction values =
          row -> rows.get(row).stage().map(s -> s.metric(metric)).orElse(Double.NaN);
      columns.add(Column.number(metric.id(), UnitFormat.general(""), values));
      // Scripts may read the released columns by position, so later metrics follow the reason.
      if (metric == Metric.OUTAGE_OVERLOAD) {
        columns.add(Column.text("reason", row -> Headings.reason(rows.get(row).result())));
      }
    }
    return new Table("Metrics by stage", "", rows.size(), columns);
  }

  /** Whether a metric measures something that a good outcome has none of. */
  public static boolean isFault(Metric metric) {
    return FAULTS.contains(metric);
  }

  /** Whether a value earns its metric a row. The range of prices that nobody pays does not. */
  public static boolean isWorthShowing(Metric metric, double value) {
    boolean ofStage = metric == Metric.MIN_PRICE || metric == Metric.MAX_PRICE;
    return !ofStage && !Double.isNaN(value) && !(value == 0 && HIDDEN_AT_ZERO.contains(metric));
  }

  private UnitFormat quantity(Metric metric) {
    return answers.units().quantity(metric.unit());
  }

  /** What the operator pays for a MWh up, and gets back for a MWh down, on average. */
  private void addMovePrices() {
    UnitFormat price = answers.units().price();
    for (boolean up : new boolean[] {true, false}) {
      ToDoubleFunction<StageResult> mean = stage -> movePrice(stage, up);
      if (!baseline.isSet()
          && comparison.results().stream()
              .anyMatch(r -> !Double.isNaN(StageChoice.OUTCOME.value(r, mean)))) {
        lines.add(
            new Line(
                Cell.of("Mean price of moves " + (up ? "up" : "down")),
                price.unit(),
                r -> Cell.of(StageChoice.OUTCOME.value(r, mean), price)));
      }
    }
  }

  private static double movePrice(StageResult stage, boolean up) {
    double paid = 0;
    double mw = 0;
    for (UnitResult account :
        stage.traded() == stage.stage() ? List.<UnitResult>of() : stage.units()) {
      int sign = account.unit().sign();
      if (account.changeMw() != 0 && account.shedMw() == 0 && sign * account.changeMw() > 0 == up) {
        paid += sign * (account.payment() - stage.traded().payment(account.unit().index()));
        mw += sign * account.changeMw();
      }
    }
    return paid / mw;
  }

  private static Cell status(SchemeResult result) {
    return Cell.of(Headings.status(result)).toned(Headings.tone(result.status()));
  }

  private void addStage(StageChoice stage) {
    List<Metric> metrics =
        worthShowing(
            stage,
            stage == StageChoice.MARKET
                ? OF_MARKET.stream()
                : Stream.concat(LEADING.stream(), Arrays.stream(Metric.values())));
    if (!metrics.isEmpty()) {
      lines.add(new Line(Cell.of(stage.label()).toned(Tone.HEADING), "", result -> Cell.EMPTY));
    }
    addMetrics(stage, metrics);
  }

  private List<Metric> worthShowing(StageChoice stage, Stream<Metric> metrics) {
    return metrics.distinct().filter(metric -> isWorthShowing(stage, metric)).toList();
  }

  private void addMetrics(StageChoice stage, List<Metric> metrics) {
    for (Metric metric : metrics) {
      lines.add(
          new Line(Cell.of(metric.label()), quantity(metric).unit(), r -> cell(r, stage, metric)));
    }
  }

  private boolean isWorthShowing(StageChoice stage, Metric metric) {
    return !(stage == StageChoice.MARKET && metric == Metric.REDISPATCH)
        && comparison.results().stream()
            .anyMatch(result -> isWorthShowing(metric, stage.metric(result, metric)));
  }

  private Cell cell(SchemeResult result, StageChoice stage, Metric metric) {
    double value = stage.metric(result, metric);
    if (baseline.isSet()) {
      double before = baseline.stage(result, stage).map(s -> s.metric(metric)).orElse(Double.NaN);
      return Baseline.difference(value - before, quantity(metric), better(metric));
    }
    Cell cell = Cell.of(value, quantity(metric));
    if (FAULTS.contains(metric) && value > 0) {
      return cell.toned(stage == StageChoice.MARKET ? Tone.NOTICE : Tone.BAD);
    }
    boolean best =
        stage != StageChoice.MARKET
            && metric == Metric.CONGESTION_COST
            && answers.isCheapest(answers.named(result.label()));
    return best ? cell.toned(Tone.GOOD) : cell;
  }

  private static int better(Metric metric) {
    return switch (metric) {
      case PRODUCER_SURPLUS, SOCIAL_SURPLUS -> 1;
      case CONGESTION_COST,
          NET_CONSUMER_PAYMENT,
          CURTAILED,
          EMISSIONS,
          SECURITY_EXCESS,
          OVERLOAD,
          OUTAGE_OVERLOAD,
          SHED ->
          -1;
      default -> 0;
    };
  }

  private Table build() {
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("Metric", "", false, row -> lines.get(row).title()));
    columns.add(Column.text("Unit", row -> lines.get(row).unit()));
    columns.addAll(
        Headings.columns(comparison, "", result -> row -> lines.get(row).cells().apply(result)));

    return new Table("Summary", baseline.note() + GLOSSARY, lines.size(), columns);
  }
}

package org.flowgate.report.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.report.table.Cell;
import org.flowgate.report.table.Column;
import org.flowgate.report.table.Quantity;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.Tone;

/** The table of metrics with a column for each scheme. */
public final class Summary {
  /** What the schemes cost, then who pays, then prices and volumes. */
  private static final List<Metric> LEADING =
      List.of(
          Metric.CONGESTION_COST,
          Metric.OVERLOAD,
          Metric.OUTAGE_OVERLOAD,
          Metric.SHED,
          Metric.SHED_COST,
          Metric.REDISPATCH,
          Metric.LOSSES,
          Metric.CONSUMER_SURPLUS,
          Metric.PRODUCER_SURPLUS,
          Metric.MERCHANDISE_SURPLUS,
          Metric.SOCIAL_SURPLUS,
          Metric.CONSUMER_PAYMENT,
          Metric.PRODUCER_REVENUE,
          Metric.MIN_PRICE,
          Metric.MAX_PRICE);

  private static final Set<Metric> HIDDEN_AT_ZERO =
      EnumSet.of(Metric.SHED, Metric.SHED_COST, Metric.DEMAND_BENEFIT);
  private static final Set<Metric> FAULTS =
      EnumSet.of(Metric.OVERLOAD, Metric.OUTAGE_OVERLOAD, Metric.SHED);

  private record Line(Cell title, String unit, Function<SchemeResult, Cell> cells) {}

  private final Comparison comparison;
  private final Baseline baseline;

  private final List<Line> lines = new ArrayList<>();

  private Summary(Comparison comparison, Baseline baseline) {
    this.comparison = comparison;
    this.baseline = baseline;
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
              metric.unit(),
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
    return result.market().isPresent()
        && Arrays.stream(Metric.values())
            .filter(metric -> metric != Metric.OUTAGE_OVERLOAD)
            .anyMatch(
                metric ->
                    !quantity(metric)
                        .format(StageChoice.MARKET.metric(result, metric))
                        .equals(
                            quantity(metric).format(StageChoice.OUTCOME.metric(result, metric))));
  }

  /** One row for each stage of each scheme, under the names that the JSON uses: for scripts. */
  public static Table byStage(Comparison comparison) {
    record Row(SchemeResult result, Optional<StageResult> stage, boolean outcome) {}
    List<Row> rows = new ArrayList<>();
    for (SchemeResult result : comparison.results()) {
      int count = result.stages().size();
      for (int i = 0; i < count; i++) {
        rows.add(
            new Row(
                result, Optional.of(result.stages().get(i)), result.isSolved() && i == count - 1));
      }
      if (count == 0) {
        rows.add(new Row(result, Optional.empty(), false));
      }
    }
    List<Column> columns = new ArrayList<>();
    columns.add(Column.text("scheme", row -> rows.get(row).result().schemeId()));
    columns.add(Column.text("label", row -> rows.get(row).result().label()));
    columns.add(Column.text("status", row -> rows.get(row).result().status().id()));
    columns.add(Column.text("stage", row -> rows.get(row).stage().map(StageResult::id).orElse("")));
    columns.add(Column.text("outcome", row -> String.valueOf(rows.get(row).outcome())));
    for (Metric metric : Metric.values()) {
      IntToDoubleFunction values =
          row -> rows.get(row).stage().map(s -> s.metric(metric)).orElse(Double.NaN);
      columns.add(Column.number(metric.id(), Quantity.general(""), values));
    }
    columns.add(Column.text("reason", row -> Headings.reason(rows.get(row).result())));
    return new Table("Metrics by stage", "", rows.size(), columns);
  }

  /** The unit and precision in which a metric is shown. */
  public static Quantity quantity(Metric metric) {
    return Stream.of(Quantity.POWER, Quantity.PRICE, Quantity.MONEY)
        .filter(quantity -> quantity.unit().equals(metric.unit()))
        .findFirst()
        .orElse(Quantity.general(metric.unit()));
  }

  private static Cell status(SchemeResult result) {
    return Cell.of(Headings.status(result)).toned(Headings.tone(result));
  }

  private void addStage(StageChoice stage) {
    List<Metric> metrics =
        worthShowing(stage, Stream.concat(LEADING.stream(), Arrays.stream(Metric.values())));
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
      lines.add(new Line(Cell.of(metric.label()), metric.unit(), r -> cell(r, stage, metric)));
    }
  }

  private boolean isWorthShowing(StageChoice stage, Metric metric) {
    boolean needsValue =
        HIDDEN_AT_ZERO.contains(metric)
            || stage == StageChoice.MARKET && metric == Metric.REDISPATCH;
    return comparison.results().stream()
        .mapToDouble(result -> stage.metric(result, metric))
        .anyMatch(value -> !Double.isNaN(value) && !(needsValue && value == 0));
  }

  private Cell cell(SchemeResult result, StageChoice stage, Metric metric) {
    double value = stage.metric(result, metric);
    if (baseline.appliesTo(result)) {
      double before = baseline.stage(result, stage).map(s -> s.metric(metric)).orElse(Double.NaN);
      return Baseline.difference(value - before, quantity(metric), better(metric));
    }
    Cell cell = Cell.of(value, quantity(metric));
    if (FAULTS.contains(metric) && value > 0) {
      return cell.toned(stage == StageChoice.OUTCOME ? Tone.BAD : Tone.NOTICE);
    }
    boolean best =
        stage == StageChoice.OUTCOME
            && metric == Metric.CONGESTION_COST
            && Ranking.isCheapest(comparison, result);
    return best ? cell.toned(Tone.GOOD) : cell;
  }

  private static int better(Metric metric) {
    return switch (metric) {
      case CONSUMER_SURPLUS, PRODUCER_SURPLUS, SOCIAL_SURPLUS -> 1;
      case CONGESTION_COST, OVERLOAD, OUTAGE_OVERLOAD, SHED -> -1;
      default -> 0;
    };
  }

  private Table build() {
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("Metric", "", false, row -> lines.get(row).title()));
    columns.add(Column.text("Unit", row -> lines.get(row).unit()));
    columns.addAll(
        Headings.columns(comparison, "", result -> row -> lines.get(row).cells().apply(result)));
    String note =
        "Congestion cost is the welfare lost against one market with no network. Merchandise"
            + " surplus is what the operator keeps."
            + (hasMarketStage(comparison)
                ? " After a redispatch, the price range is that of its settlement."
                : "");
    return new Table("Summary", baseline.note() + note, lines.size(), columns);
  }
}

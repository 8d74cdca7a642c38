package org.flowgate.report.variants;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.flowgate.market.result.Metric;
import org.flowgate.model.change.Amendment;
import org.flowgate.model.change.Variant;
import org.flowgate.report.answers.AnswerTables;
import org.flowgate.report.answers.Answers;
import org.flowgate.report.answers.Breakdown;
import org.flowgate.report.answers.Contender;
import org.flowgate.report.answers.Gain;
import org.flowgate.report.answers.Reckoning;
import org.flowgate.report.content.Baseline;
import org.flowgate.report.table.Column;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.Tone;
import org.flowgate.report.table.UnitFormat;

/** Tables with a row for each variant, which stay readable for any number of them. */
public final class VariantTables {
  private static final List<Metric> EFFECTS =
      List.of(
          Metric.CONGESTION_COST,
          Metric.REDISPATCH,
          Metric.CURTAILED,
          Metric.EMISSIONS,
          Metric.OVERLOAD,
          Metric.SHED);

  private final VariantAnswers source;
  private final Answers answers;
  private final Reckoning units;

  public VariantTables(VariantAnswers source) {
    this.source = source;
    answers = source.answers();
    units = answers.units();
  }

  /** All of them, for a workbook or a folder; none without variants. */
  public List<Table> all() {
    if (source.variants().isEmpty()) {
      return List.of();
    }
    List<Table> tables = new ArrayList<>(List.of(levels(), differences()));
    Reinforcements.worth(source).ifPresent(tables::add);
    tables.addAll(byColumn());
    tables.add(changes());
    return tables;
  }

  /** Who gains, and the sums by zone, border, technology and owner, with a column for each. */
  public List<Table> byColumn() {
    AnswerTables wide = new AnswerTables(answers);
    List<Table> tables =
        new ArrayList<>(wide.gains().subList(0, answers.variantGains().isEmpty() ? 0 : 1));
    Breakdown.SHOWN.forEach(
        by ->
            wide.of(by)
                .ifPresent(
                    table ->
                        tables.add(
                            table.withTitle(
                                "Variants " + table.title().toLowerCase(Locale.ROOT)))));
    return tables;
  }

  /** The figures that decide, for each set-up on the base case and on each variant. */
  public Table levels() {
    List<Contender> rows = answers.contenders();
    List<Column> columns = names(rows);
    List<Metric> metrics =
        new ArrayList<>(
            List.of(Metric.PRODUCTION_COST, Metric.NET_CONSUMER_PAYMENT, Metric.PRODUCER_SURPLUS));
    EFFECTS.stream()
        .filter(
            metric -> answers.solved().stream().anyMatch(one -> shows(one.metric(metric), metric)))
        .forEach(metrics::add);
    for (Metric metric : metrics) {
      columns.add(
          Column.number(
              metric.label(),
              units.quantity(metric.unit()),
              row -> rows.get(row).isSolved() ? rows.get(row).metric(metric) : Double.NaN));
    }
    addRemarks(columns, rows);
    return new Table("Variants side by side", "", rows.size(), columns);
  }

  /** Each set-up on each variant against itself on the base case. */
  public Table differences() {
    List<Contender> rows =
        answers.contenders().stream().filter(one -> !one.variant().isEmpty()).toList();
    List<Column> columns = names(rows);
    columns.add(difference("Saving", units.money(), 1, rows, Gain::saving));
    columns.add(difference("Consumers gain", units.money(), 1, rows, Gain::consumers));
    columns.add(difference("Producers gain", units.money(), 1, rows, Gain::producers));
    for (Metric metric : EFFECTS.subList(1, EFFECTS.size())) {
      if (rows.stream()
          .flatMap(one -> source.gain(one).stream())
          .anyMatch(gain -> shows(gain.change(metric), metric))) {
        columns.add(
            difference(
                metric.label(),
                units.quantity(metric.unit()),
                0,
                rows,
                gain -> gain.change(metric)));
      }
    }
    addRemarks(columns, rows);
    return new Table(
        "Variants against the base case",
        "Each row is a difference from the same scheme in the base case. The saving is the fall in cost, before what the variant"
            + " would cost to build. The consumers' gain includes the operator's rent, so the two gains add up to the saving."
            + (rows.stream().flatMap(one -> source.gain(one).stream()).anyMatch(this::changesLoad)
                ? " Where a variant changes the fixed load, the figures include the cost of serving the difference, and not its worth."
                : ""),
        rows.size(),
        columns);
  }

  /** What makes each variant. */
  public Table changes() {
    List<String> names = new ArrayList<>();
    List<String> changes = new ArrayList<>();
    for (Variant variant : source.variants()) {
      for (String change :
          variant.changes().isEmpty()
              ? List.of("No change")
              : variant.changes().stream().map(Amendment::toString).toList()) {
        names.add(variant.name());
        changes.add(change);
      }
    }
    return Table.of(
        "Changes of the variants",
        names.size(),
        Column.text("Variant", names::get),
        Column.text("Change", changes::get));
  }

  private boolean changesLoad(Gain gain) {
    return shows(gain.change(Metric.CONSUMPTION), Metric.CONSUMPTION)
        && !shows(gain.change(Metric.DEMAND_BENEFIT), Metric.DEMAND_BENEFIT);
  }

  private boolean shows(double value, Metric metric) {
    return !Double.isNaN(value) && !units.quantity(metric.unit()).roundsToZero(value);
  }

  private List<Column> names(List<Contender> rows) {
    return new ArrayList<>(
        List.of(
            Column.text("Variant", row -> VariantAnswers.nameOf(rows.get(row))),
            Column.text("Scheme", row -> rows.get(row).label())));
  }

  private Column difference(
      String title,
      UnitFormat quantity,
      int better,
      List<Contender> rows,
      ToDoubleFunction<Gain> amount) {
    return new Column(
        title,
        quantity.unit(),
        true,
        row ->
            Baseline.difference(
                source.gain(rows.get(row)).map(amount::applyAsDouble).orElse(Double.NaN),
                quantity,
                better));
  }

  /** A saving means little where the outcome breaks a limit, so the row says so. */
  private void addRemarks(List<Column> columns, List<Contender> rows) {
    List<String> remarks = rows.stream().map(this::remark).toList();
    if (remarks.stream().anyMatch(remark -> !remark.isEmpty())) {
      columns.add(Column.text("Remark", remarks::get).toned(row -> Tone.BAD));
    }
  }

  private String remark(Contender one) {
    if (!one.isSolved()) {
      return one.failure().map(failure -> failure.status().id()).orElse("");
    }
    return answers
        .rankingOf(one)
        .flaw(one)
        .map(
            flaw ->
                switch (flaw) {
                  case OVERLOAD -> "overloads a line";
                  case INSECURE -> "not secure";
                  case OUT_OF_RANGE -> "breaks an AC limit";
                  case SHED -> "sheds load";
                })
        .orElse("");
  }
}

package org.flowgate.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.report.answers.AnswerTables;
import org.flowgate.report.answers.Answers;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.table.Column;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.Tone;

/** Every table of a comparison, for a workbook or a folder of CSV files. */
public final class AllTables {
  private AllTables() {}

  /** The tables, the most general first. */
  public static List<Table> of(Comparison comparison) {
    List<Table> tables = new ArrayList<>();
    tables.add(Summary.table(comparison, Baseline.NONE));
    tables.add(Summary.byStage(comparison));
    Answers answers = Answers.of(comparison);
    tables.add(sentences(comparison, answers));
    tables.addAll(new AnswerTables(answers).all());
    tables.add(LimitTables.shadowPrices(comparison).table());
    tables.add(LimitTables.rents(comparison).table());
    tables.addAll(network(comparison));
    Baseline baseline = Baseline.firstSolved(comparison);
    for (Accounts.Grouping grouping : Accounts.Grouping.values()) {
      for (Accounts.Measure measure : Accounts.Measure.values()) {
        tables.add(
            Accounts.table(comparison, grouping, measure, StageChoice.OUTCOME, Baseline.NONE)
                .table());
      }
      if (baseline.isSet()) {
        tables.add(
            Accounts.table(
                    comparison, grouping, Accounts.Measure.SURPLUS, StageChoice.OUTCOME, baseline)
                .table());
      }
    }
    tables.add(AuditTables.findings(comparison).table());
    tables.add(AuditTables.options(comparison));
    for (SchemeResult result : comparison.results()) {
      Stream.concat(
              SchemeDetails.tables(result.details()).stream(),
              SchemeDetails.charts(result.details()).stream().map(Chart::data))
          .forEach(table -> tables.add(table.withTitle(result.label() + " - " + table.title())));
    }
    return tables;
  }

  private static Table sentences(Comparison comparison, Answers answers) {
    List<Verdicts.Verdict> rows = new ArrayList<>(Verdicts.of(answers));
    AuditTables.warnings(comparison, answers)
        .forEach(text -> rows.add(new Verdicts.Verdict("Warning", text, Tone.NOTICE)));
    return Table.of(
        "Verdicts",
        rows.size(),
        Column.text("Topic", row -> rows.get(row).topic()),
        Column.text("Text", row -> rows.get(row).text()));
  }

  /** Prices, flows and any voltages: of the outcome, then of the market stage if that differs. */
  public static List<Table> network(Comparison comparison) {
    List<Table> tables = new ArrayList<>();
    for (StageChoice stage : List.of(StageChoice.OUTCOME, StageChoice.MARKET)) {
      if (stage == StageChoice.OUTCOME || Summary.hasMarketStage(comparison)) {
        tables.add(NetworkTables.prices(comparison, stage, Baseline.NONE).table());
        tables.add(NetworkTables.flows(comparison, stage).table());
        NetworkTables.voltages(comparison, stage).ifPresent(linked -> tables.add(linked.table()));
      }
    }
    if (comparison.results().stream().anyMatch(StageChoice::hasMarginalCosts)) {
      tables.add(NetworkTables.prices(comparison, StageChoice.MARGINAL, Baseline.NONE).table());
    }
    return tables;
  }
}

package org.flowgate.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.flowgate.market.result.Comparison;
import org.flowgate.model.internal.Numbers;
import org.flowgate.report.analysis.AnalysisSection;
import org.flowgate.report.answers.AnswerTables;
import org.flowgate.report.answers.Answers;
import org.flowgate.report.content.AuditTables;
import org.flowgate.report.content.Baseline;
import org.flowgate.report.content.Headings;
import org.flowgate.report.content.LimitTables;
import org.flowgate.report.content.Summary;
import org.flowgate.report.content.Verdicts;
import org.flowgate.report.table.Column;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.TextTable;
import org.flowgate.report.variants.VariantAnswers;
import org.flowgate.report.variants.VariantSection;

/** The comparison for a terminal: the summary, the congested lines, then the verdicts. */
public final class TextReport {
  private static final int MOST_ROWS = 10;
  private static final int MOST_CAUSES = 5;

  /** More schemes than this would wrap on a terminal, so they continue in a block below. */
  private static final int SCHEMES_PER_BLOCK = 7;

  private final Comparison comparison;
  private final Answers answers;
  private final StringBuilder text = new StringBuilder();

  private TextReport(Comparison comparison) {
    this.comparison = comparison;
    answers = Answers.of(comparison);
  }

  /** The whole report. */
  public static String of(Comparison comparison) {
    TextReport report = new TextReport(comparison);
    report.text.append(
        TextTable.paragraph(
            "", Headings.caseName(comparison) + ": " + Headings.size(comparison.grid())));
    Table summary = Summary.table(comparison, Baseline.NONE);
    report.appendBlocks(summary);
    if (comparison.results().stream().anyMatch(result -> result.market().isPresent())) {
      report.text.append('\n').append(TextTable.paragraph("", summary.note()));
    }
    report.appendBreakdowns();
    report.appendCongestion();
    AnalysisSection.of(comparison).forEach(section -> report.text.append(section.text()));
    report.appendNotes();
    report.appendVerdicts();
    return report.text + VariantSection.text(VariantAnswers.of(comparison));
  }

  private void appendBreakdowns() {
    for (Table table : new AnswerTables(answers).brief()) {
      text.append('\n').append(table.title()).append('\n');
      appendBlocks(table);
    }
  }

  private void appendBlocks(Table table) {
    int names = 2;
    int schemes = table.columns().size() - names;
    int blocks = Math.max(1, (schemes + SCHEMES_PER_BLOCK - 1) / SCHEMES_PER_BLOCK);
    for (int block = 0; block < blocks; block++) {
      List<Column> columns = new ArrayList<>(table.columns().subList(0, names));
      columns.addAll(
          table
              .columns()
              .subList(names + block * schemes / blocks, names + (block + 1) * schemes / blocks));
      text.append('\n').append(TextTable.format(new Table("", "", table.rowCount(), columns)));
    }
  }

  private void appendCongestion() {
    Table limits = LimitTables.shadowPrices(comparison).table();
    if (limits.rowCount() > 0) {
      text.append('\n').append(TextTable.paragraph("", limits.title() + ". " + limits.note()));
      appendBlocks(
          limits.select(IntStream.range(0, Math.min(MOST_ROWS, limits.rowCount())).toArray()));
      appendRest("", limits.rowCount() - MOST_ROWS);
    }
  }

  private void appendNotes() {
    List<String> notes = new ArrayList<>(AuditTables.warnings(comparison, answers));
    notes.addAll(AuditTables.notes(comparison));
    text.append(notes.isEmpty() ? "" : "\nNotes\n");
    notes.forEach(note -> text.append(TextTable.paragraph("- ", note)));
  }

  private void appendVerdicts() {
    List<Verdicts.Verdict> verdicts = Verdicts.of(answers);
    text.append(verdicts.isEmpty() ? "" : "\nIn short\n");
    for (Verdicts.Verdict verdict : verdicts) {
      text.append(TextTable.paragraph("- ", verdict.sentence()));
      List<String> causes = verdict.causes();
      causes.stream()
          .limit(MOST_CAUSES)
          .forEach(cause -> text.append(TextTable.paragraph("    ", cause)));
      appendRest("    ", causes.size() - MOST_CAUSES);
    }
  }

  private void appendRest(String indent, int count) {
    if (count > 0) {
      text.append(TextTable.paragraph(indent, rest(count)));
    }
  }

  private static String rest(int count) {
    return "... and " + Numbers.fixed(count, 0) + " more, which the HTML and JSON formats list.";
  }
}

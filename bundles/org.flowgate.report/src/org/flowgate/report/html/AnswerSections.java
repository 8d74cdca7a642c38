package org.flowgate.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.flowgate.market.Wording;
import org.flowgate.market.run.Schemes;
import org.flowgate.report.answers.AnswerCharts;
import org.flowgate.report.answers.AnswerTables;
import org.flowgate.report.answers.Answers;
import org.flowgate.report.answers.Breakdown;
import org.flowgate.report.answers.Indicator;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.content.Verdicts;
import org.flowgate.report.content.Verdicts.Verdict;
import org.flowgate.report.table.Table;

/** The sections that open the report of a comparison or a study: the answer, who wins, and why. */
public final class AnswerSections {
  private static final int MOST_OPEN_PARTS = 4;

  private final HtmlPage page;
  private final Answers answers;
  private final AnswerTables tables;
  private final AnswerCharts charts;

  public AnswerSections(HtmlPage page, Answers answers) {
    this.page = page;
    this.answers = answers;
    tables = new AnswerTables(answers);
    charts = new AnswerCharts(answers);
  }

  /**
   * Adds the verdicts and the key figures.
   *
   * @param limits of what they cover, which come first
   * @param warnings the number of warnings that the section on assumptions has
   */
  public void answer(List<Verdict> limits, int warnings) {
    page.section("The answer");
    callouts(limits);
    callouts(Verdicts.answer(answers));
    callouts(Verdicts.faults(answers));
    if (warnings > 0) {
      page.note(
          "Read it with the "
              + Wording.count(warnings, "note")
              + " on the input, under Assumptions.");
    }
    if (!answers.solved().isEmpty()) {
      show(tables.key());
      page.charts(charts.costs());
    }
  }

  /** Adds the gains, and the levels behind them, if the case has zones or technologies to tell. */
  public void winners() {
    List<Table> gains = tables.gains();
    List<Table> levels =
        Stream.of(Breakdown.ZONE, Breakdown.TECHNOLOGY, Breakdown.OWNER)
            .flatMap(by -> tables.of(by).stream())
            .toList();
    if (!gains.isEmpty() || !levels.isEmpty()) {
      page.section(gains.isEmpty() ? "By zone and technology" : "Who wins");
      page.charts(
          Stream.concat(
                  Verdicts.told(answers).stream().flatMap(gain -> charts.winners(gain).stream()),
                  charts.gains().stream())
              .toList());
      gains.forEach(this::show);
      levels.forEach(gains.isEmpty() ? this::show : this::foldOnScreen);
    }
  }

  /** Adds the bottlenecks, and what runs. The caller may go on with more of the same section. */
  public void why() {
    page.section("Why");
    callouts(Verdicts.reasons(answers));
    List<Chart> shown = new ArrayList<>(charts.technologies());
    charts.bottlenecks().ifPresent(chart -> shown.add(0, chart));
    if (tables.of(Breakdown.ZONE).isPresent()) {
      charts.of(Breakdown.ZONE, Indicator.PRICE).ifPresent(shown::add);
    }
    page.charts(shown);
    tables.of(Breakdown.BORDER).ifPresent(this::foldOnScreen);
  }

  /** Says what a column is, for the assumptions. */
  public static String described(String label, String schemeId, Schemes schemes) {
    return label
        + " is the scheme "
        + schemeId
        + schemes.find(schemeId).map(scheme -> ". " + scheme.description()).orElse(".");
  }

  private void show(Table table) {
    show(table, page::table);
  }

  /** A sweep has more parts than a reader wants to pass, so the later ones stay folded. */
  private void show(Table table, Consumer<Table> open) {
    List<Table> parts = TableParts.of(table, answers.contenders());
    parts.stream().limit(MOST_OPEN_PARTS).forEach(open);
    if (parts.size() > MOST_OPEN_PARTS) {
      page.folded(
          table.title() + ": the other columns",
          () -> parts.stream().skip(MOST_OPEN_PARTS).forEach(page::table));
    }
  }

  private void foldOnScreen(Table table) {
    show(table, page::foldedOnScreen);
  }

  private void callouts(List<Verdict> verdicts) {
    verdicts.forEach(verdict -> page.callout(verdict.topic(), verdict.text(), verdict.tone()));
  }
}

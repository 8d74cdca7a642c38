package org.flowgate.report.answers;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.content.Verdicts;
import org.flowgate.report.table.Table;

/** One table of the answers with the charts that go with it, as a view shows them. */
public record AnswerSheet(Table table, List<Chart> charts) {
  public AnswerSheet {
    charts = List.copyOf(charts);
  }

  /**
   * The gains, then the levels by zone, border, technology and owner, as far as the case has them.
   */
  public static List<AnswerSheet> of(Answers answers) {
    AnswerTables tables = new AnswerTables(answers);
    AnswerCharts charts = new AnswerCharts(answers);
    List<Chart> winners =
        Verdicts.told(answers).stream().flatMap(gain -> charts.winners(gain).stream()).toList();
    List<AnswerSheet> sheets = new ArrayList<>();
    tables
        .gains()
        .forEach(
            table ->
                sheets.add(new AnswerSheet(table, winners.isEmpty() ? charts.money() : winners)));
    for (Breakdown by : Breakdown.SHOWN) {
      List<Chart> drawn =
          new ArrayList<>(by == Breakdown.TECHNOLOGY ? charts.technologies() : List.of());
      charted(by).forEach(indicator -> charts.of(by, indicator).ifPresent(drawn::add));
      tables.of(by).ifPresent(table -> sheets.add(new AnswerSheet(table, drawn)));
    }
    return sheets;
  }

  private static List<Indicator> charted(Breakdown by) {
    return switch (by) {
      case ZONE ->
          List.of(
              Indicator.PRICE,
              Indicator.TRADED_POSITION,
              Indicator.NET_PAYMENT,
              Indicator.PRODUCER_SURPLUS);
      case BORDER -> List.of(Indicator.FLOW, Indicator.RENT);
      case TECHNOLOGY -> List.of(Indicator.PRODUCER_SURPLUS, Indicator.CURTAILED);
      default -> List.of(Indicator.GENERATION, Indicator.PRODUCER_SURPLUS);
    };
  }
}

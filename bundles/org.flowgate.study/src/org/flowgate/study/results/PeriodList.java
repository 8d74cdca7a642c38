package org.flowgate.study.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.flowgate.market.Status;
import org.flowgate.market.result.Metric;
import org.flowgate.report.answers.Reckoning;
import org.flowgate.report.table.Cell;
import org.flowgate.report.table.Column;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.Tone;
import org.flowgate.report.table.UnitFormat;
import org.flowgate.study.StudyException;
import org.flowgate.study.store.PeriodDigest;
import org.flowgate.study.store.SchemeDigest;

/** A few figures of every period, for choosing one to look at. */
public final class PeriodList {
  private static final List<Figure> FIGURES =
      List.of(
          new Figure(
              "Congestion cost by period", "$/h", digest -> digest.metric(Metric.CONGESTION_COST)),
          new Figure("Net consumer price by period", "$/MWh", SchemeDigest::consumerPrice),
          new Figure("Redispatch by period", "MW", digest -> digest.metric(Metric.REDISPATCH)));

  private record Figure(String title, String unit, ToDoubleFunction<SchemeDigest> value) {}

  private final List<String> labels = new ArrayList<>();
  private final List<Status> statuses = new ArrayList<>();
  private final int schemes;
  private final float[] loadMw;
  private final double[][] values;

  private PeriodList(int periods, int schemes) {
    this.schemes = schemes;
    loadMw = new float[periods];
    values = new double[FIGURES.size()][periods * schemes];
  }

  /** One table for each figure. In all of them, row n is period n of the study. */
  public static List<Table> tables(StudyResults results) throws StudyException {
    PeriodList list = new PeriodList(results.donePeriods(), results.schemes().size());
    try {
      results.folder().forEachPeriod(results.donePeriods(), list::add);
    } catch (IOException e) {
      throw StudyException.unreadable(results.folder().path(), e);
    }
    return IntStream.range(0, FIGURES.size())
        .mapToObj(figure -> list.table(results, figure))
        .toList();
  }

  private void add(PeriodDigest period) {
    loadMw[labels.size()] =
        (float)
            period.schemes().stream()
                .filter(SchemeDigest::isSolved)
                .mapToDouble(digest -> digest.metric(Metric.CONSUMPTION))
                .findFirst()
                .orElse(Double.NaN);
    labels.add(period.label());
    for (SchemeDigest digest : period.schemes()) {
      for (int figure = 0; figure < values.length; figure++) {
        values[figure][statuses.size()] = FIGURES.get(figure).value().applyAsDouble(digest);
      }
      statuses.add(digest.status());
    }
  }

  private Table table(StudyResults results, int figure) {
    UnitFormat quantity = Reckoning.of(results.grid()).quantity(FIGURES.get(figure).unit());
    List<Column> columns = new ArrayList<>();
    columns.add(Column.text("Period", labels::get));
    columns.add(Column.number("Consumption", UnitFormat.POWER, row -> loadMw[row]));
    for (int i = 0; i < schemes; i++) {
      int scheme = i;
      columns.add(
          new Column(
              results.schemes().get(i).label(),
              quantity.unit(),
              true,
              row -> {
                Status status = statuses.get(row * schemes + scheme);
                return status == Status.SOLVED
                    ? Cell.of(values[figure][row * schemes + scheme], quantity)
                    : Cell.of(status.id()).toned(Tone.BAD);
              }));
    }
    return new Table(FIGURES.get(figure).title(), "", labels.size(), columns);
  }
}

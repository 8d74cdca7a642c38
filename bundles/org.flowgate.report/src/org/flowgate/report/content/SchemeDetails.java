package org.flowgate.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.flowgate.market.details.DetailChart;
import org.flowgate.market.details.DetailTable;
import org.flowgate.market.details.Details;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.chart.Series;
import org.flowgate.report.table.Cell;
import org.flowgate.report.table.Column;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.UnitFormat;

/** Turns a scheme's own figures, tables and series into ours, knowing nothing of the scheme. */
public final class SchemeDetails {
  private static final int MOST_DECIMALS = 6;

  /** Anything smaller is the rounding error of a sum that is zero. */
  private static final double NOISE = 1e-9;

  private SchemeDetails() {}

  /** Its single figures as one table, if it has any, then its tables. */
  public static List<Table> tables(Details details) {
    List<Table> tables = new ArrayList<>(ownTables(details));
    if (!details.figures().isEmpty()) {
      tables.add(0, figures(details));
    }
    return tables;
  }

  /** Its single figures, one a row. */
  public static Table figures(Details details) {
    List<Details.Figure> figures = details.figures();
    return Table.of(
        "Key figures",
        figures.size(),
        Column.text("Figure", row -> figures.get(row).label()),
        new Column("Value", "", true, row -> figure(figures.get(row).value())),
        Column.text("Unit", row -> figures.get(row).unit()));
  }

  /** The tables that it made itself. */
  public static List<Table> ownTables(Details details) {
    List<Table> tables = new ArrayList<>();
    for (DetailTable table : details.tables()) {
      List<Column> columns =
          IntStream.range(0, table.columns().size()).mapToObj(c -> column(table, c)).toList();
      if (!columns.isEmpty()) {
        tables.add(new Table(table.title(), "", table.rows().size(), columns));
      }
    }
    return tables;
  }

  /** Its charts. */
  public static List<Chart> charts(Details details) {
    return details.charts().stream().map(SchemeDetails::chart).toList();
  }

  private static Chart chart(DetailChart chart) {
    Series.Mark mark =
        switch (chart.kind()) {
          case LINE -> Series.Mark.LINE;
          case STEP -> Series.Mark.STEP;
          case SCATTER -> Series.Mark.POINTS;
          case BAR -> Series.Mark.BARS;
        };
    List<Series> series =
        chart.series().stream()
            .map(s -> Series.of(s.name(), mark, unboxed(s.x()), unboxed(s.y())))
            .toList();
    return new Chart(
        chart.title(),
        axis(chart.x().label(), chart.x().unit()),
        axis(chart.y().label(), chart.y().unit()),
        chart.categories(),
        series);
  }

  private static String axis(String label, String unit) {
    return label.isEmpty() || unit.isEmpty() ? label + unit : label + " (" + unit + ")";
  }

  private static double[] unboxed(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** All numbers of a column get the same decimals: about four digits of the largest. */
  private static Column column(DetailTable table, int index) {
    List<List<Object>> rows = table.rows();
    boolean numeric = false;
    double largest = 0;
    for (List<Object> row : rows) {
      numeric |= row.get(index) instanceof Number;
      if (row.get(index) instanceof Double number && Double.isFinite(number)) {
        largest = Math.max(largest, Math.abs(number));
      }
    }
    String unit = table.columns().get(index).unit();
    boolean noise = largest < NOISE;
    int decimals = noise ? 2 : (int) Math.max(2, 3 - Math.floor(Math.log10(largest)));
    UnitFormat quantity =
        decimals > MOST_DECIMALS ? UnitFormat.general(unit) : UnitFormat.of(unit, decimals);
    return new Column(
        table.columns().get(index).label(),
        unit,
        numeric,
        row -> cell(rows.get(row).get(index), quantity));
  }

  private static Cell figure(Object value) {
    boolean noise = value instanceof Double number && Math.abs(number) < NOISE;
    return cell(value, noise ? UnitFormat.COUNT : UnitFormat.general(""));
  }

  private static Cell cell(Object value, UnitFormat quantity) {
    if (value instanceof Integer count) {
      return Cell.of(count, UnitFormat.COUNT);
    }
    return value instanceof Double number ? Cell.of(number, quantity) : Cell.of(value.toString());
  }
}

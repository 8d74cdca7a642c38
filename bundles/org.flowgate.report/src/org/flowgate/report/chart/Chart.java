package org.flowgate.report.chart;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.Drawing;
import org.flowgate.drawing.Palette;
import org.flowgate.report.table.Column;
import org.flowgate.report.table.Numbers;
import org.flowgate.report.table.Quantity;
import org.flowgate.report.table.Table;

/**
 * A chart, independent of its size and medium.
 *
 * @param title a few words, drawn at the top
 * @param xTitle the title of the horizontal axis with its unit, or empty
 * @param yTitle the title of the vertical axis with its unit
 * @param categories the names along the horizontal axis; empty if that axis is numeric
 * @param series drawn in this order, bars first
 */
public record Chart(
    String title, String xTitle, String yTitle, List<String> categories, List<Series> series) {
  private static final double LEAST_HEIGHT = 220;
  private static final double SMALLEST_SCALE = 0.65;

  /** Copies the lists. */
  public Chart {
    categories = List.copyOf(categories);
    series = List.copyOf(series);
  }

  /** A chart over a numeric horizontal axis. */
  public static Chart of(String title, String xTitle, String yTitle, List<Series> series) {
    return new Chart(title, xTitle, yTitle, List.of(), series);
  }

  /**
   * Lays the chart out for a size in pixels. Points that would coincide are drawn once. Where the
   * room is too tight for axes and legend, a larger layout is shrunk.
   */
  public Drawing drawing(double width, double height) {
    double scale = Math.max(SMALLEST_SCALE, Math.min(1, height / LEAST_HEIGHT));
    return new Drawing(
        width,
        height,
        surface ->
            new ChartPainter(this, width / scale, height / scale)
                .paint(scale == 1 ? surface : surface.transformed(scale, 0, 0)));
  }

  /** The numbers behind the chart, one point a row. */
  public Table data() {
    List<int[]> points = new ArrayList<>();
    for (int s = 0; s < series.size(); s++) {
      for (int point = 0; point < series.get(s).size(); point++) {
        points.add(new int[] {s, point});
      }
    }
    Quantity plain = Quantity.general("");
    Column position =
        categories.isEmpty()
            ? Column.number(xTitle, plain, row -> positionOf(points.get(row)))
            : Column.text(xTitle, row -> nameAt(positionOf(points.get(row))));
    return Table.of(
        title,
        points.size(),
        Column.text("Series", row -> series.get(points.get(row)[0]).name()),
        position,
        Column.number(yTitle, plain, row -> series.get(points.get(row)[0]).y(points.get(row)[1])));
  }

  private double positionOf(int[] point) {
    return series.get(point[0]).x(point[1]);
  }

  String nameAt(double x) {
    return x >= 0 && x < categories.size() ? categories.get((int) x) : Numbers.general(x);
  }

  Colour colour(int seriesIndex) {
    return series.get(seriesIndex).colourOr(Palette.series(seriesIndex));
  }

  String describe(Series one, int point) {
    return one.name() + "\n" + nameAt(one.x(point)) + ": " + Numbers.general(one.y(point));
  }
}
